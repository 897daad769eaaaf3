package org.tactus.core.time;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Reads a date that a user gives as a count of ticks, or as a time. */
public final class Dates {
    private Dates() {}

    /**
     * Returns the date in ticks of a source. The source is null if the application has none.
     *
     * @param roundUp whether a time between two ticks means the later tick; otherwise such a time is refused
     * @throws IllegalArgumentException with a message for the user
     */
    public static long parse(String text, Source source, boolean roundUp) {
        BigInteger ticks = text.matches("\\d{1,30}") ? new BigInteger(text) : fromTime(text, source, roundUp);
        if (ticks.bitLength() >= Long.SIZE) {
            throw new IllegalArgumentException("'" + text + "' is past the last date, " + Long.MAX_VALUE + " ticks");
        }
        return ticks.longValue();
    }

    private static BigInteger fromTime(String text, Source source, boolean roundUp) {
        BigDecimal nanoseconds = PhysicalTime.parse(text)
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not a date; write a count of ticks such as 420, or a time such as 150ms"));
        if (source == null || source.tickNanoseconds() == 0) {
            throw new IllegalArgumentException("'" + text + "' is a time, but the source has no physical length;"
                    + " write a count of ticks, or declare a tick length, as in 'source ms tick 1 ms;'");
        }
        BigDecimal tick = BigDecimal.valueOf(source.tickNanoseconds());
        if (!roundUp && nanoseconds.remainder(tick).signum() != 0) {
            throw new IllegalArgumentException("'" + text + "' lies between two ticks of '" + source.name() + "'");
        }
        return nanoseconds.divide(tick, 0, RoundingMode.CEILING).toBigInteger();
    }
}
