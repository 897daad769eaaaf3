package org.tactus.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.tactus.core.argos.Reactor;
import org.tactus.core.argos.Scenario;
import org.tactus.core.io.TextFiles;
import org.tactus.core.model.Compiled;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.Stimuli;
import org.tactus.core.psyc.Stimulus;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.SystemModel;
import org.tactus.core.time.Dates;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.InputTable;
import org.tactus.ide.Unit;
import org.tactus.sim.plant.Sampling;
import picocli.CommandLine.Option;

/** A command that prints a trace. */
abstract class TraceCommand extends ProgramCommand {
    @Option(
            names = "--until",
            required = true,
            paramLabel = "DATE",
            description = "Stops before this date: a number, or a time such as 150ms.")
    String until;

    @Option(names = "--inputs", paramLabel = "CSV", description = "Values of the inputs, and ticks of further sources.")
    Path inputs;

    TraceCommand(Terminal terminal) {
        super(terminal);
    }

    abstract int trace(Unit unit, Compiled program, Experiment experiment) throws IOException;

    @Override
    public Integer call() throws IOException {
        return withProgram((unit, program) -> trace(unit, program, experiment(program)));
    }

    /** Where the trace of a program goes. */
    Writer traceOf(Compiled program) {
        return program instanceof SystemModel system && !system.runsByItself()
                ? new DatesInSeconds(
                        terminal.out(),
                        system.deployment().application().firstSource().tickNanoseconds())
                : terminal.out();
    }

    private Experiment experiment(Compiled program) {
        List<InputTable.Row> rows = inputs == null ? List.of() : InputTable.read(TextFiles.read(inputs));
        try {
            if (program instanceof Reactor reactor) {
                return new ArgosExperiment(reactor, Scenario.of(reactor, rows, until));
            }
            if (program instanceof SystemModel system && system.runsByItself()) {
                return new SystemExperiment(
                        system, SensorEvent.of(rows, system), SensorEvent.date(until, true), Sampling.NONE);
            }
            boolean isSystem = program instanceof SystemModel;
            Application application = Deployment.applicationOf(program)
                    .orElseThrow(() -> new UsageException("nothing runs in this system"));
            long end =
                    Dates.parse(isSystem ? PhysicalTime.ofSystemDate(until) : until, application.firstSource(), true);
            List<Stimulus> stimuli = Stimuli.of(isSystem ? InputTable.inSeconds(rows) : rows, application);
            terminal.report(Stimuli.silentSources(stimuli, application));
            return new PsycExperiment(application, stimuli, end);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--until: " + e.getMessage());
        }
    }
}
