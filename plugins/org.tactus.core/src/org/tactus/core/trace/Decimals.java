package org.tactus.core.trace;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out whether a table writes its decimals with a point or a comma. An ambiguous number such as {@code 1,500} is
 * read as the table's other numbers or its separator suggest, or else is refused.
 */
final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("([+-]?\\d*)([.,])(\\d+)((?:[eE][+-]?\\d+)?\\h*\\p{L}*)");
    private static final Pattern MAY_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}(\\h*\\p{L}+)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d{1,3}([.,'\\u2019\\h]\\d{3})+([.,]\\d+)?");

    /** The character that counts as the decimal mark where it could also group thousands, or 0 if neither mark does. */
    private final char trusted;

    Decimals(char separator, List<InputTable.Row> rows) {
        Set<Character> seen = rows.stream()
                .flatMap(row -> Stream.of(row.date().text(), row.value().text()))
                .filter(text -> !MAY_GROUP.matcher(text).matches())
                .map(NUMBER::matcher)
                .filter(Matcher::matches)
                .map(number -> number.group(2).charAt(0))
                .collect(Collectors.toSet());
        if (separator == ',' && !seen.equals(Set.of(','))) {
            trusted = '.';
        } else if (seen.isEmpty()) {
            // Spreadsheets separate cells with semicolons where the comma is the decimal mark.
            trusted = separator == ';' ? ',' : '.';
        } else {
            trusted = seen.size() == 1 ? seen.iterator().next() : 0;
        }
    }

    /** Returns the cell with its number, if it holds one, rewritten with a decimal point and a plain minus sign. */
    InputTable.Cell plain(InputTable.Cell cell) {
        String text = cell.text().replace('\u2212', '-');
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            if (GROUPED.matcher(text).matches()) {
                throw InputTable.refuse(
                        cell.place(),
                        "'" + text + "' has its thousands grouped; write its digits without marks between them");
            }
            return new InputTable.Cell(cell.place(), withoutExponent(text));
        }
        if (MAY_GROUP.matcher(text).matches() && number.group(2).charAt(0) != trusted) {
            throw InputTable.refuse(
                    cell.place(),
                    "in '" + text + "', the '" + number.group(2) + "' could mark decimals or thousands; write "
                            + number.group(1) + number.group(3) + " or " + number.group(1) + number.group(2)
                            + number.group(3) + "0");
        }
        return new InputTable.Cell(cell.place(), withoutExponent(text.replace(',', '.')));
    }

    /** Writes out an exponent, because a spreadsheet may show a date or a whole number as 1.5E+03. */
    private static String withoutExponent(String text) {
        return text.matches("(\\+|-(?![0.]*[eE]))?\\d{1,18}(\\.\\d{1,18})?[eE][+-]?[01]?\\d")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
