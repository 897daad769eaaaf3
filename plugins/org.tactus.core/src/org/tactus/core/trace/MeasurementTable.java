package org.tactus.core.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.psyc.Stmt;

/** Reads the execution times that the POSIX port has measured, also after a spreadsheet has saved them. */
public final class MeasurementTable {
    private static final List<String> COLUMNS = List.of("agent", "action", "runs", "longest_ns");
    private static final String OVERRUNS = "overruns";
    private static final String SEPARATORS = ",;\t|";

    /**
     * The measurements of one action in one run of the program.
     *
     * @param overruns how often the agent was stopped in the middle of an action, whose time is therefore unknown
     */
    public record Row(InputTable.Cell agent, InputTable.Cell action, long runs, long longest, long overruns) {}

    private MeasurementTable() {}

    /** Returns the name of the action that ends at an advance: its label, or else its number within the agent. */
    public static String nameOf(Stmt.Advance advance) {
        return advance.label() == null ? "advance " + advance.number() : advance.label();
    }

    /** Reads the rows of a file. Throws a diagnostic at the first invalid line. */
    public static List<Row> read(SourceFile file) {
        try {
            for (int line = 1; line <= file.lineOf(file.text().length()); line++) {
                for (char separator : SEPARATORS.toCharArray()) {
                    if (InputTable.isHeader(file.lineText(line), separator, COLUMNS)) {
                        return read(file, separator, line);
                    }
                }
            }
            throw InputTable.refuse(
                    file.place(0, file.lineText(1).length()),
                    "no line of this file is the header '" + String.join(",", COLUMNS)
                            + "'; write the file with the option --measurements of the POSIX port");
        } catch (DiagnosticException e) {
            throw Problem.MEASUREMENTS_FORMAT
                    .at(e.diagnostic().place(), e.getMessage())
                    .toException();
        }
    }

    private static List<Row> read(SourceFile file, char separator, int headerLine) {
        for (int line = 1; line < headerLine; line++) {
            String text = file.lineText(line);
            if (text.matches(".*(" + Pattern.quote(String.valueOf(separator)) + "[\\h\"]*\\d+[\\h\"]*){2}")) {
                throw InputTable.refuse(
                        file.place(file.lineStart(line), text.length()),
                        "this line looks like a row of data, but stands above the header; move the header to the top");
            }
        }
        Records records = new Records(file, separator);
        records.refuseRowsAbove(headerLine);
        List<InputTable.Cell> header = records.next();
        List<String> names = InputTable.lowered(header);
        for (int i = 0; i < names.size(); i++) {
            if ((COLUMNS.contains(names.get(i)) || names.get(i).equals(OVERRUNS)) && names.indexOf(names.get(i)) < i) {
                throw InputTable.refuse(header.get(i).place(), "the header has this column twice; remove one of them");
            }
        }
        Decimals decimals = new Decimals(separator, List.of());
        List<Row> rows = new ArrayList<>();
        while (records.hasNext()) {
            List<InputTable.Cell> cells = records.next();
            // The files of several runs may have been joined, each with its header.
            if (!cells.isEmpty() && !InputTable.lowered(cells).equals(names)) {
                rows.add(row(names, cells, decimals));
            }
        }
        return rows;
    }

    private static Row row(List<String> names, List<InputTable.Cell> cells, Decimals decimals) {
        if (cells.size() > names.size()) {
            throw InputTable.refuse(cells.get(names.size()).place(), "this row has more cells than the header");
        }
        Function<String, InputTable.Cell> cell = name -> {
            int index = names.indexOf(name);
            if (index >= cells.size() || cells.get(index).text().isEmpty()) {
                throw InputTable.refuse(
                        cells.get(Math.min(index, cells.size() - 1)).place(),
                        "this row has nothing in the column '" + name + "'");
            }
            return cells.get(index);
        };
        return new Row(
                cell.apply("agent"),
                cell.apply("action"),
                count(cell.apply("runs"), decimals),
                count(cell.apply("longest_ns"), decimals),
                names.contains(OVERRUNS) ? count(cell.apply(OVERRUNS), decimals) : 0);
    }

    private static long count(InputTable.Cell cell, Decimals decimals) {
        // Three zeros after a mark may be a group of thousands, and dropping them would shrink a budget.
        String text = decimals.plain(cell).text().replaceFirst("\\.00?$", "");
        if (!text.matches("\\+?\\d{1,17}")) {
            throw InputTable.refuse(
                    cell.place(), "'" + cell.text() + "' is not a whole number of at most 17 digits, without a unit");
        }
        return Long.parseLong(text);
    }
}
