package org.tactus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tactus.compiler.Settings;
import org.tactus.core.settings.SourceSettings;
import org.tactus.run.UsageException;
import picocli.CommandLine.Option;

/** The options -I and -D, which work as they do in a C compiler. */
final class PreprocessorOptions {
    @Option(names = "-I", paramLabel = "DIR", description = "Adds a folder to search for headers.")
    List<Path> includeFolders = new ArrayList<>();

    @Option(
            names = "-D",
            paramLabel = "NAME[=VALUE]",
            description = "Defines a macro, for PsyC and for the C compiler.")
    List<String> defines = new ArrayList<>();

    Settings settings(boolean strict) {
        for (String define : defines) {
            if (!SourceSettings.isDefine(define)) {
                throw new UsageException("-D takes NAME or NAME=VALUE, not '" + define + "'");
            }
        }
        return new Settings(strict, includeFolders, defines);
    }
}
