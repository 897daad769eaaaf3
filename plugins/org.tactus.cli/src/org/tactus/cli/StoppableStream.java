package org.tactus.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;

/** The output of a command that can be stopped. It stops quietly when its reader has gone, as with a pipe into head. */
public final class StoppableStream extends FilterOutputStream {
    private final BooleanSupplier stopped;

    public StoppableStream(OutputStream out, BooleanSupplier stopped) {
        super(out);
        this.stopped = stopped;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (stopped.getAsBoolean()) {
            throw new IOException("Broken pipe");
        }
        out.write(bytes, offset, length);
    }
}
