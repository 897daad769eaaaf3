package org.tactus.compiler;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tactus.codegen.host.HostFiles;
import org.tactus.codegen.host.HostSource;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.OutputFolder;

/** The PsyC files that make up one application. */
public record ApplicationFiles(List<Path> files) implements Unit {
    public static boolean isProgram(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".psy");
    }

    public static boolean isHeader(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".psyh");
    }

    public static boolean isHostFile(String fileName) {
        return isHostSource(fileName) || isHostHeader(fileName);
    }

    private static boolean isHostHeader(String fileName) {
        return fileName.matches(".*\\.(h|hh|hpp|hxx)");
    }

    private static boolean isHostSource(String fileName) {
        return fileName.endsWith(".c") || HostSource.isCpp(fileName);
    }

    /** Returns the name of the application's file, or the name of the folder when there are several files. */
    @Override
    public String name() {
        Path folderName = FileIdentity.absolute(folder()).getFileName();
        if (files.size() > 1 && folderName != null) {
            return folderName.toString();
        }
        return files.get(0).getFileName().toString().replaceFirst("(?i)(?<=.)\\.psyh?$", "");
    }

    @Override
    public Path defaultOutput() {
        return folder().resolve(OUTPUT_FOLDER);
    }

    /** Returns the user's C code, which lies beside the PsyC files. */
    public HostFiles host(Settings settings, Function<Path, SourceFile> reader) {
        List<Path> folders =
                FileIdentity.distinct(files.stream().map(Units::folderOf).toList());
        return new HostFiles(
                outlines(folders, ApplicationFiles::isHostSource, reader),
                outlines(folders, ApplicationFiles::isHostHeader, reader),
                folders,
                settings.includeFolders(),
                settings.defines());
    }

    /** Outlines the wanted files in some folders. Files that Tactus has generated there are left out. */
    private static List<HostSource> outlines(
            List<Path> folders, Predicate<String> wanted, Function<Path, SourceFile> reader) {
        List<Path> files = folders.stream()
                .flatMap(folder -> {
                    Set<String> generated = new OutputFolder(folder).generatedNames();
                    return Units.filesIn(folder, wanted.and(name -> !generated.contains(name))).stream();
                })
                .filter(Files::isRegularFile)
                .toList();
        return FileIdentity.distinct(files).stream()
                .map(file -> outline(file, reader))
                .toList();
    }

    private static HostSource outline(Path file, Function<Path, SourceFile> reader) {
        try {
            return HostSource.of(new SourceFile(file, reader.apply(file).text()));
        } catch (DiagnosticException e) {
            // The file is still linked. The C compiler either reads the file or says why it cannot.
            return HostSource.of(new SourceFile(file, ""));
        }
    }
}
