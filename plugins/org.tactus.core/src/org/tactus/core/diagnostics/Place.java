package org.tactus.core.diagnostics;

import java.nio.file.Path;

/**
 * A range of characters in a file. Lines and columns count from 1.
 *
 * @param expansion null unless the preprocessor changed what is written here
 */
public record Place(SourceFile file, int offset, int length, Expansion expansion) {
    /**
     * What a range became.
     *
     * @param parsed the same range in the preprocessor's output
     * @param origin names the macro when all of the range comes from one, and is empty otherwise
     */
    public record Expansion(Place parsed, String origin) {}

    /** Stands for a whole file or folder. */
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

    /** Whether a caret is in this range, or at its end. */
    public boolean touches(SourceFile in, int caret) {
        return file == in && offset <= caret && caret <= end();
    }

    /** With its macros expanded. */
    public String text() {
        return expansion == null ? file.text().substring(offset, end()) : expansion.parsed.text();
    }

    /** How a message at another place refers to this one. */
    public String seenFrom(Place other) {
        return file == other.file ? "line " + line() : file.path().getFileName() + ":" + line();
    }

    @Override
    public String toString() {
        return file.path() + ":" + line() + ":" + column();
    }
}
