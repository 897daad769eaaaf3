package org.tactus.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.DeepStack;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Finding;
import org.tactus.core.trace.InputTable;
import org.tactus.diagram.Graphs;
import org.tactus.diagram.Kind;
import org.tactus.diagram.draw.SceneDrawing;
import org.tactus.diagram.draw.SvgFile;
import org.tactus.diagram.scene.Arrangement;
import org.tactus.diagram.timeline.Timeline;
import org.tactus.diagram.timeline.TimelineDrawing;
import org.tactus.diagram.timeline.Timelines;
import org.tactus.ide.Language;
import org.tactus.run.CompiledRun;
import org.tactus.run.Programs;
import org.tactus.run.UsageException;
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
                    "For PsyC: dataflow (the default), clocks, bodies, agent. For Argos: automata (the default), mealy. For a system: system (the default). For all: timed, timeline.")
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
            description = "Takes a PsyC timeline from the compiled C, for C that the simulator cannot run.")
    boolean compiled;

    @Option(
            names = "--witness",
            paramLabel = "N",
            description = "Draws as a timeline the witness of the finding that analyze numbers so.")
    Integer witness;

    DiagramCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean takesSystems() {
        return kind == null
                || Kind.of(Language.SYSTEM).stream()
                        .anyMatch(each -> each.toString().equals(kind));
    }

    @Override
    public Integer call() throws IOException {
        return withChecked((unit, checked) -> {
            Kind chosen = witness != null && kind == null
                    ? Kind.TIMELINE
                    : kindFor(Language.of(unit.files().get(0)));
            String title = chosen.title + " of " + unit.name();
            if (witness != null && chosen != Kind.TIMELINE) {
                throw new UsageException("--witness draws a timeline; leave --kind out");
            }
            if (chosen != Kind.TIMELINE) {
                requireAgent(checked.program().orElseThrow());
                write(DeepStack.call(() -> new SceneDrawing(Arrangement.of(
                                Graphs.of(chosen, checked, agent), Set.of(), checked.subject(), () -> false))
                        .toSvg(title, dark)));
                return Terminal.SUCCESS;
            }
            Timeline timeline = witness == null
                    ? timeline(unit, checked)
                    : witnessIn(checked.program().orElseThrow());
            terminal.err().append(timeline.remarks().printed()).flush();
            timeline.remarks().warnings().forEach(terminal::report);
            // A timeline that ends in a fault is still drawn, because it shows how the program reached the fault.
            if (timeline.stop().isEmpty() || timeline.end() > 1) {
                write(TimelineDrawing.whole(timeline, TIMELINE_WIDTH).toSvg(title, dark));
            }
            int status = terminal.report(timeline.stop().stream().toList());
            if (unit instanceof ApplicationFiles
                    && timeline.stop()
                            .filter(stop -> stop.problem() == Problem.NEEDS_HOST)
                            .isPresent()) {
                terminal.notice("with --compiled, the timeline comes from the compiled C");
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

    private void requireAgent(CheckedProgram program) {
        if (agent != null) {
            Programs.agentNamed(program, agent);
        }
    }

    private Timeline witnessIn(CheckedProgram program) {
        List<Finding> findings = program instanceof SystemModel system ? system.findings() : List.of();
        if (witness < 1
                || witness > findings.size()
                || findings.get(witness - 1).witness() == null) {
            throw new UsageException(
                    "there is no witness " + witness
                            + "; 'tactus analyze' numbers the findings of a system, and there is none for an actor, a controller, a transaction or an exclusion that holds");
        }
        return Timelines.of(findings.get(witness - 1).witness());
    }

    private Timeline timeline(Unit unit, CheckResult checked) {
        if (compiled && checked.program().orElseThrow() instanceof SystemModel) {
            throw new UsageException("--compiled takes a PsyC application, not a system");
        }
        List<InputTable.Row> rows = inputs == null ? List.of() : InputTable.read(TextFiles.read(inputs));
        try {
            CompiledRun run =
                    compiled ? new CompiledRun(new Pipeline(settings()), unit, checked, terminal.tools()) : null;
            return DeepStack.call(() -> Timelines.of(checked, rows, until, compiled ? run::events : null, () -> false));
        } catch (UncheckedIOException e) {
            throw new UsageException(
                    "the compiled program failed:\n" + e.getCause().getMessage());
        } catch (IllegalArgumentException e) {
            throw new UsageException("--until: " + e.getMessage());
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
