package org.tactus.xtext.ide;

import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;

/**
 * The position at which a completion is asked for.
 *
 * @param prefix the part of a word before the caret
 */
public record Caret(SourceFile file, Place prefix) {
    /** The text that replaces the word at the caret, so that the position can be found after preprocessing. */
    public static final String MARKER = "tactus_caret_";

    public static Caret at(SourceFile file, int offset) {
        int start = offset;
        while (start > 0 && isWordPart(file.text().charAt(start - 1))) {
            start--;
        }
        return new Caret(file, file.place(start, offset - start));
    }

    private static boolean isWordPart(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }

    /** Returns the whole word at the caret: the prefix and the rest of the word. */
    public Place word() {
        int end = prefix.end();
        while (end < file.text().length() && isWordPart(file.text().charAt(end))) {
            end++;
        }
        return file.place(prefix.offset(), end - prefix.offset());
    }

    /** Returns the file's text with the whole word at the caret replaced. */
    public String replacedBy(String text) {
        int end = prefix.length() > 0 ? word().end() : prefix.end();
        return file.text().substring(0, prefix.offset()) + text + " "
                + file.text().substring(end);
    }

    /** Returns the text of the caret's line before the prefix. */
    public String lineBefore() {
        return file.text().substring(file.lineStart(prefix.line()), prefix.offset());
    }
}
