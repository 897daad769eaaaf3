package org.tactus.system.lowering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.trace.InputTable;
import org.tactus.core.trace.MeasurementTable;
import org.tactus.system.model.Budget;
import org.tactus.system.model.TsysPackage;

/** Takes budgets from the files in which the POSIX port has written its measurements. */
final class MeasuredBudgets {
    private static final int MOST_PERCENT = 1_000_000;

    private final Lowering lowering;
    private final Function<String, SourceFile> reader;
    /** The rows of each file by their agent, or nothing for a file whose error has been reported. */
    private final Map<String, Optional<Map<String, List<MeasurementTable.Row>>>> files = new HashMap<>();

    MeasuredBudgets(Lowering lowering, Function<String, SourceFile> reader) {
        this.lowering = lowering;
        this.reader = reader;
    }

    /** Returns a text such as "times.csv plus 20%". */
    static String describe(Budget budget) {
        return budget.getMeasurements() + " plus " + budget.getMargin().getAmount() + "%";
    }

    /** Returns the longest time of an action with the margin added. After an error, the result is 1. */
    long of(Budget budget, Agent agent, Stmt.Advance advance) {
        int errors = lowering.diagnostics.errorsReported();
        double percent = lowering.plain(budget.getMargin(), 0, MOST_PERCENT);
        Optional<Long> longest = files.computeIfAbsent(budget.getMeasurements(), path -> read(budget))
                .flatMap(rows -> longest(budget, rows, agent, advance));
        if (longest.isEmpty() || lowering.diagnostics.errorsReported() > errors) {
            return 1;
        }
        BigDecimal time = BigDecimal.valueOf(percent)
                .movePointLeft(2)
                .add(BigDecimal.ONE)
                .multiply(BigDecimal.valueOf(longest.get()))
                .setScale(0, RoundingMode.CEILING);
        if (time.compareTo(BigDecimal.valueOf(Limits.ANALYSED_DATE)) >= 0) {
            lowering.diagnostics.report(
                    Problem.WRONG_AMOUNT, placeOf(budget), "a measured time with its margin must be below 9 years");
            return 1;
        }
        return Math.max(1, time.longValueExact());
    }

    private Place placeOf(Budget budget) {
        return lowering.places.of(budget, TsysPackage.Literals.BUDGET__MEASUREMENTS);
    }

    private Optional<Map<String, List<MeasurementTable.Row>>> read(Budget budget) {
        String why;
        try {
            return Optional.of(MeasurementTable.read(reader.apply(budget.getMeasurements())).stream()
                    .collect(Collectors.groupingBy(row -> row.agent().text())));
        } catch (InvalidPathException e) {
            why = "that is not a path";
        } catch (DiagnosticException e) {
            Place fault = e.diagnostic().place();
            why = e.diagnostic().problem() == Problem.MEASUREMENTS_FORMAT
                    ? "at line " + fault.line() + ", column " + fault.column() + ", " + e.getMessage()
                    : e.getMessage().replaceFirst("^cannot read this path: ", "");
        }
        lowering.diagnostics.report(
                Problem.MEASUREMENTS_FORMAT,
                placeOf(budget),
                "cannot read the measurements in '" + budget.getMeasurements() + "': " + why);
        return Optional.empty();
    }

    private Optional<Long> longest(
            Budget budget, Map<String, List<MeasurementTable.Row>> file, Agent agent, Stmt.Advance advance) {
        List<MeasurementTable.Row> rows = InputTable.Cell.match(agent.name(), file.keySet())
                .map(file::get)
                .orElse(List.of());
        if (rows.isEmpty()) {
            return refuse(budget, "has no row for agent " + agent.name() + "; measure the program again");
        }
        List<String> known = agent.behaviour().advances().stream()
                .map(MeasurementTable::nameOf)
                .toList();
        String name = MeasurementTable.nameOf(advance);
        List<MeasurementTable.Row> own = new ArrayList<>();
        for (MeasurementTable.Row row : rows) {
            Optional<String> action = InputTable.Cell.match(row.action().text(), known);
            String line = "at line " + row.action().place().line();
            if (action.isEmpty()) {
                return refuse(
                        budget,
                        "has " + line + " the action '" + row.action().text() + "', which agent " + agent.name()
                                + " does not have; measure the program again");
            }
            if (row.overruns() > 0) {
                return refuse(
                        budget,
                        "says " + line + " that agent " + agent.name() + " was stopped by an overrun,"
                                + " so its longest time is unknown; measure again with longer ticks");
            }
            action.filter(name::equals).ifPresent(unused -> own.add(row));
        }
        String action = "the action '" + name + "' of agent " + agent.name() + ", which ends at "
                + advance.place().seenFrom(placeOf(budget));
        if (own.isEmpty()) {
            return refuse(budget, "has no row for " + action + "; measure the program again");
        }
        return own.stream()
                .filter(row -> row.runs() > 0)
                .map(MeasurementTable.Row::longest)
                .max(Long::compare)
                .or(() -> refuse(
                        budget,
                        "says that " + action + ", never ran; measure a run that reaches the action,"
                                + " or give it a label and a budget of its own"));
    }

    private Optional<Long> refuse(Budget budget, String why) {
        lowering.diagnostics.report(
                Problem.MEASUREMENTS_STALE, placeOf(budget), "'" + budget.getMeasurements() + "' " + why);
        return Optional.empty();
    }
}
