package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.time.Clock;

/** Tells when some agents of one source have come back to where they were, so that nothing new can happen. */
final class CycleDetector {
    /** After so many ticks, all their clocks stand as before. It is too long for any analysis if they never do. */
    final long stride;

    private final List<Actions> agents;
    private final Set<List<Set<Actions.Upcoming>>> seen = new HashSet<>();
    private long next;

    /** The other clocks must come back too. */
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

    /** The least one, up to the last date that can be analysed. */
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

    /** The first date from one on at which an action can start. */
    long nextStart(long date) {
        return agents.stream().mapToLong(each -> each.nextStart(date)).min().orElseThrow();
    }

    List<Set<Actions.Upcoming>> upcomingAt(long date) {
        return agents.stream().map(each -> each.upcomingAt(date)).toList();
    }

    /** Whether all that can happen from a date on could also happen from an earlier one. The dates must grow. */
    boolean haveRepeatedBy(long date) {
        while (next <= date && seen.add(upcomingAt(next))) {
            next += stride;
        }
        return next <= date;
    }

    /** The first such date. */
    long firstRepeat() {
        haveRepeatedBy(Long.MAX_VALUE);
        return next;
    }
}
