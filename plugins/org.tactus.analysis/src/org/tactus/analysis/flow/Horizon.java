package org.tactus.analysis.flow;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tactus.core.psyc.Agent;
import org.tactus.core.time.Deadline;

/**
 * A date before which a counter cannot wrap. The links of its agent say nothing about later dates.
 *
 * @param ticks the date, in ticks of the source
 */
public record Horizon(Agent agent, String counter, BigInteger ticks) {
    private static final List<String> UNITS = List.of("years", "days", "hours", "minutes", "seconds");
    private static final List<Long> SECONDS = List.of(366 * 86_400L, 86_400L, 3600L, 60L, 1L);

    static Optional<Horizon> of(Summary summary) {
        return summary.memory.tracking.counters().stream()
                .filter(counter -> counter.safeActions() < Long.MAX_VALUE)
                .min(Comparator.comparingLong(Counter::safeActions))
                .map(counter -> new Horizon(
                        summary.agent,
                        counter.slot.region().name,
                        // The first action may start between two ticks, and be shorter than all others.
                        BigInteger.valueOf(Math.max(0, counter.safeActions() - 1))
                                .multiply(BigInteger.valueOf(shortestAction(summary)))));
    }

    private static long shortestAction(Summary summary) {
        List<Deadline> deadlines = summary.actions.stream()
                .flatMap(List::stream)
                .map(action -> action.advance().deadline())
                .distinct()
                .toList();
        BigInteger grid = BigInteger.ZERO;
        for (Deadline deadline : deadlines) {
            long shift = deadline.clock().tickFrom(0) - deadlines.get(0).clock().tickFrom(0);
            grid = grid.gcd(BigInteger.valueOf(deadline.clock().period())).gcd(BigInteger.valueOf(shift));
        }
        long step = grid.longValue();
        return deadlines.stream()
                .mapToLong(each ->
                        step + Math.max(0, each.durationAfter(0) - each.clock().period()))
                .min()
                .orElse(1);
    }

    /** Returns a clause that says until when a figure holds. */
    public String describe() {
        BigInteger seconds = ticks.multiply(BigInteger.valueOf(agent.source().tickNanoseconds()))
                .divide(BigInteger.TEN.pow(9));
        String time = "";
        for (int i = 0; i < UNITS.size() && time.isEmpty(); i++) {
            BigInteger amount = seconds.divide(BigInteger.valueOf(SECONDS.get(i)));
            time = amount.compareTo(BigInteger.TWO) >= 0 ? " (" + amount + " " + UNITS.get(i) + ")" : "";
        }
        return "this holds only until the counter " + counter + " of " + agent.name()
                + " wraps, which is not before tick " + ticks + time;
    }
}
