package org.tactus.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tactus.argos.targos.TargosImport;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;

/** Turns a TARGOS file into an Argos file, for the command line and the wizard. */
public record TargosConversion(Optional<String> text, List<Diagnostic> diagnostics) {
    /**
     * Converts a file. The result has no text when the TARGOS has errors. An error that only Argos's rules find becomes
     * a warning about the result.
     */
    public static TargosConversion of(Path source, Path result) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<String> text = Optional.empty();
        try {
            text = TargosImport.translate(TextFiles.read(source), diagnostics);
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        List<Diagnostic> all = new ArrayList<>(diagnostics.sorted());
        text.ifPresent(argos -> new Pipeline(
                        Settings.DEFAULT,
                        path -> path.equals(result) ? new SourceFile(path, argos) : TextFiles.read(path),
                        () -> false)
                .check(new ArgosUnit(result)).diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .forEach(error ->
                                all.add(Problem.TARGOS_RESULT.at(error.place(), error.message(), error.code()))));
        return new TargosConversion(text, all);
    }
}
