package org.tactus.core.diagnostics;

import java.nio.file.Path;

/**
 * A range of characters in a file. Lines and columns count from 1.
 *
 * @param expansion what the preprocessor made of this range, or null if the preprocessor did not change the range
 */
public record Place(SourceFile file, int offset, int length, Expansion expansion) {
    /**
     * The text that the preprocessor made of a range.
     *
     * @param parsed the same range in the preprocessor's output
     * @param origin a text that names the macro if the whole range comes from one macro; otherwise empty
     */
    public record Expansion(Place parsed, String origin) {}

    /** Returns a place that stands for a whole file or folder. */
    public static Place of(Path path) {
        return new SourceFile(path, "").place(0, 0);
    }

    public int line() {
        return file.lineOf(offset);
    }

    public int column() {
        return file.text().codePointCount(file.lineStart(line()), offset) + 1;
    }

    public int end() {
        return offset + length;
    }

    /** Returns whether a caret is inside this range or at its end. */
    public boolean touches(SourceFile in, int caret) {
        return file == in && offset <= caret && caret <= end();
    }

    /** Returns the text of this range, with its macros expanded. */
    public String text() {
        return expansion == null ? file.text().substring(offset, end()) : expansion.parsed.text();
    }

    /** Returns the words by which a message at another place refers to this place, such as "line 3". */
    public String seenFrom(Place other) {
        return file == other.file ? "line " + line() : file.path().getFileName() + ":" + line();
    }

    @Override
    public String toString() {
        return file.path() + ":" + line() + ":" + column();
    }
}
