package org.tactus.core.system;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.TemporalVariable;

/**
 * The time that a port takes from each core of a node, in nanoseconds.
 *
 * @param contextSwitch the cost of passing a core from one agent to another, or between an agent and idleness
 * @param instant the cost of handling one instant
 * @param spacings for each source, the least time between two of its instants; empty when instants cost nothing
 */
public record Overheads(long contextSwitch, long instant, List<Long> spacings) {
    public static final Overheads NONE = new Overheads(0, 0, List.of());

    /** A time that is longer than any that is analysed, and to which a few such times can still be added. */
    private static final long ENDLESS = 4 * Limits.ANALYSED_DATE;

    /** Returns the overheads of an application. The first source has an instant at each multiple of the granule. */
    public static Overheads of(Application application, long contextSwitch, long instant) {
        List<Long> spacings = application.sources().stream()
                .filter(source -> instant > 0)
                .map(source -> (source.index() == 0 ? granuleOf(application) : BigInteger.ONE)
                        .multiply(BigInteger.valueOf(source.tickNanoseconds()))
                        .min(BigInteger.valueOf(Limits.ANALYSED_DATE))
                        .longValue())
                .toList();
        return new Overheads(contextSwitch, instant, spacings);
    }

    /** Returns the greatest number of ticks that divides each date at which something can happen on the first source. */
    public static BigInteger granuleOf(Application application) {
        Stream<Long> ofClocks = Stream.concat(
                        application.agents().stream()
                                .flatMap(agent -> agent.behaviour().advances().stream())
                                .map(advance -> advance.deadline().clock()),
                        application.temporals().stream().map(TemporalVariable::clock))
                .filter(clock -> clock.source().index() == 0)
                .flatMap(clock -> Stream.of(clock.period(), clock.phase()));
        Stream<Long> starts = application.agents().stream()
                .filter(agent -> agent.source().index() == 0)
                .map(agent -> agent.start().durationFrom(0));
        return Stream.concat(ofClocks, starts)
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
    }

    /** Returns the share of a core that the instants can take. The other methods need a share below 1. */
    public double share() {
        return spacings.stream()
                .mapToDouble(spacing -> (double) instant / spacing)
                .sum();
    }

    /** Returns the most that the instants cost which begin in a window of this length. */
    public long instantsIn(long length) {
        long cost = 0;
        for (long spacing : spacings) {
            cost += (length + spacing - 1) / spacing * instant;
        }
        return cost;
    }

    /** Returns the length of the shortest window that has time for some work beside its instants. */
    public long windowFor(long work) {
        if (spacings.isEmpty()) {
            return work;
        }
        double least = work / (1 - share());
        if (least >= ENDLESS) {
            return ENDLESS;
        }
        if (spacings.size() == 1) {
            long free = spacings.get(0) - instant;
            return work + (work + free - 1) / free * instant;
        }
        // The search starts a little lower, so that rounding cannot carry it past the answer.
        long length = Math.max(work, (long) (least * 0.999));
        while (length < ENDLESS && work + instantsIn(length) > length) {
            length = work + instantsIn(length);
        }
        return length;
    }

    /** Returns the time that the instants leave to the agents until a date, if all sources start with an instant at 0. */
    public long leftUntil(long date) {
        long left = date;
        for (long spacing : spacings) {
            left -= date / spacing * instant + Math.min(instant, date % spacing);
        }
        return Math.max(0, left);
    }
}
