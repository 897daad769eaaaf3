package org.tactus.run;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;

/** A stream that fails once the user has stopped the run. The failure ends the code that writes to the stream. */
public final class StoppableStream extends FilterOutputStream {
    private final BooleanSupplier stopped;

    public StoppableStream(OutputStream out, BooleanSupplier stopped) {
        super(out);
        this.stopped = stopped;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (stopped.getAsBoolean()) {
            throw new IOException("stopped");
        }
        out.write(bytes, offset, length);
    }
}
