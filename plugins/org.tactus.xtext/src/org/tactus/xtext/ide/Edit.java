package org.tactus.xtext.ide;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;

/** A range of a file, and the text that takes its place. */
public record Edit(Place place, String text) {
    /** Returns an edit that inserts text. The text's line ends are changed to the line ends of the file. */
    public static Edit insert(SourceFile file, int offset, String text) {
        return new Edit(file.place(offset, 0), text.replace("\n", file.lineEnd()));
    }

    /** Returns an edit that inserts lines before an anchor, with the anchor's indentation. */
    public static Edit before(Place anchor, String lines) {
        SourceFile file = anchor.file();
        String indent = file.indentAt(anchor.offset());
        return startsLine(anchor)
                ? insert(file, anchor.offset(), indented(lines + "\n", indent))
                : insert(file, anchor.offset(), onOneLine(lines) + " ");
    }

    /** Returns an edit that inserts lines before a declaration, and before the comment above the declaration. */
    public static Edit above(Place anchor, String lines) {
        SourceFile file = anchor.file();
        int line = anchor.line();
        while (line > 1 && file.lineText(line - 1).startsWith("//")) {
            line--;
        }
        return before(line == anchor.line() ? anchor : file.place(file.lineStart(line), 0), lines);
    }

    /**
     * Returns an edit that inserts lines after an anchor and any comment on its line, with the anchor's indentation.
     */
    public static Edit after(Place anchor, String lines) {
        return after(anchor, lines, anchor.file().indentAt(anchor.offset()));
    }

    /** Returns an edit that appends lines to a file, after an empty line. */
    public static Edit atEnd(SourceFile file, String lines) {
        String text = file.text();
        String gap = text.isBlank() ? "" : text.endsWith("\n") || text.endsWith("\r") ? "\n" : "\n\n";
        return insert(file, text.length(), gap + lines + "\n");
    }

    /** Returns an edit that inserts lines as the first item after an opening brace. */
    public static Edit into(Place brace, String lines) {
        return after(brace, lines, brace.file().indentAt(brace.offset()) + Formatter.INDENT);
    }

    private static Edit after(Place anchor, String lines, String indent) {
        SourceFile file = anchor.file();
        int line = file.lineOf(anchor.end());
        String rest = file.lineText(line).substring(anchor.end() - file.lineStart(line));
        return rest.matches("\\h*(//.*|/\\*((?!\\*/).)*\\*/\\h*)?")
                ? insert(file, anchor.end() + rest.length(), indented("\n" + lines, indent))
                : insert(file, anchor.end(), " " + onOneLine(lines));
    }

    private static boolean startsLine(Place place) {
        return place.file().lineStart(place.line())
                        + place.file().indentAt(place.offset()).length()
                == place.offset();
    }

    private static String indented(String lines, String indent) {
        return lines.replaceAll("\n(?!\n)", Matcher.quoteReplacement("\n" + indent));
    }

    private static String onOneLine(String lines) {
        return lines.strip().replaceAll("\\s+", " ");
    }

    /** Returns the text with the edits applied. The edits must not overlap. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> each.place.offset()))
                .toList()) {
            result.append(text, copied, edit.place.offset()).append(edit.text);
            copied = edit.place.end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
