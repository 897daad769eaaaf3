package org.tactus.ui.run;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.DiagnosticFormat;
import org.tactus.run.RunOutput;
import org.tactus.run.UsageException;

/** Prints the results of a run into the two streams of a console. */
record ConsoleOutput(Writer out, PrintWriter err) implements RunOutput {
    ConsoleOutput(OutputStream out, OutputStream err) {
        this(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                new PrintWriter(err, true, StandardCharsets.UTF_8));
    }

    /** Carries out a request, and prints the reason if the request fails. Returns whether the request succeeded. */
    boolean show(RunRequest request, BooleanSupplier cancelled) {
        try {
            boolean hasSucceeded = request.execute(this, cancelled);
            out.flush();
            return hasSucceeded;
        } catch (DiagnosticException e) {
            report(e.diagnostic());
        } catch (UsageException | IOException | UncheckedIOException | CancellationException e) {
            notice(Objects.requireNonNullElse(e.getMessage(), "cancelled"));
        }
        return false;
    }

    /** Prints a diagnostic. The trace is flushed first, so that the rows that led to the diagnostic come before it. */
    @Override
    public void report(Diagnostic diagnostic) {
        new PrintWriter(out).flush();
        err.print(DiagnosticFormat.text(diagnostic));
        err.flush();
    }

    @Override
    public void notice(String message) {
        err.println("tactus: " + message);
    }
}
