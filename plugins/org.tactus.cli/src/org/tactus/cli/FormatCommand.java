package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.Workspace;
import org.tactus.xtext.ide.Edit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tactus format}. */
@Command(
        name = "format",
        description = "Formats files in place. Only blanks change, and a file with a syntax error is left alone.")
final class FormatCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A .psy, .psyh or .argos file, or a folder of them.")
    List<Path> paths;

    @Option(
            names = "--check",
            description = "Changes nothing, but lists the files that would change, and then exits with 1.")
    boolean check;

    @Mixin
    PreprocessorOptions preprocessor;

    private final Terminal terminal;

    FormatCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        // A header is parsed as part of a program that includes it. The named folders are searched for that program.
        List<Path> roots = paths.stream()
                .filter(Files::isDirectory)
                .map(FileIdentity::absolute)
                .toList();
        Settings settings = preprocessor.settings(false);
        List<Diagnostic> problems = new ArrayList<>();
        int status = Terminal.SUCCESS;
        for (Path path : Units.sources(paths)) {
            try {
                Workspace workspace = new Workspace(Map.of(), roots, settings, () -> false);
                List<Edit> edits = workspace.format(path);
                if (!edits.isEmpty() && check) {
                    terminal.out().write(path + "\n");
                    status = Terminal.MODEL_ERROR;
                } else if (!edits.isEmpty()) {
                    TextFiles.rewrite(
                            workspace.read(path),
                            Edit.apply(workspace.read(path).text(), edits));
                }
            } catch (DiagnosticException e) {
                problems.add(asTyped(e.diagnostic(), path));
            }
        }
        return Math.max(status, terminal.report(problems));
    }

    private static Diagnostic asTyped(Diagnostic diagnostic, Path path) {
        Place place = diagnostic.place();
        return FileIdentity.same(place.file().path(), path)
                ? diagnostic.movedTo(new Place(
                        new SourceFile(path, place.file().text()), place.offset(), place.length(), place.expansion()))
                : diagnostic;
    }
}
