package org.tactus.xtext.ide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;

/** Edits that remove text or put braces around it, and leave the surrounding lines tidy. */
public final class TextEdits {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\r\n]*+(?:\r\n|\n|\r)?");

    private TextEdits() {}

    /**
     * Returns an edit that removes a range, with its lines if nothing else is on them. A comment after the range stays.
     */
    public static Edit remove(Place place) {
        SourceFile file = place.file();
        String text = file.text();
        int lineStart = file.lineStart(place.line());
        boolean startsLine = text.substring(lineStart, place.offset()).isBlank();
        int end = place.end();
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        boolean endsLine = end == text.length() || text.charAt(end) == '\r' || text.charAt(end) == '\n';
        if (startsLine && endsLine) {
            int next = end == text.length() ? end : file.lineStart(file.lineOf(end) + 1);
            // An empty line before the range goes too, if another empty line or a closing brace would follow it.
            boolean gapGoes = place.line() > 1
                    && file.lineText(place.line() - 1).isBlank()
                    && file.lineText(file.lineOf(next)).matches("\\h*}?\\h*");
            int start = gapGoes ? file.lineStart(place.line() - 1) : lineStart;
            return new Edit(file.place(start, next - start), "");
        }
        int start = startsLine || text.charAt(place.offset() - 1) != ' ' ? place.offset() : place.offset() - 1;
        return new Edit(file.place(start, (startsLine ? end : place.end()) - start), "");
    }

    /** Returns an edit that replaces a range. The comments in the old text are kept after the new text. */
    public static Edit replace(Place place, String text) {
        String old = place.file().text().substring(place.offset(), place.end());
        return new Edit(
                place,
                text
                        + COMMENT.matcher(old)
                                .results()
                                .map(comment -> " " + comment.group())
                                .collect(Collectors.joining()));
    }

    /**
     * Returns edits that put a range between braces after a head. The lines of {@code more} follow the range in the
     * braces.
     */
    public static List<Edit> wrap(Place place, String head, String more) {
        SourceFile file = place.file();
        String outer = "\n" + file.indentAt(place.offset());
        String inner = outer + Formatter.INDENT;
        List<Edit> edits = new ArrayList<>(List.of(Edit.insert(file, place.offset(), head + " {" + inner)));
        laterLines(place).forEach(start -> edits.add(Edit.insert(file, start, Formatter.INDENT)));
        edits.add(Edit.insert(
                file, place.end(), (more.isEmpty() ? "" : "\n" + inner + more.replace("\n", inner)) + outer + "}"));
        return edits;
    }

    /** Returns edits that remove the head and the braces around {@code inner}. Comments in the removed text stay. */
    public static List<Edit> unwrap(Place outer, Place inner) {
        SourceFile file = outer.file();
        Function<Place, Edit> keepComments = place -> new Edit(
                place,
                COMMENT.matcher(place.text())
                        .results()
                        .map(comment -> place.offset() < inner.offset()
                                ? comment.group().stripTrailing() + file.lineEnd() + file.indentAt(outer.offset())
                                : " " + comment.group())
                        .collect(Collectors.joining()));
        List<Edit> edits = new ArrayList<>(List.of(
                keepComments.apply(file.place(outer.offset(), inner.offset() - outer.offset())),
                keepComments.apply(file.place(inner.end(), outer.end() - inner.end()))));
        laterLines(inner)
                .filter(start -> file.text().startsWith(Formatter.INDENT, start))
                .forEach(start -> edits.add(new Edit(file.place(start, Formatter.INDENT.length()), "")));
        return edits;
    }

    /** Returns the starts of a range's lines after the first, except for lines that are empty or inside a comment. */
    private static IntStream laterLines(Place place) {
        SourceFile file = place.file();
        BitSet inComment = new BitSet();
        COMMENT.matcher(file.text())
                .region(place.offset(), place.end())
                .results()
                .forEach(comment -> inComment.set(comment.start() + 1, comment.end()));
        return IntStream.rangeClosed(place.line() + 1, file.lineOf(place.end()))
                .filter(line -> !file.lineText(line).isBlank())
                .map(file::lineStart)
                .filter(start -> !inComment.get(start));
    }
}
