package org.tactus.core.system;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.program.SystemModel;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.InputTable;

/** An event of a sensor, read from one row of a system's inputs file. */
public record SensorEvent(long date, BusSignal sensor, double value) {
    /** Returns the events in the order of their dates. Throws a diagnostic at the first invalid row. */
    public static List<SensorEvent> of(List<InputTable.Row> rows, SystemModel system) {
        Map<String, BusSignal> sensors = new LinkedHashMap<>();
        Stream.ofNullable(system.tasks())
                .flatMap(tasks -> tasks.signals().stream())
                .filter(BusSignal::isSensor)
                .forEach(sensor -> sensors.put(sensor.name(), sensor));
        return rows.stream()
                .map(row -> of(row, sensors))
                .sorted(Comparator.comparingLong(SensorEvent::date))
                .toList();
    }

    private static SensorEvent of(InputTable.Row row, Map<String, BusSignal> sensors) {
        String name = row.signal().text();
        BusSignal sensor = InputTable.Cell.match(name, sensors.keySet())
                .map(sensors::get)
                .orElseThrow(() -> Problem.INPUTS_SIGNAL
                        .at(
                                row.signal().place(),
                                name,
                                Spelling.hint(
                                        name,
                                        sensors.keySet(),
                                        sensors.isEmpty()
                                                ? "this system has no sensor"
                                                : "the sensors are " + String.join(", ", sensors.keySet())))
                        .toException());
        double value = Numbers.nonFinite(row.value().text()).orElseGet(() -> finite(row.value(), sensor));
        try {
            return new SensorEvent(date(row.date().text(), false), sensor, value);
        } catch (IllegalArgumentException e) {
            throw Problem.INPUTS_FORMAT.at(row.date().place(), e.getMessage()).toException();
        }
    }

    private static double finite(InputTable.Cell cell, BusSignal sensor) {
        String text = cell.text()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(true)?$", "1")
                .replaceFirst("^false$", "0");
        double value = text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            String why = Double.isNaN(value)
                    ? "write a number, true, false, nan, inf or -inf"
                    : "the number is too large for a double";
            throw Problem.INPUTS_VALUE
                    .at(cell.place(), cell.text(), sensor.name(), why)
                    .toException();
        }
        return value;
    }

    /**
     * Parses a system's date, and returns the date in nanoseconds.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static long date(String text, boolean roundUp) {
        BigDecimal nanoseconds = PhysicalTime.parse(PhysicalTime.ofSystemDate(text))
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not a date; write seconds such as 2.5, or a time such as 150ms"));
        if (nanoseconds.compareTo(BigDecimal.valueOf(Limits.ANALYSED_DATE)) > 0) {
            throw new IllegalArgumentException(
                    "'" + text + "' is past the last date of a system, which is after 9 years");
        }
        if (!roundUp && nanoseconds.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException("'" + text + "' is finer than a nanosecond; round the date");
        }
        return nanoseconds.setScale(0, RoundingMode.CEILING).longValueExact();
    }
}
