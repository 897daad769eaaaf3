package org.tactus.core.time;

import java.util.Optional;

/** Formats durations and dates in the user's terms. */
public final class Ticks {
    private Ticks() {}

    /** Formats ticks as a time if the source has a tick length, and otherwise as a count. */
    public static String brief(long ticks, Source source) {
        return time(ticks, source).orElseGet(() -> count(ticks));
    }

    /** Formats ticks as a count, followed by the time if the source has a tick length. */
    public static String full(long ticks, Source source) {
        return count(ticks) + " of " + source.name()
                + time(ticks, source)
                        .filter(unused -> ticks > 0)
                        .map(time -> " (" + time + ")")
                        .orElse("");
    }

    private static String count(long ticks) {
        return ticks + (ticks == 1 ? " tick" : " ticks");
    }

    private static Optional<String> time(long ticks, Source source) {
        long length = source.tickNanoseconds();
        return length == 0 || ticks > Long.MAX_VALUE / length
                ? Optional.empty()
                : Optional.of(PhysicalTime.format(ticks * length));
    }
}
