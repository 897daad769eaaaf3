package org.tactus.core.time;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses and formats exact times such as {@code 150ms} or {@code 0.5 s}. */
public final class PhysicalTime {
    private static final Pattern FORM =
            Pattern.compile("(\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})\\s*(s|[mnu\u00b5\u03bc]s)");

    private PhysicalTime() {}

    /** Returns the time in nanoseconds, or nothing when the text is not a number and a unit. */
    public static Optional<BigDecimal> parse(String text) {
        Matcher matcher = FORM.matcher(text.strip());
        if (!matcher.matches()) {
            return Optional.empty();
        }
        int exponent =
                switch (matcher.group(2)) {
                    case "s" -> 9;
                    case "ms" -> 6;
                    case "ns" -> 0;
                    default -> 3;
                };
        return Optional.of(new BigDecimal(matcher.group(1)).movePointRight(exponent));
    }

    /** Formats a time in the largest unit that keeps the number whole. */
    public static String format(long nanoseconds) {
        long value = nanoseconds;
        for (String unit : List.of("ns", "us", "ms")) {
            if (value % 1000 != 0) {
                return value + " " + unit;
            }
            value /= 1000;
        }
        return value + " s";
    }

    /** Formats a time in the largest unit that keeps the number at 1 or more, with as many decimals as needed. */
    public static String decimal(long nanoseconds) {
        return decimal(BigInteger.valueOf(nanoseconds));
    }

    public static String decimal(BigInteger nanoseconds) {
        int thousands = nanoseconds.signum() == 0
                ? 2
                : Math.min(3, (nanoseconds.abs().toString().length() - 1) / 3);
        return new BigDecimal(nanoseconds, 3 * thousands).stripTrailingZeros().toPlainString() + " "
                + List.of("ns", "us", "ms", "s").get(thousands);
    }

    /** Formats a time as a number of seconds without a unit, as a system's trace shows its dates. */
    public static String seconds(BigInteger nanoseconds) {
        return new BigDecimal(nanoseconds, 9).stripTrailingZeros().toPlainString();
    }

    public static String seconds(long nanoseconds) {
        return seconds(BigInteger.valueOf(nanoseconds));
    }

    /** Returns a system's date as a time with a unit. A bare number counts seconds. */
    public static String ofSystemDate(String date) {
        return date.matches("[\\d.]+") ? date + "s" : date;
    }

    /**
     * Returns the length of a tick in nanoseconds. Returns 0 unless the text gives a positive whole number of
     * nanoseconds that fits a long.
     */
    public static long tickLength(String text) {
        BigDecimal nanoseconds = parse(text).orElse(BigDecimal.ZERO);
        boolean fits =
                nanoseconds.signum() > 0 && nanoseconds.compareTo(BigDecimal.valueOf(nanoseconds.longValue())) == 0;
        return fits ? nanoseconds.longValue() : 0;
    }
}
