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
 * their branches independently, so each agent can be analysed separately.
 */
public final class ChainLatency {
    private static final Read NOTHING_READ = new Read(Long.MAX_VALUE, null, null);

    private final AnalysisBudget budget;
    private final List<Actions> agents;

    /** For each agent but the last, the handovers to the next agent. */
    private final List<List<Handover>> handovers;

    private final List<Map<Long, Read>> oldestReads = new ArrayList<>();

    /** Whatever can happen from this date on could also happen earlier. */
    private final long horizon;

    /** A read of the first agent, with the actions that have passed the value on, linked from the latest back. */
    private record Read(long date, Actions.Span carrier, Read earlier) {}

    /** A worst case: for each agent, the action that passes the value on, and the path on which that action lies. */
    record Passage(long from, List<Actions.Span> carriers, List<List<Actions.Span>> paths) {
        long to() {
            return carriers.get(carriers.size() - 1).end();
        }

        long length() {
            return to() - from;
        }
    }

    /**
     * Prepares the analysis of a chain. Throws a diagnostic when the timing takes too long to repeat.
     *
     * @throws IllegalArgumentException when the agents do not form a chain, with a message for the user
     */
    public ChainLatency(List<Agent> chain, Place subject, Progress progress) {
        budget = new AnalysisBudget("following this chain until its timing repeats", subject, progress);
        handovers = Handover.along(chain);
        handovers.forEach(unused -> oldestReads.add(new HashMap<>()));
        agents = chain.stream().map(agent -> new Actions(agent, budget)).toList();
        long passage = longestPassage();
        horizon = new CycleDetector(
                                agents, handovers.stream().flatMap(List::stream).map(Handover::clock))
                        .firstRepeat()
                + passage;
    }

    /** Returns more than the time that any value takes through the whole chain, once all agents have started. */
    private long longestPassage() {
        Stream<BigInteger> actions =
                agents.stream().map(each -> BigInteger.valueOf(each.longest).shiftLeft(1));
        Stream<BigInteger> samples = handovers.stream().map(ways -> ways.stream()
                .map(way -> BigInteger.valueOf(way.age() + 1)
                        .multiply(BigInteger.valueOf(way.clock().period())))
                .reduce(BigInteger.ZERO, BigInteger::max));
        return budget.date(Stream.concat(actions, samples).reduce(BigInteger.ZERO, BigInteger::add));
    }

    /**
     * Returns the longest time from an input that just misses a read of the first agent, until the last agent first
     * publishes a value that depends on that input.
     */
    public long maxReaction() {
        return slowestReaction().length();
    }

    /** Returns the longest time from a read of the first agent to a publication of the last agent based on it. */
    public long maxAge() {
        return oldestData().length();
    }

    Passage slowestReaction() {
        return agents.get(0).starting(0, horizon).stream()
                .map(this::reactionAfter)
                .max(Comparator.comparingLong(Passage::length))
                .orElseThrow();
    }

    /**
     * Returns the slowest reaction to an input that just misses an action. A later publication is never answered
     * earlier, so only the latest publication of each agent matters.
     */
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

    /** Returns the earliest read of the first agent on which an action can be based. */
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

    /** Returns the earliest read of the first agent on which the value that an agent shows at a date can be based. */
    private Read oldestReadIn(int agent, long sampled) {
        budget.spend(1);
        return oldestReads.get(agent).computeIfAbsent(sampled, date -> {
            budget.keep(1);
            return agents.get(agent).lastEndedBy(date).stream()
                    .map(span -> oldestRead(agent, span))
                    .min(Comparator.comparingLong(Read::date))
                    .orElse(NOTHING_READ);
        });
    }

    Witness witnessOf(Passage passage, String text, Place place) {
        WitnessBuilder builder = new WitnessBuilder(agents.get(0).agent.source(), passage.from, passage.to(), budget);
        for (int i = 0; i < agents.size(); i++) {
            builder.add(agents.get(i), passage.paths.get(i), passage.carriers.get(i));
        }
        return builder.withInterval("latency", text, place);
    }
}
