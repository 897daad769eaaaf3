package org.tactus.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.tactus.codegen.host.HostFiles;
import org.tactus.codegen.host.HostSource;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;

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

    static boolean isHostHeader(String fileName) {
        return fileName.matches(".*\\.(h|hh|hpp|hxx)");
    }

    static boolean isHostSource(String fileName) {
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

    /** Returns the user's C code, which lies beside the PsyC files or is named by the settings. */
    public HostFiles host(Settings settings, Function<Path, SourceFile> reader) {
        return new HostSearch(settings, reader)
                .filesAround(FileIdentity.distinct(
                        files.stream().map(Units::folderOf).toList()));
    }
}
