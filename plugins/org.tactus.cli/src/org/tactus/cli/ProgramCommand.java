package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.io.TextFiles;
import org.tactus.core.model.Compiled;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.Task;
import org.tactus.core.system.Deployment;
import org.tactus.ide.Checked;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Settings;
import org.tactus.ide.SystemUnit;
import org.tactus.ide.Unit;
import org.tactus.ide.Units;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads programs. */
abstract class ProgramCommand implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description =
                    "A .psy, .argos or .tsys file, or a folder. PsyC files named together are one application, as are those of one folder.")
    List<Path> paths;

    @Option(names = "--strict", description = "Applies the stricter rules of RR-9506.")
    boolean strict;

    @Mixin
    PreprocessorOptions preprocessor;

    ProgramCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Settings settings() {
        return preprocessor.settings(strict);
    }

    Progress progress() {
        return Progress.UNHEARD;
    }

    /** Whether a folder with one system stands for that, and not for the programs beside it. */
    boolean takesSystems() {
        return true;
    }

    /** Work on a checked program, which yields an exit code. */
    interface Work {
        int run(Unit unit, Compiled program) throws IOException;
    }

    /** The same, for work that also needs the text. */
    interface WorkOnText {
        int run(Unit unit, Checked checked) throws IOException;
    }

    static Task agentNamed(Compiled program, String name) {
        List<Task> agents =
                Deployment.applicationOf(program).map(Application::agents).orElse(List.of());
        return agents.stream()
                .filter(agent -> agent.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("there is no agent '" + name + "'; the agents are "
                        + agents.stream().map(Task::name).toList()));
    }

    static void checkLimit(int limit) {
        if (limit < 1) {
            throw new UsageException("--limit takes a count of at least 1");
        }
    }

    /** Checks the one program that the paths name, and goes on if it has no errors. */
    int withProgram(Work work) throws IOException {
        return withChecked((unit, checked) -> work.run(unit, checked.program().orElseThrow()));
    }

    int withChecked(WorkOnText work) throws IOException {
        List<Unit> all = Units.find(paths);
        List<Unit> wanted = all.stream()
                .filter(unit -> unit instanceof SystemUnit == takesSystems())
                .toList();
        List<Unit> found = wanted.isEmpty() || paths.size() > 1 ? all : wanted;
        if (found.size() > 1) {
            String names = found.stream()
                    .map(each -> each.files().size() == 1 ? each.files().get(0) : each.folder())
                    .map(Path::toString)
                    .collect(Collectors.joining(", "));
            throw new UsageException("there are several programs here (" + names + "); name one");
        }
        Checked checked = new Pipeline(settings(), TextFiles::read, () -> false, progress()).check(found.get(0));
        int status = terminal.report(checked.diagnostics());
        return checked.program().isEmpty() ? status : Math.max(status, work.run(found.get(0), checked));
    }
}
