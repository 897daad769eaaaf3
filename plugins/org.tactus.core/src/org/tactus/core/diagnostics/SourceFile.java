package org.tactus.core.diagnostics;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A text that diagnostics can point into, with the path by which the user knows the file. */
public final class SourceFile {
    private final Path path;
    private final String text;
    private final Charset storedAs;
    private final int[] lineStarts;

    public SourceFile(Path path, String text) {
        this(path, text, StandardCharsets.UTF_8);
    }

    public SourceFile(Path path, String text, Charset storedAs) {
        this.storedAs = storedAs;
        this.path = path;
        this.text = text;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || endsLine(text, offset - 1))
                .toArray();
    }

    private static boolean endsLine(String text, int offset) {
        char c = text.charAt(offset);
        return c == '\n' || c == '\r' && !text.startsWith("\n", offset + 1);
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** Returns the encoding on disk. A C compiler gives a string the bytes that the file has. */
    public Charset storedAs() {
        return storedAs;
    }

    /** Returns a range of this text. A range that reaches outside the text is cut to fit. */
    public Place place(int offset, int length) {
        int start = Math.max(0, Math.min(offset, text.length()));
        return new Place(this, start, Math.max(0, Math.min(length, text.length() - start)), null);
    }

    /** Returns the number of the line that holds an offset. Lines count from 1. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int lineStart(int line) {
        return lineStarts[line - 1];
    }

    /** Returns the indentation of the line that holds an offset. */
    public String indentAt(int offset) {
        String line = lineText(lineOf(offset));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** Returns the line ending of the first line, so that added text can use the same ending. */
    public String lineEnd() {
        if (lineStarts.length == 1) {
            return "\n";
        }
        return text.startsWith("\r\n", lineStarts[1] - 2) ? "\r\n" : text.substring(lineStarts[1] - 1, lineStarts[1]);
    }

    public String lineText(int line) {
        int end = line < lineStarts.length ? lineStarts[line] : text.length();
        return text.substring(lineStart(line), end).replace("\r", "").replace("\n", "");
    }
}
