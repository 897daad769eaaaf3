package org.tactus.core.trace;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * The row of units that a logger writes under its header, such as {@code ms,,V}. Only the date's unit has an effect.
 *
 * @param suffix the unit that is appended to a bare date; empty when the row gives the dates no unit
 */
public record UnitsRow(String suffix) {
    static final UnitsRow NONE = new UnitsRow("");

    private static final String TICKS = " ticks";
    private static final Pattern BRACKETED = Pattern.compile("\\[.*]|\\(.*\\)");
    private static final Pattern NO_UNIT = Pattern.compile("[-\\u2013\\u2014]*");
    /** Matches a number, even a mistyped one, but not a unit such as 1/min. */
    private static final Pattern NUMERIC = Pattern.compile("[-+.,\\u2212]*\\d[^/]*");

    private static final Map<String, String> SUFFIXES = Map.of(
            "s|(?i:secs?|seconds?)", "s",
            "ms|(?i:msecs?|milliseconds?)", "ms",
            "[u\\u00b5\\u03bc]s(ecs?)?|(?i:microseconds?)", "us",
            "ns|(?i:nsecs?|nanoseconds?)", "ns",
            "(?i:ticks?)", TICKS);

    /**
     * Returns whether a row holds units. A row with a date, a signal or a value is data, even if other cells are wrong.
     */
    static boolean matches(InputTable.Row row) {
        String signal = row.signal().text();
        String value = row.value().text();
        return (NO_UNIT.matcher(signal).matches() || BRACKETED.matcher(signal).matches())
                && !NUMERIC.matcher(row.date().text()).matches()
                && !NUMERIC.matcher(value).matches()
                && !InputTable.isValue(value);
    }

    /** Reads a row of units. Throws a diagnostic for a unit that dates cannot have. */
    static UnitsRow of(InputTable.Row row) {
        String text = row.date().text();
        String unit = BRACKETED.matcher(text).matches() ? Records.trim(text.substring(1, text.length() - 1)) : text;
        if (NO_UNIT.matcher(unit).matches()) {
            return NONE;
        }
        return SUFFIXES.entrySet().stream()
                .filter(spelling -> unit.matches(spelling.getKey()))
                .map(spelling -> new UnitsRow(spelling.getValue()))
                .findAny()
                .orElseThrow(() -> InputTable.refuse(
                        row.date().place(),
                        "'" + text + "' is neither a date nor a unit of dates; the units are s, ms, us, ns and ticks"));
    }

    /** Returns the date with this row's unit appended. A date that has its own unit keeps that unit. */
    InputTable.Cell dated(InputTable.Cell date) {
        return !suffix.isEmpty() && date.text().matches("[\\d.]+")
                ? new InputTable.Cell(date.place(), date.text() + suffix)
                : date;
    }

    /**
     * Removes the unit "ticks" from a date, for PsyC, whose bare dates count ticks. The readers of the other languages
     * refuse a date in ticks.
     */
    public static String withoutTicks(String date) {
        return date.endsWith(TICKS) ? date.substring(0, date.length() - TICKS.length()) : date;
    }
}
