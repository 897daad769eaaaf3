package org.tactus.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tactus.compiler.Settings;
import org.tactus.core.settings.HostSettings;
import org.tactus.core.settings.Library;
import org.tactus.core.settings.NamedPath;
import org.tactus.core.settings.SourceSettings;
import org.tactus.run.UsageException;
import picocli.CommandLine.Option;

/** The options -I and -D, which work as they do in a C compiler, and the options that name more of the user's C. */
final class PreprocessorOptions {
    @Option(names = "-I", paramLabel = "DIR", description = "Adds a folder to search for headers.")
    List<Path> includeFolders = new ArrayList<>();

    @Option(
            names = "-D",
            paramLabel = "NAME[=VALUE]",
            description = "Defines a macro, for PsyC and for the C compiler.")
    List<String> defines = new ArrayList<>();

    @Option(names = "--source", paramLabel = "PATH", description = "Adds a C file, or a folder of C files.")
    List<Path> sources = new ArrayList<>();

    @Option(names = "--library", paramLabel = "NAME|FILE", description = "Links a library.")
    List<String> libraries = new ArrayList<>();

    @Option(
            names = "--stand-in",
            paramLabel = "PATH",
            description = "Adds a C file or a folder that stands in for hardware in virtual time.")
    List<Path> standIns = new ArrayList<>();

    Settings settings(boolean strict) {
        for (String define : defines) {
            if (!SourceSettings.isDefine(define)) {
                throw new UsageException("-D takes NAME or NAME=VALUE, not '" + define + "'");
            }
        }
        return new Settings(strict, includeFolders, defines)
                .withHost(new HostSettings(
                        sources.stream().map(NamedPath::of).toList(),
                        libraries.stream().map(PreprocessorOptions::library).toList(),
                        standIns.stream().map(NamedPath::of).toList()));
    }

    private static Library library(String text) {
        try {
            return Library.of(text, () -> NamedPath.of(Path.of(text))).orElseThrow(() -> noLibrary(text));
        } catch (InvalidPathException e) {
            throw noLibrary(text);
        }
    }

    private static UsageException noLibrary(String text) {
        return new UsageException("--library takes " + Library.FORMS + ", not '" + text + "'");
    }
}
