package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Limits;

/** A text that is indented as the formatter would indent it. */
final class Lines {
    private final List<String> lines = new ArrayList<>();
    private final Element cause;
    private int level;
    private long length;

    /** Starts a text. If it grows too long, the error is at the given element. */
    Lines(Element cause) {
        this.cause = cause;
    }

    void add(String line) {
        length += line.length() + 2L * level;
        if (length > Limits.FILE_BYTES) {
            throw cause.exceeds("the translation", Limits.FILE_BYTES + " bytes");
        }
        lines.add(line.isEmpty() ? "" : "  ".repeat(level) + line);
    }

    void addAll(Lines other) {
        other.lines.forEach(this::add);
    }

    /** Adds an empty line, unless one is there or a block has just begun. */
    void gap() {
        if (!lines.isEmpty() && !lines.get(lines.size() - 1).matches(".*\\{|")) {
            lines.add("");
        }
    }

    void open(String head) {
        add(head + " {");
        level++;
    }

    /** Closes a block, and opens the next one on the same line. */
    void reopen(String head) {
        level--;
        open("} " + head);
    }

    void close() {
        level--;
        add("}");
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }
}
