package org.tactus.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.PendingFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.model.Compiled;
import org.tactus.core.time.PhysicalTime;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Unit;
import org.tactus.sim.plant.Sampling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus simulate}. */
@Command(name = "simulate", description = "Interprets a program, and prints its trace. Calls to host C do nothing.")
final class SimulateCommand extends TraceCommand {
    private static final int LOOKED_AT = 1024;

    @Option(names = "--vcd", paramLabel = "FILE", description = "Also writes the trace as waveforms.")
    Path vcd;

    @Option(names = "--samples", paramLabel = "FILE", description = "Also writes the variables of the plants, as CSV.")
    Path samples;

    @Option(names = "--every", paramLabel = "TIME", description = "Between two samples (default: 10ms).")
    String every = "10ms";

    SimulateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int trace(Unit unit, Compiled program, Experiment experiment) throws IOException {
        if (samples == null) {
            return simulate(program, experiment);
        }
        if (!(experiment instanceof SystemExperiment closed)
                || closed.system().world() == null
                || closed.system().world().dynamics().plants().isEmpty()) {
            throw new UsageException("--samples takes a system with a plant");
        }
        long period = PhysicalTime.tickLength(PhysicalTime.ofSystemDate(every));
        if (period == 0 || period > Limits.ANALYSED_DATE || vcd != null && FileIdentity.same(vcd, samples)) {
            throw new UsageException(
                    "--samples takes a file of its own, and --every a whole number of nanoseconds, written as in 1ms");
        }
        try (PendingFile file = open(samples, "(?s)date(,\\w+\\.\\w*|\\R).*", "this is not a table of samples")) {
            int status = simulate(
                    program, closed.with(Sampling.csv(closed.system().world().dynamics(), period, file.writer())));
            file.commit();
            return status;
        }
    }

    private int simulate(Compiled program, Experiment experiment) throws IOException {
        Experiment.Simulator simulator =
                Pipeline.onDeepStack(() -> experiment.load(warning -> terminal.report(List.of(warning))));
        if (vcd == null) {
            return run(simulator, traceOf(program), null);
        }
        try (PendingFile file = open(vcd, "(?s)\\$(date|version|comment|timesca).*", "this is not a VCD file")) {
            int status = run(simulator, traceOf(program), file.writer());
            file.commit();
            return status;
        }
    }

    /** The trace up to a fault is kept: it shows how the program got there. */
    private int run(Experiment.Simulator simulator, Writer trace, Writer waveforms) throws IOException {
        try {
            return Pipeline.onDeepStack(() -> {
                simulator.run(trace, waveforms);
                return Terminal.SUCCESS;
            });
        } catch (DiagnosticException e) {
            terminal.out().flush();
            return terminal.report(List.of(e.diagnostic()));
        }
    }

    /** It replaces only a file that is empty, or that starts as one of its kind does. */
    private static PendingFile open(Path file, String start, String otherwise) {
        try {
            if (Files.exists(file)
                    && !(Files.isRegularFile(file) && startOf(file).matches("|" + start))) {
                throw Problem.OUTPUT_CONFLICT.at(Place.of(file), otherwise).toException();
            }
            return new PendingFile(file);
        } catch (IOException e) {
            throw Problem.OUTPUT_FAILED.at(Place.of(file), TextFiles.reason(e)).toException();
        }
    }

    private static String startOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(LOOKED_AT), StandardCharsets.ISO_8859_1);
        }
    }
}
