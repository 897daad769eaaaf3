package org.tactus.core.psyc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.time.Clock;

/**
 * One way for a value to pass between two agents: the sample of a variable that is {@code age} ticks of the variable's
 * clock old.
 */
public record Handover(TemporalVariable variable, long age) {
    /**
     * Returns, for each agent of a chain except the last, the handovers to the next agent.
     *
     * @throws IllegalArgumentException with a message for the user, when the agents do not form a chain
     */
    public static List<List<Handover>> along(List<Agent> chain) {
        if (chain.stream().map(Agent::name).distinct().count() < chain.size()) {
            throw new IllegalArgumentException("a chain passes through each agent once");
        }
        List<List<Handover>> all = new ArrayList<>();
        for (int i = 1; i < chain.size(); i++) {
            all.add(between(chain.get(i - 1), chain.get(i)));
            if (all.get(i - 1).isEmpty()) {
                throw new IllegalArgumentException(chain.get(i).name() + " consults no temporal variable that "
                        + chain.get(i - 1).name() + " displays");
            }
        }
        return all;
    }

    public Clock clock() {
        return variable.clock();
    }

    /**
     * Returns a handover for each sample of the writer's variables that the reader's code names. An age that is not
     * constant counts as every age up to the consulted depth. A variable that the code never names counts as read at
     * age 0.
     */
    public static List<Handover> between(Agent writer, Agent reader) {
        return reader.inputs().stream()
                .filter(input -> writer.outputs().stream()
                        .anyMatch(output ->
                                output.variable().index() == input.variable().index()))
                .flatMap(input -> agesRead(reader, input).stream().mapToObj(age -> new Handover(input.variable(), age)))
                .toList();
    }

    private static BitSet agesRead(Agent reader, Agent.Input input) {
        BitSet ages = new BitSet();
        reader.behaviour().walkExpressions(expression -> {
            if (expression instanceof Expr.Index sample
                    && sample.array().written() instanceof Expr.Read read
                    && read.variable() == input.samples()) {
                Folding.constant(sample.index())
                        .ifPresentOrElse(age -> ages.set((int) age), () -> ages.set(0, input.depth() + 1));
            }
        });
        ages.set(0, ages.get(0) || ages.isEmpty());
        return ages;
    }

    /** Returns the date from which a reader sees a value that is published at the given date. */
    public long visibleFrom(long published) {
        return clock().tickFrom(published) + age * clock().period();
    }

    /** Returns the date of the sample that a reader sees at a date. A negative result stands for the initial value. */
    public long sampledFor(long read) {
        return read - clock().sinceLastTick(read) - age * clock().period();
    }
}
