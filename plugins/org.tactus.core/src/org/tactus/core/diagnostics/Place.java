package org.tactus.core.diagnostics;

import java.nio.file.Path;

/** A range of characters in a file. Lines and columns count from 1. */
public record Place(SourceFile file, int offset, int length) {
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

    public String text() {
        return file.text().substring(offset, offset + length);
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
