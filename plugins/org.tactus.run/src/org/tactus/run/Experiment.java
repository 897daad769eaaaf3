package org.tactus.run;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.DeepStack;
import org.tactus.core.psyc.Stimuli;
import org.tactus.core.trace.InputTable;
import org.tactus.core.trace.TraceRows;
import org.tactus.sim.c.HostListener;

/**
 * A program with its inputs and its end date. The simulator and the compiled C both get the inputs and the end date
 * from here, so the two runs cannot differ in them.
 */
public sealed interface Experiment permits PsycExperiment, ArgosExperiment, SystemExperiment {
    /**
     * Creates the experiment for a program. Throws a diagnostic for wrong inputs, and a {@link UsageException} for a
     * wrong end date.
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

    /** Prepares the simulator. Throws a diagnostic before any event if the program cannot even start. */
    Simulator load(Consumer<Diagnostic> warnings, HostListener host);

    /** Returns the inputs in the one form that the ports read. */
    String plainInputs();

    /** Returns the options of the virtual-time port, except for its inputs. */
    List<String> portOptions(int actionTimeout);

    /**
     * Simulates, and gives the trace to an output. Returns false after a run-time error, which is reported after the
     * trace.
     */
    default boolean simulateInto(RunOutput output, BooleanSupplier cancelled) {
        Simulator simulator = DeepStack.call(() -> load(output::report, new HostConsole(output.err(), cancelled)));
        return simulator.runInto(output, null);
    }

    /** A simulation that is ready to run. */
    interface Simulator {
        /**
         * Runs the simulation, passes on the rows of the trace, and writes the waveforms unless their writer is null. A
         * run-time error throws a diagnostic.
         */
        void run(TraceRows trace, Writer waveforms);

        /**
         * Runs the simulation, and returns false after a run-time error. The trace so far is kept, since it shows how
         * the program reached the error.
         */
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
