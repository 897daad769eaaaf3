package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.time.Clock;

/** Detects when agents of one source have returned to an earlier situation, so that nothing new can happen. */
final class CycleDetector {
    /**
     * The number of ticks after which all the clocks are in the same phases again. If the clocks do not repeat in time,
     * the stride is too long for any analysis.
     */
    final long stride;

    private final List<Actions> agents;
    private final Set<List<Set<Actions.Upcoming>>> seen = new HashSet<>();
    private long next;

    /** Creates a detector for which the other clocks, as well as the agents' clocks, must return to their phases. */
    CycleDetector(List<Actions> agents, Stream<Clock> others) {
        this.agents = agents;
        Stream<Clock> own = agents.stream()
                .flatMap(each -> each.agent.behaviour().advances().stream())
                .map(advance -> advance.deadline().clock());
        long round = Stream.concat(own, others).mapToLong(Clock::period).reduce(1, CycleDetector::commonMultiple);
        long longest = agents.stream().mapToLong(each -> each.longest).max().orElseThrow();
        stride = (longest + round - 1) / round * round;
        next = lastStart() + 1;
    }

    /** Returns the least common multiple, capped at the last date that can be analysed. */
    static long commonMultiple(long one, long other) {
        BigInteger first = BigInteger.valueOf(one);
        BigInteger second = BigInteger.valueOf(other);
        return first.divide(first.gcd(second))
                .multiply(second)
                .min(BigInteger.valueOf(Limits.ANALYSED_DATE))
                .longValue();
    }

    long lastStart() {
        return agents.stream().mapToLong(each -> each.firstStart).max().orElseThrow();
    }

    /** Returns the first date, at or after the given date, at which an action of any agent can start. */
    long nextStart(long date) {
        return agents.stream().mapToLong(each -> each.nextStart(date)).min().orElseThrow();
    }

    List<Set<Actions.Upcoming>> upcomingAt(long date) {
        return agents.stream().map(each -> each.upcomingAt(date)).toList();
    }

    /**
     * Returns whether all that can happen from the date on could also happen from an earlier date. The dates of
     * successive calls must not decrease.
     */
    boolean haveRepeatedBy(long date) {
        while (next <= date && seen.add(upcomingAt(next))) {
            next += stride;
        }
        return next <= date;
    }

    /** Returns the first date for which {@link #haveRepeatedBy} holds. */
    long firstRepeat() {
        haveRepeatedBy(Long.MAX_VALUE);
        return next;
    }
}
