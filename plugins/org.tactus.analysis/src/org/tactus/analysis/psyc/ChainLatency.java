package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.core.psyc.Task;
import org.tactus.core.time.Clock;

/**
 * The latencies of a chain of agents, in ticks of their source, over every path through their branches. Agents choose
 * their branches independently, so each can be taken apart from the others.
 */
public final class ChainLatency {
    private static final long NOTHING_READ = Long.MAX_VALUE;

    private final Effort effort;
    private final List<Actions> agents;

    /** For each agent but the last, those to the next. */
    private final List<List<Handover>> handovers = new ArrayList<>();

    private final List<Map<Long, Long>> oldestReads = new ArrayList<>();

    /** Whatever can happen from this date on could also happen earlier. */
    private final long horizon;

    /**
     * Throws a diagnostic when the timing takes too long to repeat.
     *
     * @throws IllegalArgumentException when the agents are no chain, with a message for the user
     */
    public ChainLatency(List<Task> chain) {
        effort = new Effort(chain.get(0).place());
        if (chain.stream().map(Task::name).distinct().count() < chain.size()) {
            throw new IllegalArgumentException("a chain passes through each agent once");
        }
        for (int i = 1; i < chain.size(); i++) {
            handovers.add(Handover.between(chain.get(i - 1), chain.get(i)));
            oldestReads.add(new HashMap<>());
            if (handovers.get(i - 1).isEmpty()) {
                throw new IllegalArgumentException(chain.get(i).name() + " consults no temporal variable that "
                        + chain.get(i - 1).name() + " displays");
            }
        }
        agents = chain.stream().map(agent -> new Actions(agent, effort)).toList();
        long passage = longestPassage();
        horizon = firstRepeat() + passage;
    }

    /** More than any value takes from one end to the other, once all agents have started. */
    private long longestPassage() {
        Stream<BigInteger> actions =
                agents.stream().map(each -> BigInteger.valueOf(each.longest).shiftLeft(1));
        Stream<BigInteger> samples = handovers.stream().map(ways -> ways.stream()
                .map(way -> BigInteger.valueOf(way.age() + 1)
                        .multiply(BigInteger.valueOf(way.clock().period())))
                .reduce(BigInteger.ZERO, BigInteger::max));
        agents.forEach(each -> effort.date(BigInteger.valueOf(each.firstStart)));
        return effort.date(Stream.concat(actions, samples).reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** Looks at dates at which all clocks stand alike, until the agents do too. */
    private long firstRepeat() {
        Stream<Clock> sampling = handovers.stream().flatMap(List::stream).map(Handover::clock);
        Stream<Clock> advancing = agents.stream()
                .flatMap(each -> each.agent.behaviour().advances().stream())
                .map(advance -> advance.deadline().clock());
        long round = effort.date(Stream.concat(sampling, advancing)
                .map(clock -> BigInteger.valueOf(clock.period()))
                .reduce(BigInteger.ONE, (one, other) -> one.divide(one.gcd(other))
                        .multiply(other)));
        long longest = agents.stream().mapToLong(each -> each.longest).max().orElseThrow();
        long stride = (longest + round - 1) / round * round;
        long lastStart =
                agents.stream().mapToLong(each -> each.firstStart).max().orElseThrow();
        Set<List<Set<Actions.Upcoming>>> seen = new HashSet<>();
        for (long date = lastStart + 1; ; date = effort.date(BigInteger.valueOf(date + stride))) {
            long now = date;
            if (!seen.add(agents.stream().map(each -> each.upcomingAt(now)).toList())) {
                return date;
            }
        }
    }

    /** The longest time from an input that just misses a read of the first agent, until the last first publishes what depends on it. */
    public long maxReaction() {
        long worst = 0;
        for (Actions.Span missed : agents.get(0).starting(0, horizon)) {
            long published = missed.end() + Actions.longestFrom(missed.next());
            // A later publication is never answered earlier, so only the latest matters.
            for (int i = 1; i < agents.size(); i++) {
                long date = published;
                published = agents.get(i)
                        .latestAnswerTo(handovers.get(i - 1).stream()
                                .mapToLong(way -> way.visibleFrom(date))
                                .min()
                                .orElseThrow());
            }
            worst = Math.max(worst, published - missed.start());
        }
        return worst;
    }

    /** The longest time from a read of the first agent to a publication of the last that is based on it. */
    public long maxAge() {
        int last = agents.size() - 1;
        return agents.get(last).starting(0, horizon).stream()
                .mapToLong(span -> span.end() - oldestRead(last, span.start()))
                .max()
                .orElseThrow();
    }

    /** The earliest read of the first agent behind what an agent reads at a date. */
    private long oldestRead(int agent, long date) {
        if (agent == 0) {
            return date;
        }
        return handovers.get(agent - 1).stream()
                .mapToLong(way -> oldestReadIn(agent - 1, way.sampledFor(date)))
                .min()
                .orElseThrow();
    }

    /** Likewise behind what an agent has published by a date. */
    private long oldestReadIn(int agent, long sampled) {
        effort.spend(1);
        return oldestReads.get(agent).computeIfAbsent(sampled, date -> {
            effort.keep(1);
            return agents.get(agent).lastEndedBy(date).stream()
                    .mapToLong(span -> oldestRead(agent, span.start()))
                    .min()
                    .orElse(NOTHING_READ);
        });
    }
}
