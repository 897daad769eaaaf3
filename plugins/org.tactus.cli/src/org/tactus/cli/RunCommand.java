package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Unit;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.time.Source;
import org.tactus.run.CompiledRun;
import org.tactus.run.Experiment;
import org.tactus.run.PsycExperiment;
import org.tactus.run.SystemExperiment;
import org.tactus.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus run}. */
@Command(
        name = "run",
        description = "Generates C, compiles it with $CC and the .c files beside the program, and runs it.")
final class RunCommand extends TraceCommand {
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
    int actionTimeout = CompiledRun.ACTION_TIMEOUT;

    @Option(
            names = "--slowdown",
            paramLabel = "N",
            description = "For posix, runs actors and controllers N times slower than real time.")
    Integer slowdown;

    @Option(
            names = "--measurements",
            paramLabel = "FILE",
            description = "For posix, writes the longest execution time of each action of PsyC to this file.")
    Path measurements;

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int trace(Unit unit, CheckResult checked, Experiment experiment) throws IOException {
        CompiledRun run = new CompiledRun(new Pipeline(settings()), unit, checked, terminal.tools());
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
        boolean hasNodes = isRealTime() && experiment instanceof SystemExperiment;
        if (hasNodes ? tick != null : slowdown != null) {
            throw new UsageException(
                    "with --port posix, --tick is for PsyC, and --slowdown for actors and controllers");
        }
        if (measurements != null) {
            if (!isRealTime() || hasNodes) {
                throw new UsageException("--measurements is for PsyC with --port posix");
            }
            options = new ArrayList<>(options);
            options.addAll(
                    List.of("--measurements", measurements.toAbsolutePath().toString()));
        }
        return switch (run.trace(experiment, new CompiledRun.Port(isRealTime(), options), terminal)) {
            case SUCCESS -> Terminal.SUCCESS;
            case PROGRAM_FAILED -> Terminal.MODEL_ERROR;
            case WRONG_USE -> Terminal.USAGE_ERROR;
        };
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
