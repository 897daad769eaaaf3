package org.tactus.core.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tactus.core.c.CType;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.HostInterface;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.StreamChannel;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Derivation;
import org.tactus.core.time.Source;

/**
 * A checked PsyC application, which the simulator and the generators read. Lists are in declaration order.
 *
 * @param types the typedefs, structs, unions and enums, each after the types that it needs
 * @param constants the const objects at file level
 */
public record Application(
        String name,
        List<Source> sources,
        List<Derivation> derivations,
        List<CType> types,
        List<Stmt.Declare> constants,
        HostInterface host,
        List<TemporalVariable> temporals,
        List<StreamChannel> streams,
        List<Agent> agents)
        implements CheckedProgram {

    public Application with(HostInterface other) {
        return new Application(name, sources, derivations, types, constants, other, temporals, streams, agents);
    }

    /** Returns the clocks that are derived from a source or from another clock. */
    public List<Clock> clocks() {
        return derivations.stream().map(Derivation::clock).toList();
    }

    /** Returns the source whose ticks are the dates of a trace, or null when the application has no source. */
    public Source firstSource() {
        return sources.isEmpty() ? null : sources.get(0);
    }

    /** Returns the temporal variables that no agent displays. */
    public List<TemporalVariable> inputs() {
        BitSet displayed = new BitSet();
        agents.forEach(agent -> agent.outputs()
                .forEach(output -> displayed.set(output.variable().index())));
        return temporals.stream()
                .filter(variable -> !displayed.get(variable.index()))
                .toList();
    }

    /** Returns the number of samples that the readers of each temporal variable need, by the variable's index. */
    public int[] historyLengths() {
        int[] lengths = new int[temporals.size()];
        Arrays.fill(lengths, 1);
        for (Agent agent : agents) {
            for (Agent.Input input : agent.inputs()) {
                int index = input.variable().index();
                lengths[index] = Math.max(lengths[index], input.depth() + 1);
            }
        }
        return lengths;
    }
}
