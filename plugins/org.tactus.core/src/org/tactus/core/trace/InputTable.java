package org.tactus.core.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.time.PhysicalTime;

/**
 * Reads an inputs file: a table with the header {@code date,signal} and an optional {@code value} column, as a person
 * or a spreadsheet saves it.
 */
public final class InputTable {
    private static final List<String> COLUMNS = List.of("date", "signal", "value");
    private static final String SEPARATORS = ",;\t|";
    private static final String HEADER = "the header 'date,signal' or 'date,signal,value'";

    /** One row. A missing value is empty. */
    public record Row(Cell date, Cell signal, Cell value) {}

    /** One cell. Its text has no quotes, and a number in the text uses a decimal point. */
    public record Cell(Place place, String text) {
        /** Returns the name if it is among the names, or else the only one of the names that differs just in case. */
        public static Optional<String> match(String name, Collection<String> names) {
            if (names.contains(name)) {
                return Optional.of(name);
            }
            List<String> alike = names.stream().filter(name::equalsIgnoreCase).toList();
            return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
        }
    }

    private InputTable() {}

    /** Reads the rows of a file. Throws a diagnostic at the first invalid line. */
    public static List<Row> read(SourceFile file) {
        int lines = file.lineOf(file.text().length());
        for (int line = 1; line <= lines; line++) {
            for (char separator : SEPARATORS.toCharArray()) {
                if (isHeader(file.lineText(line), separator, COLUMNS.subList(0, 2))) {
                    return read(new Records(file, separator), line);
                }
            }
        }
        if (file.text().isBlank()) {
            throw refuse(file.place(0, 0), "this file is empty; it needs " + HEADER);
        }
        throw refuse(file.place(0, file.lineText(1).length()), "no line of this file is " + HEADER);
    }

    /** Returns the rows with the unit s added to each bare date, because a system counts seconds. */
    public static List<Row> inSeconds(List<Row> rows) {
        return rows.stream()
                .map(row -> new Row(
                        new Cell(row.date.place, PhysicalTime.ofSystemDate(row.date.text)), row.signal, row.value))
                .toList();
    }

    static boolean isHeader(String line, char separator, List<String> columns) {
        return Arrays.stream(line.split(Pattern.quote(String.valueOf(separator))))
                .map(cell -> Records.trim(cell.replace("\"", "")).toLowerCase(Locale.ROOT))
                .toList()
                .containsAll(columns);
    }

    private static List<Row> read(Records records, int headerLine) {
        records.refuseRowsAbove(headerLine);
        List<Cell> header = records.next();
        List<String> names = names(header);
        List<Row> rows = new ArrayList<>();
        List<UnitsRow> unitsOfRows = new ArrayList<>();
        UnitsRow units = UnitsRow.NONE;
        boolean isUnderHeader = true;
        while (records.hasNext()) {
            List<Cell> cells = records.next();
            // Two exports may have been joined, each with its header.
            if (cells.isEmpty() || lowered(cells).equals(names)) {
                isUnderHeader |= !cells.isEmpty();
                continue;
            }
            Row row = row(names, cells);
            if (isUnderHeader && UnitsRow.matches(row)) {
                units = UnitsRow.of(row);
            } else {
                if (isUnderHeader && !units.equals(UnitsRow.NONE)) {
                    throw refuse(
                            row.date.place,
                            "the first header has a row of units, but the header above this row has none;"
                                    + " add a row of units under that header");
                }
                refuseStrayValues(header, names, cells);
                rows.add(row);
                unitsOfRows.add(units);
            }
            isUnderHeader = false;
        }
        return plain(rows, unitsOfRows, new Decimals(records.separator(), rows));
    }

    private static List<Row> plain(List<Row> rows, List<UnitsRow> units, Decimals decimals) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Row(
                        units.get(i).dated(decimals.plain(rows.get(i).date)),
                        rows.get(i).signal,
                        decimals.plain(rows.get(i).value)))
                .toList();
    }

    /** Returns whether a text looks like the value of some signal. */
    static boolean isValue(String text) {
        return text.matches("(?i)[-+.,\\d]*\\d|true|false")
                || Numbers.nonFinite(text).isPresent();
    }

    static List<String> lowered(List<Cell> cells) {
        return cells.stream().map(cell -> cell.text.toLowerCase(Locale.ROOT)).toList();
    }

    private static List<String> names(List<Cell> header) {
        List<String> names = lowered(header);
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (COLUMNS.contains(name) && names.indexOf(name) < i) {
                throw refuse(header.get(i).place, "the header has '" + name + "' twice; remove one of the columns");
            }
        }
        return names;
    }

    /**
     * Refuses values in an unknown column when the header has no value column, because the unknown column may be the
     * value column under another name. Columns of remarks are ignored.
     */
    private static void refuseStrayValues(List<Cell> header, List<String> names, List<Cell> cells) {
        for (int i = 0; i < Math.min(names.size(), cells.size()) && !names.containsAll(COLUMNS); i++) {
            boolean isRowNumber = i == 0 && names.get(i).isEmpty();
            if (!COLUMNS.contains(names.get(i)) && !isRowNumber && isValue(cells.get(i).text)) {
                throw refuse(
                        header.get(i).place,
                        "column '" + header.get(i).text
                                + "' seems to hold values; name it 'value', or add a 'value' column"
                                + " so that this column is ignored");
            }
        }
    }

    private static Row row(List<String> header, List<Cell> cells) {
        if (cells.size() > header.size()) {
            throw refuse(
                    cells.get(header.size()).place,
                    "this row has more cells than the header; write decimals with a point");
        }
        Place last = cells.get(cells.size() - 1).place;
        Cell missing = new Cell(last.file().place(last.end(), 0), "");
        List<Cell> ordered = COLUMNS.stream()
                .map(header::indexOf)
                .map(index -> index >= 0 && index < cells.size() ? cells.get(index) : missing)
                .toList();
        return new Row(ordered.get(0), ordered.get(1), ordered.get(2));
    }

    static DiagnosticException refuse(Place place, String why) {
        return Problem.INPUTS_FORMAT.at(place, why).toException();
    }
}
