package org.tactus.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.PendingFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.DeepStack;
import org.tactus.system.amalthea.AmaltheaImport;

/**
 * Turns an Amalthea model into a PsyC file and a system, for the command line and the wizard.
 *
 * @param files the text for each file name, with the system last; empty if the model has an error
 */
public record AmaltheaConversion(Map<String, String> files, List<Diagnostic> diagnostics) {
    public static boolean isModel(String fileName) {
        return AmaltheaImport.isModel(fileName);
    }

    public static AmaltheaConversion of(Path source) {
        Diagnostics diagnostics = new Diagnostics();
        Map<String, String> files = new LinkedHashMap<>();
        try {
            AmaltheaImport result = DeepStack.call(() -> AmaltheaImport.translate(source, diagnostics));
            files.put(result.name() + ".psy", result.psyc());
            files.put(result.name() + ".tsys", result.system());
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        return new AmaltheaConversion(files, diagnostics.sorted());
    }

    /** Writes all files into a folder, or none. Throws a diagnostic if a file exists with another text. */
    public void writeTo(Path folder) {
        List<Path> written = new ArrayList<>();
        try {
            List<Path> missing = files.keySet().stream()
                    .map(folder::resolve)
                    .filter(this::isMissing)
                    .toList();
            for (Path file : missing) {
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                PendingFile.write(file, files.get(file.getFileName().toString()));
                written.add(file);
            }
        } catch (IOException e) {
            written.forEach(file -> file.toFile().delete());
            throw Problem.OUTPUT_FAILED
                    .at(Place.of(folder), TextFiles.reason(e))
                    .toException();
        }
    }

    private boolean isMissing(Path file) {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        if (Files.isRegularFile(file)
                && TextFiles.read(file)
                        .text()
                        .equals(files.get(file.getFileName().toString()))) {
            return false;
        }
        throw Problem.OUTPUT_CONFLICT.at(Place.of(file), "this file exists").toException();
    }
}
