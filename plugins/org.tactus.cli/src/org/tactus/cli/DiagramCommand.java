package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.TextFiles;
import org.tactus.core.model.Compiled;
import org.tactus.core.trace.InputTable;
import org.tactus.diagram.Graphs;
import org.tactus.diagram.Kind;
import org.tactus.diagram.draw.SceneDrawing;
import org.tactus.diagram.draw.SvgFile;
import org.tactus.diagram.scene.Arrangement;
import org.tactus.diagram.timeline.Timeline;
import org.tactus.diagram.timeline.TimelineDrawing;
import org.tactus.diagram.timeline.Timelines;
import org.tactus.ide.ArgosUnit;
import org.tactus.ide.Checked;
import org.tactus.ide.Pipeline;
import org.tactus.ide.editing.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus diagram}. */
@Command(name = "diagram", description = "Draws a program as SVG.")
final class DiagramCommand extends ProgramCommand {
    private static final int TIMELINE_WIDTH = 1400;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "For PsyC: dataflow (the default), clocks, bodies, agent. For Argos: automata (the default), mealy. For both: timed, timeline.")
    String kind;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.svg",
            description = "The picture (default: standard output).")
    Path output;

    @Option(names = "--agent", paramLabel = "NAME", description = "Draws only this agent, for bodies, agent and timed.")
    String agent;

    @Option(names = "--dark", description = "Draws on a dark ground.")
    boolean dark;

    @Option(
            names = "--until",
            paramLabel = "DATE",
            description = "The end of a timeline (default: a few rounds, and all inputs).")
    String until;

    @Option(names = "--inputs", paramLabel = "CSV", description = "The inputs of a timeline.")
    Path inputs;

    @Option(
            names = "--compiled",
            description = "Takes a PsyC timeline from the compiled C, for a program that needs its host functions.")
    boolean compiled;

    DiagramCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        return withChecked((unit, checked) -> {
            Kind chosen = kindFor(unit instanceof ArgosUnit ? Language.ARGOS : Language.PSYC);
            String title = chosen.title + " of " + unit.name();
            if (chosen != Kind.TIMELINE) {
                requireAgent(checked.program().orElseThrow());
                write(Pipeline.onDeepStack(() -> new SceneDrawing(Arrangement.of(
                                Graphs.of(chosen, checked, agent), Set.of(), checked.subject(), () -> false))
                        .toSvg(title, dark)));
                return Terminal.SUCCESS;
            }
            Timeline timeline = timeline(checked);
            // Up to a fault, it shows how the program got there.
            if (timeline.stop().isEmpty() || timeline.end() > 1) {
                write(TimelineDrawing.whole(timeline, TIMELINE_WIDTH).toSvg(title, dark));
            }
            int status = terminal.report(timeline.stop().stream().toList());
            if (timeline.stop()
                    .filter(stop -> stop.problem() == Problem.NEEDS_HOST)
                    .isPresent()) {
                terminal.complain("with --compiled, the timeline comes from the compiled C");
            }
            return status;
        });
    }

    private Kind kindFor(Language language) {
        List<Kind> kinds = Kind.of(language);
        return kinds.stream()
                .filter(each -> kind == null || each.toString().equals(kind))
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "there is no diagram '" + kind + "' of this program; its kinds are " + kinds));
    }

    private void requireAgent(Compiled program) {
        if (agent != null) {
            agentNamed(program, agent);
        }
    }

    private Timeline timeline(Checked checked) {
        List<InputTable.Row> rows = inputs == null ? List.of() : InputTable.read(TextFiles.read(inputs));
        try {
            return Pipeline.onDeepStack(
                    () -> Timelines.of(checked, rows, until, compiled ? this::runUntil : null, () -> false));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--until: " + e.getMessage());
        }
    }

    private String runUntil(long end) {
        List<String> arguments = new ArrayList<>(List.of("--until=" + end));
        preprocessor.includeFolders.forEach(folder -> arguments.add("-I=" + folder));
        preprocessor.defines.forEach(define -> arguments.add("-D=" + define));
        Optional.ofNullable(inputs).ifPresent(table -> arguments.add("--inputs=" + table));
        arguments.add("--");
        paths.forEach(path -> arguments.add(path.toString()));
        try {
            return CompiledTrace.of(arguments, terminal.environment(), () -> false);
        } catch (IOException e) {
            throw new UsageException("the compiled program failed:\n" + e.getMessage());
        }
    }

    private void write(String svg) throws IOException {
        if (output == null) {
            terminal.out().write(svg);
        } else {
            SvgFile.write(output, svg);
        }
    }
}
