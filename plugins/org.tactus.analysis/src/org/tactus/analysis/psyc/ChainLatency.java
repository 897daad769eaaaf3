package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Handover;
import org.tactus.core.system.Witness;

/**
 * The latencies of a chain of agents, in ticks of their source, over every path through their branches. Agents choose
 * their branches independently, so each can be taken apart from the others.
 */
public final class ChainLatency {
    private static final Read NOTHING_READ = new Read(Long.MAX_VALUE, null, null);

    private final AnalysisBudget effort;
    private final List<Actions> agents;

    /** For each agent but the last, those to the next. */
    private final List<List<Handover>> handovers;

    private final List<Map<Long, Read>> oldestReads = new ArrayList<>();

    /** Whatever can happen from this date on could also happen earlier. */
    private final long horizon;

    /** A read of the first agent, and from the latest back the actions that have passed it on. */
    private record Read(long date, Actions.Span carrier, Read earlier) {}

    /** A worst case: for each agent, the action that passes the value on, and the path that it lies on. */
    record Passage(long from, List<Actions.Span> carriers, List<List<Actions.Span>> paths) {
        long to() {
            return carriers.get(carriers.size() - 1).end();
        }

        long length() {
            return to() - from;
        }
    }

    /**
     * Throws a diagnostic when the timing takes too long to repeat.
     *
     * @throws IllegalArgumentException when the agents are no chain, with a message for the user
     */
    public ChainLatency(List<Agent> chain, Place subject, Progress progress) {
        effort = new AnalysisBudget("following this chain until its timing repeats", subject, progress);
        handovers = Handover.along(chain);
        handovers.forEach(unused -> oldestReads.add(new HashMap<>()));
        agents = chain.stream().map(agent -> new Actions(agent, effort)).toList();
        long passage = longestPassage();
        horizon = new CycleDetector(
                                agents, handovers.stream().flatMap(List::stream).map(Handover::clock))
                        .firstRepeat()
                + passage;
    }

    /** More than any value takes from one end to the other, once all agents have started. */
    private long longestPassage() {
        Stream<BigInteger> actions =
                agents.stream().map(each -> BigInteger.valueOf(each.longest).shiftLeft(1));
        Stream<BigInteger> samples = handovers.stream().map(ways -> ways.stream()
                .map(way -> BigInteger.valueOf(way.age() + 1)
                        .multiply(BigInteger.valueOf(way.clock().period())))
                .reduce(BigInteger.ZERO, BigInteger::max));
        return effort.date(Stream.concat(actions, samples).reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** The longest time from an input that just misses a read of the first agent, until the last first publishes what depends on it. */
    public long maxReaction() {
        return slowestReaction().length();
    }

    /** The longest time from a read of the first agent to a publication of the last that is based on it. */
    public long maxAge() {
        return oldestData().length();
    }

    Passage slowestReaction() {
        return agents.get(0).starting(0, horizon).stream()
                .map(this::reactionAfter)
                .max(Comparator.comparingLong(Passage::length))
                .orElseThrow();
    }

    /** A later publication is never answered earlier, so only the latest matters. */
    private Passage reactionAfter(Actions.Span missed) {
        List<Actions.Span> carriers = new ArrayList<>(List.of(missed.longestNext()));
        List<List<Actions.Span>> paths = new ArrayList<>(List.of(List.of(missed, carriers.get(0))));
        for (int i = 1; i < agents.size(); i++) {
            long published = carriers.get(i - 1).end();
            List<Actions.Span> path = agents.get(i)
                    .latestAnswerTo(handovers.get(i - 1).stream()
                            .mapToLong(way -> way.visibleFrom(published))
                            .min()
                            .orElseThrow());
            paths.add(path);
            carriers.add(path.get(path.size() - 1));
        }
        return new Passage(missed.start(), carriers, paths);
    }

    Passage oldestData() {
        int last = agents.size() - 1;
        Read oldest = agents.get(last).starting(0, horizon).stream()
                .map(span -> oldestRead(last, span))
                .max(Comparator.comparingLong(read -> read.carrier.end() - read.date))
                .orElseThrow();
        List<Actions.Span> carriers = new ArrayList<>();
        for (Read read = oldest; read != null; read = read.earlier) {
            carriers.add(0, read.carrier);
        }
        return new Passage(
                oldest.date,
                carriers,
                carriers.stream().map(span -> List.of(span, span.longestNext())).toList());
    }

    /** The earliest read of the first agent behind an action. */
    private Read oldestRead(int agent, Actions.Span action) {
        if (agent == 0) {
            return new Read(action.start(), action, null);
        }
        Read earlier = handovers.get(agent - 1).stream()
                .map(way -> oldestReadIn(agent - 1, way.sampledFor(action.start())))
                .min(Comparator.comparingLong(Read::date))
                .orElseThrow();
        return new Read(earlier.date, action, earlier);
    }

    /** Likewise behind what an agent has published by a date. */
    private Read oldestReadIn(int agent, long sampled) {
        effort.spend(1);
        return oldestReads.get(agent).computeIfAbsent(sampled, date -> {
            effort.keep(1);
            return agents.get(agent).lastEndedBy(date).stream()
                    .map(span -> oldestRead(agent, span))
                    .min(Comparator.comparingLong(Read::date))
                    .orElse(NOTHING_READ);
        });
    }

    Witness witnessOf(Passage passage, String text, Place place) {
        WitnessBuilder evidence = new WitnessBuilder(agents.get(0).agent.source(), passage.from, passage.to(), effort);
        for (int i = 0; i < agents.size(); i++) {
            evidence.add(agents.get(i), passage.paths.get(i), passage.carriers.get(i));
        }
        return evidence.withInterval("latency", text, place);
    }
}
