package org.tactus.core.argos;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.program.Reactor;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.InputTable;

/**
 * The inputs and the end date of one run of an Argos program. Dates are whole numbers of steps. A step is the smallest
 * decimal place that the timing, the inputs or the end date need.
 *
 * @param events the occurrences of inputs before the end, in the order of their dates
 */
public record Scenario(int decimals, List<Event> events, long end) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30}");
    /** Dates have at most this many bits, so that a date plus a period still fits a long. */
    private static final int STEP_BITS = 62;

    /** An occurrence of an input. */
    public record Event(long date, int input) {}

    private record Occurrence(BigDecimal date, int input, Place place) {}

    /**
     * Builds a scenario from the rows of an inputs file. Throws a diagnostic at the first invalid row.
     *
     * @throws IllegalArgumentException with a message for the user, when {@code until} is not a valid date
     */
    public static Scenario of(Reactor reactor, List<InputTable.Row> rows, String until) {
        TimingModel timingModel = reactor.timingModel();
        BigDecimal end = date(until, timingModel);
        List<Occurrence> occurrences = rows.stream()
                .flatMap(row -> occurrence(row, reactor).stream())
                .filter(each -> each.date.compareTo(end) < 0)
                .sorted(Comparator.comparing(Occurrence::date))
                .toList();
        int decimals = Math.max(timingModel.decimals(), TimingModel.decimalsOf(end));
        if (!fits(end.max(timingModel.period()), decimals)) {
            throw new IllegalArgumentException(tooFine(until));
        }
        for (Occurrence each : occurrences) {
            decimals = Math.max(decimals, TimingModel.decimalsOf(each.date));
            if (!fits(end.max(timingModel.period()), decimals)) {
                throw Problem.INPUTS_FORMAT
                        .at(each.place, tooFine(each.place.text()))
                        .toException();
            }
        }
        Scenario scale = new Scenario(decimals, List.of(), 0);
        return new Scenario(
                decimals,
                occurrences.stream()
                        .map(each -> new Event(scale.steps(each.date), each.input))
                        .toList(),
                scale.steps(end));
    }

    /** Returns the date of the last input that is present, or 0. Throws a diagnostic at the first invalid row. */
    public static BigDecimal lastDate(Reactor reactor, List<InputTable.Row> rows) {
        return rows.stream()
                .flatMap(row -> occurrence(row, reactor).stream())
                .map(Occurrence::date)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    /** Returns whether a time stays within the limits when it is counted in steps of 10^-decimals. */
    public static boolean fits(BigDecimal time, int decimals) {
        return decimals <= Limits.TIME_DECIMALS
                && time.movePointRight(decimals).toBigInteger().bitLength() <= STEP_BITS;
    }

    private static String tooFine(String date) {
        return "with '" + date + "', the dates need more than 18 digits; use fewer decimals, or stop earlier";
    }

    public long steps(BigDecimal time) {
        return time.movePointRight(decimals).longValueExact();
    }

    public String format(long steps) {
        return decimals == 0 ? Long.toString(steps) : TimingModel.format(BigDecimal.valueOf(steps, decimals));
    }

    private static BigDecimal date(String text, TimingModel timingModel) {
        if (NUMBER.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        BigDecimal nanoseconds = PhysicalTime.parse(text)
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not a date; write a number such as 2.5, or a time such as 150ms"));
        if (timingModel.unit() == null) {
            throw new IllegalArgumentException("'" + text + "' is a time, but the program's timing has no unit;"
                    + " write a bare number, or add a unit, as in 'unit ms'");
        }
        return nanoseconds.divide(PhysicalTime.parse("1" + timingModel.unit()).orElseThrow());
    }

    /** Returns the occurrence that a row describes, or nothing if the row says that its signal is absent. */
    private static Optional<Occurrence> occurrence(InputTable.Row row, Reactor reactor) {
        List<String> inputs = reactor.circuit().inputs();
        List<String> declared = Stream.concat(inputs.stream(), reactor.circuit().outputs().stream())
                .toList();
        String signal = InputTable.Cell.match(row.signal().text(), declared)
                .orElse(row.signal().text());
        if (!inputs.contains(signal)) {
            String why = reactor.circuit().outputs().contains(signal)
                    ? "this signal is an output"
                    : Spelling.hint(
                            signal,
                            inputs,
                            inputs.isEmpty()
                                    ? "this program has no inputs"
                                    : "the inputs are " + String.join(", ", inputs));
            throw Problem.INPUTS_SIGNAL.at(row.signal().place(), signal, why).toException();
        }
        String value = row.value().text().toLowerCase(Locale.ROOT).replaceFirst("(?<=\\d)\\.0+$", "");
        if (!value.matches("|0|1|true|false")) {
            throw Problem.INPUTS_VALUE
                    .at(
                            row.value().place(),
                            row.value().text(),
                            signal,
                            "a signal is present (1, or no value) or absent (0)")
                    .toException();
        }
        try {
            Occurrence occurrence = new Occurrence(
                    date(row.date().text(), reactor.timingModel()),
                    inputs.indexOf(signal),
                    row.date().place());
            return value.matches("0|false") ? Optional.empty() : Optional.of(occurrence);
        } catch (IllegalArgumentException e) {
            throw Problem.INPUTS_FORMAT.at(row.date().place(), e.getMessage()).toException();
        }
    }
}
