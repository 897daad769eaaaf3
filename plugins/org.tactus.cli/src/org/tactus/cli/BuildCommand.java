package org.tactus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tactus.compiler.Orphans;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Targets;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.io.FileIdentity;
import org.tactus.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code tactus build}, which generates the chosen targets for each program. */
@Command(
        name = "build",
        description = "Generates C and timed automata into src-gen/ beside the input, or where the settings say.")
final class BuildCommand extends ProgramCommand {
    @Option(
            names = "--target",
            split = ",",
            paramLabel = "TARGET",
            description =
                    "What to generate: c, uppaal, esterel, posix, cortex-m, fmu, simulink, xmi (default: c,uppaal).")
    List<String> targets = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Generates here instead. Several programs each get a folder in it.")
    Path output;

    @Option(
            names = "--explicit",
            description = "Gives the timed automaton of an Argos program a location for each state and latch.")
    boolean explicit;

    BuildCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Set<String> chosen = targets.stream().map(BuildCommand::target).collect(Collectors.toSet());
        Pipeline pipeline = new Pipeline(settings().building(chosen, explicit));
        List<Diagnostic> diagnostics = new ArrayList<>();
        try {
            foldersOf(Units.find(paths), pipeline)
                    .forEach((folder, unit) -> diagnostics.addAll(build(unit, folder, pipeline)));
        } catch (DiagnosticException e) {
            // A folder with no program left fails here, but may still hold old output, so the orphan check must run.
            diagnostics.add(e.diagnostic());
        }
        diagnostics.addAll(Orphans.around(paths, output));
        return terminal.report(diagnostics);
    }

    private List<Diagnostic> build(Unit unit, Path folder, Pipeline pipeline) {
        List<Diagnostic> diagnostics = new ArrayList<>(pipeline.build(unit, folder, terminal.tools()));
        try {
            Orphans.noteSource(unit, folder, diagnostics.stream().noneMatch(Diagnostic::isError));
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        return diagnostics;
    }

    private Map<Path, Unit> foldersOf(List<Unit> units, Pipeline pipeline) {
        Map<Path, Unit> byFolder = new LinkedHashMap<>();
        Set<FileIdentity> taken = new HashSet<>();
        for (Unit unit : units) {
            Path folder =
                    output == null ? pipeline.outputOf(unit) : units.size() == 1 ? output : output.resolve(unit.name());
            if (!taken.add(FileIdentity.of(folder))) {
                throw new UsageException("two programs would be generated into " + folder + "; build them one by one");
            }
            byFolder.put(FileIdentity.shortened(folder), unit);
        }
        return byFolder;
    }

    private static String target(String name) {
        if (!Targets.exists(name)) {
            throw new UsageException(
                    "there is no target '" + name + "' in this version; the targets are " + Targets.names());
        }
        return name;
    }
}
