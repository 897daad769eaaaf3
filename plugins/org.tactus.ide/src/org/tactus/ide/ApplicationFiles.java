package org.tactus.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.tactus.codegen.c.HostFiles;
import org.tactus.codegen.c.HostSource;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.io.TextFiles;

/** The PsyC files that make up one application. */
public record ApplicationFiles(List<Path> files) implements Unit {
    public static boolean isProgram(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".psy");
    }

    public static boolean isHeader(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".psyh");
    }

    public static boolean isHostFile(String fileName) {
        return isHostSource(fileName) || fileName.endsWith(".h");
    }

    private static boolean isHostSource(String fileName) {
        return fileName.endsWith(".c") || HostSource.isCpp(fileName);
    }

    /** That of its file, or of its folder when it has several. */
    @Override
    public String name() {
        Path folderName = folder().toAbsolutePath().normalize().getFileName();
        if (files.size() > 1 && folderName != null) {
            return folderName.toString();
        }
        return files.get(0).getFileName().toString().replaceFirst("(?i)(?<=.)\\.psyh?$", "");
    }

    @Override
    public Path defaultOutput() {
        return folder().resolve(OUTPUT_FOLDER);
    }

    /** The user's C code: what lies beside the PsyC files. */
    public HostFiles host(Settings settings) {
        List<Path> folders = files.stream().map(Units::folderOf).distinct().toList();
        return new HostFiles(
                outlines(folders, ApplicationFiles::isHostSource),
                outlines(folders, name -> name.endsWith(".h")),
                folders,
                settings.includeFolders(),
                settings.defines());
    }

    /** What Tactus has generated into the program's own folder is not the user's code. */
    private static List<HostSource> outlines(List<Path> folders, Predicate<String> wanted) {
        return folders.stream()
                .flatMap(folder -> {
                    Set<String> generated = new OutputFolder(folder).generatedNames();
                    return Units.filesIn(folder, wanted.and(name -> !generated.contains(name))).stream();
                })
                .filter(Files::isRegularFile)
                .map(ApplicationFiles::outline)
                .toList();
    }

    private static HostSource outline(Path file) {
        try {
            return HostSource.of(TextFiles.read(file));
        } catch (DiagnosticException e) {
            // The file is linked all the same, and the compiler reads it or says why it cannot.
            return HostSource.of(new SourceFile(file, ""));
        }
    }
}
