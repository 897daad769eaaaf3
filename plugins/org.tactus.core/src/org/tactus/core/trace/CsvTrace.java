package org.tactus.core.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes the rows of a trace. Names are identifiers and values hold no comma, so nothing needs quotes. */
public final class CsvTrace implements TraceRows {
    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    public CsvTrace(Writer out) {
        this.out = out;
        write("date,event,name,value\n");
    }

    @Override
    public void row(String date, String event, String name, String value) {
        line.setLength(0);
        write(line.append(date)
                .append(',')
                .append(event)
                .append(',')
                .append(name)
                .append(',')
                .append(value)
                .append('\n'));
    }

    private void write(CharSequence text) {
        try {
            out.append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
