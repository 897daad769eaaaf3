package org.tactus.core.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.tactus.core.diagnostics.SourceFile;

/** Splits a table into rows of cells. Unlike a CSV library, this class keeps each cell's place for the messages. */
final class Records {
    private static final String BLANK = "[\\h\\v\\ufeff\\u200b\\x1a]";
    private static final Pattern PADDING = Pattern.compile("^" + BLANK + "++|(?<!" + BLANK + ")" + BLANK + "++$");

    private final SourceFile file;
    private final String text;
    private final char separator;
    private int at;

    Records(SourceFile file, char separator) {
        this.file = file;
        this.text = file.text();
        this.separator = separator;
    }

    static String trim(String cell) {
        return PADDING.matcher(cell).replaceAll("");
    }

    char separator() {
        return separator;
    }

    /** Moves to the header. A title may stand above the header, but data there is refused rather than silently lost. */
    void refuseRowsAbove(int headerLine) {
        Pattern row = Pattern.compile("\\h*\"?[\\d.,]+\\h*(\\p{L}?s)?\"?\\h*" + Pattern.quote(String.valueOf(separator))
                + "\\h*\"?[A-Za-z_].*");
        Pattern units = Pattern.compile(
                "\\h*\"?[\\[(]?[mun\u00b5\u03bc]?s[\\])]?\"?\\h*" + Pattern.quote(String.valueOf(separator)) + ".*");
        for (int line = 1; line < headerLine; line++) {
            if (row.matcher(file.lineText(line)).matches()) {
                throw InputTable.refuse(
                        file.place(file.lineStart(line), file.lineText(line).length()),
                        "this line looks like a row of data, but stands above the header; move the header to the top");
            }
            if (units.matcher(file.lineText(line)).matches()) {
                throw InputTable.refuse(
                        file.place(file.lineStart(line), file.lineText(line).length()),
                        "this line looks like a row of units, but stands above the header;"
                                + " move the line under the header");
            }
        }
        at = file.lineStart(headerLine);
    }

    boolean hasNext() {
        return at < text.length();
    }

    /** Returns the next row, without the empty cells at its end. */
    List<InputTable.Cell> next() {
        List<InputTable.Cell> cells = new ArrayList<>();
        do {
            cells.add(cell());
        } while (at < text.length() && text.charAt(at++) == separator);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private InputTable.Cell cell() {
        int start = at;
        skipTo(true);
        if (!text.startsWith("\"", at)) {
            return cut(start, at);
        }
        int open = at;
        int close = text.indexOf('"', open + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        at = close + 1;
        skipTo(false);
        if (close < 0
                || !trim(text.substring(start, open) + text.substring(close + 1, at))
                        .isEmpty()) {
            throw InputTable.refuse(file.place(open, 1), "this quote is not closed, or misplaced");
        }
        return cut(open + 1, close);
    }

    private void skipTo(boolean quote) {
        while (at < text.length() && (separator + "\r\n" + (quote ? "\"" : "")).indexOf(text.charAt(at)) < 0) {
            at++;
        }
    }

    private InputTable.Cell cut(int from, int to) {
        String raw = text.substring(from, to);
        String content = trim(raw);
        return new InputTable.Cell(file.place(from + raw.indexOf(content), content.length()), content);
    }
}
