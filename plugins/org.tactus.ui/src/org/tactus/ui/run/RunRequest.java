package org.tactus.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tactus.codegen.host.Toolchain;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.CheckedProgram;
import org.tactus.run.AnalysisReport;
import org.tactus.run.CompiledRun;
import org.tactus.run.Experiment;
import org.tactus.run.Programs;
import org.tactus.run.RunOutput;

/**
 * What the user has asked the workbench to do with a program.
 *
 * @param until the end of the run, or null for an analysis
 * @param inputs the inputs file, or null
 */
record RunRequest(Mode mode, List<Path> files, String until, Path inputs) {
    /** The three commands of the Tactus menu. */
    enum Mode {
        SIMULATE,
        RUN,
        ANALYZE
    }

    /** Checks the program and carries out the request. Returns whether both succeeded. */
    boolean execute(RunOutput output, BooleanSupplier cancelled) throws IOException {
        AnalysisReport report = new AnalysisReport(output);
        Pipeline pipeline = new Pipeline(
                Settings.DEFAULT, TextFiles::read, cancelled, mode == Mode.ANALYZE ? report : Progress.UNHEARD);
        Unit unit = Programs.theOneAt(files, true);
        CheckResult checked = pipeline.check(unit);
        checked.diagnostics().forEach(output::report);
        if (checked.program().isEmpty()) {
            return false;
        }
        CheckedProgram program = checked.program().orElseThrow();
        if (mode == Mode.ANALYZE) {
            report.print(program);
            return !checked.hasErrors();
        }
        Experiment experiment = Experiment.of(program, inputs, until, output::report);
        if (mode == Mode.SIMULATE) {
            return experiment.simulateInto(output, cancelled) && !checked.hasErrors();
        }
        CompiledRun run = new CompiledRun(pipeline, unit, checked, new Toolchain(System.getenv()));
        CompiledRun.Port port = CompiledRun.Port.virtualTime(experiment, CompiledRun.ACTION_TIMEOUT);
        return run.trace(experiment, port, output) == CompiledRun.Outcome.SUCCESS && !checked.hasErrors();
    }
}
