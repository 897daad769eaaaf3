package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.CheckedProgram;
import org.tactus.run.Programs;
import org.tactus.run.UsageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads programs. */
abstract class ProgramCommand implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description =
                    "A .psy, .argos or .tsys file, or a folder. PsyC files named together are one application, as are those of one folder.")
    List<Path> paths;

    @Option(names = "--strict", description = "Applies the stricter rules of RR-9506.")
    boolean strict;

    @Mixin
    PreprocessorOptions preprocessor;

    ProgramCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Settings settings() {
        return preprocessor.settings(strict);
    }

    Progress progress() {
        return Progress.UNHEARD;
    }

    /** Returns whether a folder with one system means that system, rather than the programs beside the system. */
    boolean takesSystems() {
        return true;
    }

    /** Work on a checked program. The work returns an exit code. */
    interface Work {
        int run(Unit unit, CheckedProgram program) throws IOException;
    }

    /** Work that needs the whole result of the check, including the program's text. The work returns an exit code. */
    interface WorkOnText {
        int run(Unit unit, CheckResult checked) throws IOException;
    }

    static void checkLimit(int limit) {
        if (limit < 1) {
            throw new UsageException("--limit takes a count of at least 1");
        }
    }

    /**
     * Checks the one program that the paths name, runs the work if the check yields a program, and returns the exit
     * code.
     */
    int withProgram(Work work) throws IOException {
        return withChecked((unit, checked) -> work.run(unit, checked.program().orElseThrow()));
    }

    int withChecked(WorkOnText work) throws IOException {
        Unit unit = Programs.theOneAt(paths, takesSystems());
        CheckResult checked = new Pipeline(settings(), TextFiles::read, () -> false, progress()).check(unit);
        int status = terminal.report(checked.diagnostics());
        return checked.program().isEmpty() ? status : Math.max(status, work.run(unit, checked));
    }
}
