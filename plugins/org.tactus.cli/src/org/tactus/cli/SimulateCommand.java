package org.tactus.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.PendingFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.DeepStack;
import org.tactus.core.time.PhysicalTime;
import org.tactus.run.Experiment;
import org.tactus.run.HostConsole;
import org.tactus.run.SystemExperiment;
import org.tactus.run.UsageException;
import org.tactus.sim.plant.Sampling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus simulate}. */
@Command(name = "simulate", description = "Interprets a program with its C, and prints its trace.")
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
    int trace(Unit unit, CheckResult checked, Experiment experiment) throws IOException {
        if (samples == null) {
            return simulate(experiment);
        }
        if (!(experiment instanceof SystemExperiment closed)
                || closed.system().coSimulation() == null
                || closed.system().coSimulation().dynamics().plants().isEmpty()) {
            throw new UsageException("--samples takes a system with a plant");
        }
        long period = PhysicalTime.tickLength(PhysicalTime.ofSystemDate(every));
        if (period == 0 || period > Limits.ANALYSED_DATE || vcd != null && FileIdentity.same(vcd, samples)) {
            throw new UsageException(
                    "--samples takes a file of its own, and --every a whole number of nanoseconds, written as in 1ms");
        }
        try (PendingFile file = open(samples, "(?s)date(,\\w+\\.\\w*|\\R).*", "this is not a table of samples")) {
            int status = simulate(
                    closed.with(Sampling.csv(closed.system().coSimulation().dynamics(), period, file.writer())));
            file.commit();
            return status;
        }
    }

    private int simulate(Experiment experiment) throws IOException {
        Experiment.Simulator simulator =
                DeepStack.call(() -> experiment.load(terminal::report, new HostConsole(terminal.err(), () -> false)));
        if (vcd == null) {
            simulator.runInto(terminal, null);
            return terminal.status();
        }
        try (PendingFile file = open(vcd, "(?s)\\$(date|version|comment|timesca).*", "this is not a VCD file")) {
            simulator.runInto(terminal, file.writer());
            file.commit();
            return terminal.status();
        }
    }

    /** Opens an output file. An existing file is replaced only if it is empty or matches the pattern {@code start}. */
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
