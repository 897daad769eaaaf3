package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tactus.core.model.Compiled;
import org.tactus.core.system.SystemModel;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.time.Source;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus run}. */
@Command(
        name = "run",
        description = "Generates C, compiles it with $CC and the .c files beside the program, and runs it.")
final class RunCommand extends TraceCommand {
    /** A process that a signal ended has this plus the signal's number as its status. */
    private static final int SIGNALLED = 128;

    private static final int MOST_SLOWDOWN = 1_000_000;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "Where it runs: sim, in virtual time, or posix, in real time.")
    String port = "sim";

    @Option(
            names = "--tick",
            paramLabel = "TIME",
            description = "For posix, how long a tick of the first source lasts (default: as declared).")
    String tick;

    @Option(
            names = "--action-timeout",
            paramLabel = "SECONDS",
            description = "Stops an action that runs longer (default: 10; 0 never does).")
    int actionTimeout = 10;

    @Option(
            names = "--slowdown",
            paramLabel = "N",
            description = "For posix, runs actors and controllers N times slower than real time.")
    Integer slowdown;

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int trace(Unit unit, Compiled compiled, Experiment experiment) throws IOException {
        if (compiled instanceof SystemModel system && system.world() != null) {
            throw new UsageException(
                    "plants, threads, connections, faults and mixed controllers have no C; use 'tactus simulate'");
        }
        if (!port.equals("sim") && !isRealTime()) {
            throw new UsageException("there is no port '" + port + "' to run on; the ports are: sim, posix");
        }
        if (tick != null && !isRealTime()) {
            throw new UsageException("--tick is for --port posix");
        }
        List<String> options = isRealTime() ? realTimeOptions(experiment) : experiment.portOptions(actionTimeout);
        if (actionTimeout < 0) {
            throw new UsageException("--action-timeout takes a count of seconds");
        }
        TaskSet nodes = isRealTime() && experiment instanceof SystemExperiment tasks
                ? tasks.system().tasks()
                : null;
        if (nodes == null ? slowdown != null : tick != null) {
            throw new UsageException(
                    "with --port posix, --tick is for PsyC, and --slowdown for actors and controllers");
        }
        try (Scratch scratch = new Scratch(terminal)) {
            Compilation compilation = new Compilation(
                    compiled, new Pipeline(settings()).hostOf(unit, compiled), isRealTime(), scratch, terminal);
            Path table = Files.writeString(scratch.folder().resolve("inputs.csv"), experiment.plainInputs());
            List<List<String>> commands = new ArrayList<>();
            for (int node = 0; node < (nodes == null ? 1 : nodes.nodes().size()); node++) {
                String program = scratch.folder().resolve("program" + node).toString();
                if (!compilation.link(program, nodes == null ? List.of() : List.of("-DTACTUS_NODE=" + node))) {
                    terminal.complain(
                            "the C compiler refused the program; what the program does not declare must come from a"
                                    + " header and a .c file beside it");
                    return Terminal.MODEL_ERROR;
                }
                commands.add(Stream.concat(Stream.of(program, "--inputs", table.toString()), options.stream())
                        .toList());
            }
            return statusOf(
                    nodes == null
                            ? scratch.execute(commands.get(0), traceOf(compiled))
                            : NodeRun.run(nodes, commands, scratch, terminal.out()));
        }
    }

    private int statusOf(int status) {
        if (status > Terminal.USAGE_ERROR) {
            terminal.complain("the program stopped with "
                    + (status > SIGNALLED ? "signal " + (status - SIGNALLED) : "status " + status));
            return Terminal.MODEL_ERROR;
        }
        return status;
    }

    private boolean isRealTime() {
        return port.equals("posix");
    }

    private List<String> realTimeOptions(Experiment experiment) {
        if (experiment instanceof SystemExperiment tasks) {
            if (slowdown != null && (slowdown < 1 || slowdown > MOST_SLOWDOWN)) {
                throw new UsageException("--slowdown takes a factor from 1 to " + MOST_SLOWDOWN);
            }
            return List.of(
                    "--until",
                    PhysicalTime.seconds(tasks.end()),
                    "--slowdown",
                    slowdown == null ? "1" : slowdown.toString());
        }
        if (!(experiment instanceof PsycExperiment psyc)) {
            throw new UsageException("the posix port runs PsyC and systems; put this Argos program under a controller");
        }
        Source source = psyc.application().firstSource();
        long declared = source == null ? 1 : source.tickNanoseconds();
        long nanoseconds = tick == null ? declared : PhysicalTime.tickLength(tick);
        if (nanoseconds == 0) {
            throw new UsageException(
                    tick == null
                            ? "source '" + source.name()
                                    + "' has no tick length; declare one, or give one as in --tick 1ms"
                            : "--tick takes a whole number of nanoseconds, written as in 1ms or 250us");
        }
        return List.of("--until", Long.toString(psyc.end()), "--tick-ns", Long.toString(nanoseconds));
    }
}
