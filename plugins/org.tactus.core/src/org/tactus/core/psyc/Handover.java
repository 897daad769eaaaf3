package org.tactus.core.psyc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.time.Clock;

/** One way for a value to pass between two agents: the sample of a variable that is so many ticks old. */
public record Handover(TemporalVariable variable, long age) {
    /**
     * For each agent of a chain but the last, those to the next.
     *
     * @throws IllegalArgumentException when the agents are no chain, with a message for the user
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

    /** A sample that the reader's code names. An age that is not a constant may be any, and a variable that it never names is read at 0. */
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

    /** From when a reader sees what is published at a date. */
    public long visibleFrom(long published) {
        return clock().tickFrom(published) + age * clock().period();
    }

    /** When the sample was taken that a reader sees at a date. Below 0, it is the initial value. */
    public long sampledFor(long read) {
        return read - clock().sinceLastTick(read) - age * clock().period();
    }
}
