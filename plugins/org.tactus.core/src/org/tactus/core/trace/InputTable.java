package org.tactus.core.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;

/** Reads an inputs file: CSV with the header {@code date,signal} and an optional {@code value} column. */
public final class InputTable {
    private static final List<String> COLUMNS = List.of("date", "signal", "value");
    private static final Pattern CELL = Pattern.compile("\\G[ \\t]*+(?:\"([^\"]*+)\"[ \\t]*+|([^,\"]*+))(,|$)");

    /** One row. The text of each place is the cell without its quotes; a missing value is empty. */
    public record Row(Place date, Place signal, Place value) {}

    private InputTable() {}

    /** Throws a diagnostic at the first line that does not fit. */
    public static List<Row> read(SourceFile file) {
        List<Row> rows = new ArrayList<>();
        List<String> header = null;
        for (int line = 1; line <= file.lineOf(file.text().length()); line++) {
            List<Place> cells = cells(file, line);
            if (cells.stream().allMatch(cell -> cell.length() == 0)) {
                continue;
            }
            if (header == null) {
                header = header(cells);
            } else {
                rows.add(row(header, cells));
            }
        }
        if (header == null) {
            throw refuse(
                    file.place(0, 0), "this file is empty; it needs the header 'date,signal' or 'date,signal,value'");
        }
        return rows;
    }

    private static List<Place> cells(SourceFile file, int line) {
        String text = file.lineText(line);
        List<Place> cells = new ArrayList<>();
        Matcher cell = CELL.matcher(text);
        do {
            if (!cell.find()) {
                throw refuse(
                        file.place(file.lineStart(line), text.length()),
                        "a quote on this line is not closed or misplaced");
            }
            int group = cell.group(1) == null ? 2 : 1;
            cells.add(file.place(
                    file.lineStart(line) + cell.start(group),
                    cell.group(group).stripTrailing().length()));
        } while (!cell.group(3).isEmpty());
        while (cells.size() > 1 && cells.get(cells.size() - 1).length() == 0) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static List<String> header(List<Place> cells) {
        List<String> names =
                cells.stream().map(cell -> cell.text().toLowerCase(Locale.ROOT)).toList();
        if (!names.containsAll(COLUMNS.subList(0, 2))
                || !COLUMNS.containsAll(names)
                || Set.copyOf(names).size() < names.size()) {
            throw refuse(
                    cells.get(0),
                    "the first line must be the header 'date,signal' or 'date,signal,value', with commas");
        }
        return names;
    }

    private static Row row(List<String> header, List<Place> cells) {
        if (cells.size() > header.size()) {
            throw refuse(
                    cells.get(header.size()), "this row has more cells than the header; write decimals with a point");
        }
        Place last = cells.get(cells.size() - 1);
        Place missing = last.file().place(last.offset() + last.length(), 0);
        List<Place> ordered = COLUMNS.stream()
                .map(header::indexOf)
                .map(index -> index >= 0 && index < cells.size() ? cells.get(index) : missing)
                .toList();
        return new Row(ordered.get(0), ordered.get(1), ordered.get(2));
    }

    private static DiagnosticException refuse(Place place, String why) {
        return Problem.INPUTS_FORMAT.at(place, why).toException();
    }
}
