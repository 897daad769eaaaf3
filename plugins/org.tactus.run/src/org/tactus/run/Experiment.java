package org.tactus.run;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.DeepStack;
import org.tactus.core.psyc.Stimuli;
import org.tactus.core.trace.InputTable;
import org.tactus.core.trace.TraceRows;

/** A program with its inputs and its end. The simulator and the compiled C both get these from here, so they cannot differ. */
public sealed interface Experiment permits PsycExperiment, ArgosExperiment, SystemExperiment {
    /**
     * Throws a diagnostic for wrong inputs, and a {@link UsageException} for a wrong end.
     *
     * @param inputs the inputs file, or null
     */
    static Experiment of(CheckedProgram program, Path inputs, String until, Consumer<Diagnostic> warnings) {
        List<InputTable.Row> rows = inputs == null ? List.of() : InputTable.read(TextFiles.read(inputs));
        try {
            return program.match(
                    application -> ofPsyc(program, rows, until, warnings),
                    reactor -> ArgosExperiment.of(reactor, rows, until),
                    system -> system.runsByItself()
                            ? SystemExperiment.of(system, rows, until)
                            : ofPsyc(program, rows, until, warnings));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--until: " + e.getMessage());
        }
    }

    private static Experiment ofPsyc(
            CheckedProgram program, List<InputTable.Row> rows, String until, Consumer<Diagnostic> warnings) {
        PsycExperiment experiment = PsycExperiment.of(program, rows, until);
        Stimuli.silentSources(experiment.stimuli(), experiment.application()).forEach(warnings);
        return experiment;
    }

    /** Prepares the simulator. It throws a diagnostic before any event, if the program cannot even start. */
    Simulator load(Consumer<Diagnostic> warnings);

    /** Returns the inputs in the one form that the ports read. */
    String plainInputs();

    /** Returns the options of the virtual-time port, except for its inputs. */
    List<String> portOptions(int actionTimeout);

    /** Simulates, and gives the trace to an output. Returns false after a fault, which the output gets after the trace. */
    default boolean simulateInto(RunOutput output) {
        Simulator simulator = DeepStack.call(() -> load(output::report));
        return simulator.runInto(output, null);
    }

    /** A simulation that is ready to run. */
    interface Simulator {
        /** Gives the rows of the trace, and writes the waveforms unless their writer is null. A fault throws a diagnostic. */
        void run(TraceRows trace, Writer waveforms);

        /** Returns false after a fault. The trace up to the fault is kept, since it shows how the program got there. */
        default boolean runInto(RunOutput output, Writer waveforms) {
            try {
                return DeepStack.call(() -> {
                    run(output.rows(), waveforms);
                    return true;
                });
            } catch (DiagnosticException e) {
                output.report(e.diagnostic());
                return false;
            }
        }
    }
}
