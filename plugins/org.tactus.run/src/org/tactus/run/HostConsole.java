package org.tactus.run;

import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.tactus.sim.c.HostListener;

/** Shows what the simulated C prints, as UTF-8. The bytes of one character may arrive in several calls. */
public final class HostConsole implements HostListener {
    private static final int BUFFER = 1 << 12;

    private final PrintWriter err;
    private final BooleanSupplier cancelled;
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final ByteBuffer pending = ByteBuffer.allocate(BUFFER);
    private final CharBuffer text = CharBuffer.allocate(BUFFER);

    public HostConsole(PrintWriter err, BooleanSupplier cancelled) {
        this.err = err;
        this.cancelled = cancelled;
    }

    @Override
    public void print(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, pending.remaining());
            pending.put(bytes, offset + done, count);
            done += count;
            decoder.decode(pending.flip(), text.clear(), false);
            pending.compact();
            err.write(text.array(), 0, text.position());
        }
        err.flush();
    }

    @Override
    public void working() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
