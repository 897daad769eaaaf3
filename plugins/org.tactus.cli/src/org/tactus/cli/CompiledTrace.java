package org.tactus.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Limits;

/** The trace of {@code tactus run} as a text, for a timeline. */
public final class CompiledTrace {
    /** More than a timeline takes, which then reports its limit. */
    private static final int BYTES = 64 * Limits.TIMELINE_EVENTS;

    private CompiledTrace() {}

    /** The exception has the command's messages. */
    public static String of(List<String> arguments, Map<String, String> environment, BooleanSupplier cancelled)
            throws IOException {
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        OutputStream out = new StoppableStream(trace, () -> cancelled.getAsBoolean() || trace.size() > BYTES);
        int status = Main.run(
                Stream.concat(Stream.of("run"), arguments.stream()).toArray(String[]::new), out, messages, environment);
        if (status != Terminal.SUCCESS && trace.size() <= BYTES) {
            throw new IOException(messages.toString(StandardCharsets.UTF_8).strip());
        }
        String text = trace.toString(StandardCharsets.UTF_8);
        return text.substring(0, text.lastIndexOf('\n') + 1);
    }
}
