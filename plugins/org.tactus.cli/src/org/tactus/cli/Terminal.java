package org.tactus.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.codegen.host.Toolchain;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticFormat;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.TextFiles;
import org.tactus.run.RunOutput;

/** The streams and the environment of one command. */
final class Terminal implements RunOutput {
    static final int SUCCESS = 0;
    static final int MODEL_ERROR = 1;
    static final int USAGE_ERROR = 2;

    private static final int BUFFER = 1 << 16;
    private static final Set<Problem> NOT_THE_MODELS_FAULT = EnumSet.of(
            Problem.UNREADABLE,
            Problem.SETTINGS,
            Problem.INPUTS_FORMAT,
            Problem.INPUTS_SIGNAL,
            Problem.INPUTS_VALUE,
            Problem.OUTPUT_CONFLICT,
            Problem.OUTPUT_FAILED);

    private final Writer out;
    private final PrintWriter err;
    private final Map<String, String> environment;
    private boolean outputHasFailed;
    private int status = SUCCESS;

    Terminal(OutputStream out, OutputStream err, Map<String, String> environment) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.environment = environment;
    }

    @Override
    public Writer out() {
        return out;
    }

    @Override
    public PrintWriter err() {
        return err;
    }

    Map<String, String> environment() {
        return environment;
    }

    Toolchain tools() {
        return new Toolchain(environment);
    }

    /** Prints a diagnostic of a run. An error comes after the rows of the trace that led to the error. */
    @Override
    public void report(Diagnostic diagnostic) {
        try {
            if (diagnostic.isError()) {
                out.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        status = Math.max(status, report(List.of(diagnostic)));
    }

    /** Returns the exit code that the diagnostics of a run call for. */
    int status() {
        return status;
    }

    @Override
    public void notice(String message) {
        err.println("tactus: " + message);
    }

    /**
     * Reports a failed write once. A broken pipe is not reported: it only means that a reader such as head has stopped.
     */
    void outputFailed(IOException failure) {
        String reason = TextFiles.reason(failure);
        if (!outputHasFailed && !reason.equals("broken pipe")) {
            notice("cannot write: " + reason);
        }
        outputHasFailed = true;
    }

    /** Prints diagnostics, and returns the exit code that they call for. */
    int report(List<Diagnostic> diagnostics) {
        // A file that several programs import is checked with each program, so its diagnostics can repeat.
        diagnostics.stream().map(DiagnosticFormat::text).distinct().forEach(err::print);
        err.flush();
        return statusOf(diagnostics);
    }

    static int statusOf(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(Diagnostic::isError)
                .mapToInt(each -> NOT_THE_MODELS_FAULT.contains(each.problem()) ? USAGE_ERROR : MODEL_ERROR)
                .max()
                .orElse(SUCCESS);
    }
}
