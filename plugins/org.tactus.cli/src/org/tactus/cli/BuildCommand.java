package org.tactus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus build}. */
@Command(name = "build", description = "Generates C and a Makefile into src-gen/ beside the input.")
final class BuildCommand extends ProgramCommand {
    @Option(names = "--target", split = ",", paramLabel = "TARGET", description = "What to generate: c.")
    List<String> targets = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Generates here instead. Several applications each get a folder in it.")
    Path output;

    BuildCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        for (String target : targets) {
            if (!target.equals("c")) {
                throw new UsageException("there is no target '" + target + "' in this version; the targets are: c");
            }
        }
        List<ApplicationFiles> applications = ApplicationFiles.find(paths);
        Map<Path, ApplicationFiles> byFolder = new LinkedHashMap<>();
        for (ApplicationFiles files : applications) {
            Path folder = output == null
                    ? files.folder().resolve(ApplicationFiles.OUTPUT_FOLDER)
                    : applications.size() == 1 ? output : output.resolve(files.name());
            if (byFolder.putIfAbsent(folder.normalize(), files) != null) {
                throw new UsageException(
                        "two applications would be generated into " + folder + "; build them one by one");
            }
        }
        Pipeline pipeline = new Pipeline(settings());
        List<Diagnostic> diagnostics = new ArrayList<>();
        byFolder.forEach((folder, files) -> diagnostics.addAll(pipeline.build(files, folder)));
        return terminal.report(diagnostics);
    }
}
