package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Unit;
import org.tactus.run.Experiment;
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

    abstract int trace(Unit unit, CheckResult checked, Experiment experiment) throws IOException;

    @Override
    public Integer call() throws IOException {
        return withChecked((unit, checked) ->
                trace(unit, checked, Experiment.of(checked.program().orElseThrow(), inputs, until, terminal::report)));
    }
}
