package org.tactus.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.tactus.codegen.c.HostFiles;

/** The PsyC files that make up one application. */
public record ApplicationFiles(List<Path> files) implements Unit {
    public static boolean isProgram(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".psy");
    }

    public static boolean isHeader(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".psyh");
    }

    public static boolean isHostFile(String fileName) {
        return fileName.endsWith(".c") || fileName.endsWith(".h");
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
        Function<String, List<Path>> ending = suffix -> folders.stream()
                .flatMap(folder -> Units.filesIn(folder, name -> name.endsWith(suffix)).stream())
                .toList();
        return new HostFiles(
                ending.apply(".c"), ending.apply(".h"), folders, settings.includeFolders(), settings.defines());
    }
}
