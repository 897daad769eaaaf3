package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.tactus.core.psyc.Application;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.Checked;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Settings;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads PsyC programs. */
abstract class ProgramCommand implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description =
                    "A .psy file, or a folder. Files named together are one application, as are those of one folder.")
    List<Path> paths;

    @Option(names = "--strict", description = "Applies the stricter rules of RR-9506.")
    boolean strict;

    @Option(names = "-I", paramLabel = "DIR", description = "Adds a folder to search for headers.")
    List<Path> includeFolders = new ArrayList<>();

    @Option(names = "-D", paramLabel = "NAME[=VALUE]", description = "Defines a macro for the C compiler.")
    List<String> defines = new ArrayList<>();

    ProgramCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Settings settings() {
        for (String define : defines) {
            if (!define.matches("(?s)[A-Za-z_]\\w*([=(].*)?")) {
                throw new UsageException("-D takes NAME or NAME=VALUE, not '" + define + "'");
            }
        }
        return new Settings(strict, includeFolders, defines);
    }

    /** Work on a checked application, which yields an exit code. */
    interface Work {
        int run(ApplicationFiles files, Application application) throws IOException;
    }

    /** Checks the one application that the paths name, and goes on if it has no errors. */
    int withApplication(Work work) throws IOException {
        List<ApplicationFiles> found = ApplicationFiles.find(paths);
        if (found.size() > 1) {
            String names = found.stream().map(each -> each.folder().toString()).collect(Collectors.joining(", "));
            throw new UsageException("there are several applications here (" + names + "); name one");
        }
        Checked checked = new Pipeline(settings()).check(found.get(0));
        int status = terminal.report(checked.diagnostics());
        return checked.application().isEmpty()
                ? status
                : work.run(found.get(0), checked.application().get());
    }
}
