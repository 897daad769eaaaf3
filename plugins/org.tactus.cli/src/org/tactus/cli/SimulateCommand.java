package org.tactus.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.PendingFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.model.Compiled;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus simulate}. */
@Command(name = "simulate", description = "Interprets a program, and prints its trace. Calls to host C do nothing.")
final class SimulateCommand extends TraceCommand {
    @Option(names = "--vcd", paramLabel = "FILE", description = "Also writes the trace as waveforms.")
    Path vcd;

    SimulateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int trace(Unit unit, Compiled program, Experiment experiment) throws IOException {
        Experiment.Simulator simulator =
                Pipeline.onDeepStack(() -> experiment.load(warning -> terminal.report(List.of(warning))));
        if (vcd == null) {
            return run(simulator, traceOf(program), null);
        }
        try (PendingFile file = openWaveforms()) {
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

    private PendingFile openWaveforms() {
        try {
            if (Files.exists(vcd) && !isEmptyOrWaveforms(vcd)) {
                throw Problem.OUTPUT_CONFLICT
                        .at(Place.of(vcd), "this is not a VCD file")
                        .toException();
            }
            return new PendingFile(vcd);
        } catch (IOException e) {
            throw Problem.OUTPUT_FAILED.at(Place.of(vcd), TextFiles.reason(e)).toException();
        }
    }

    private static boolean isEmptyOrWaveforms(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(Long.BYTES), StandardCharsets.ISO_8859_1);
            return start.isEmpty() || start.matches("(?s)\\$(date|version|comment|timesca).*");
        }
    }
}
