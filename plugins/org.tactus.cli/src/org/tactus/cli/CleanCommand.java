package org.tactus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tactus.compiler.OutputFolders;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tactus clean}. */
@Command(
        name = "clean",
        description = "Removes what Tactus generated, also for programs that no longer exist. Edited files stay.")
final class CleanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "A folder, for all output in it and of its programs, or a .psy, .argos or .tsys file.")
    List<Path> paths;

    CleanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        // All paths are looked up first, so that nothing is removed when one path is wrong.
        List<Path> folders =
                paths.stream().flatMap(path -> OutputFolders.of(path).stream()).toList();
        List<Diagnostic> failures = new ArrayList<>();
        for (Path folder : folders) {
            try {
                OutputFolders.clean(folder)
                        .forEach(file -> terminal.notice(file + " was edited after Tactus wrote it, so it stays"));
            } catch (DiagnosticException e) {
                failures.add(e.diagnostic());
            }
        }
        return terminal.report(failures);
    }
}
