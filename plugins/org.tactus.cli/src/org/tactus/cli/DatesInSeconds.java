package org.tactus.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import org.tactus.core.time.PhysicalTime;

/** Passes the trace of a PsyC application on as that of its system, whose dates are seconds. */
final class DatesInSeconds extends Writer {
    private final Writer out;
    private final BigInteger tick;
    private final StringBuilder row = new StringBuilder();

    DatesInSeconds(Writer out, long tickNanoseconds) {
        this.out = out;
        tick = BigInteger.valueOf(tickNanoseconds);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            if (text[i] == '\n') {
                out.write(converted(row.toString().split(",", -1)) + "\n");
                row.setLength(0);
            } else {
                row.append(text[i]);
            }
        }
    }

    private String converted(String[] cells) {
        cells[0] = seconds(cells[0]);
        if (cells.length > 1 && cells[1].equals("action")) {
            cells[cells.length - 1] = seconds(cells[cells.length - 1]);
        }
        return String.join(",", cells);
    }

    private String seconds(String ticks) {
        return ticks.isEmpty() || !Character.isDigit(ticks.charAt(0))
                ? ticks
                : PhysicalTime.seconds(new BigInteger(ticks).multiply(tick));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
