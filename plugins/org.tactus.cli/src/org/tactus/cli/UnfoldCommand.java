package org.tactus.cli;

import java.io.IOException;
import org.tactus.core.flow.UnfoldingTable;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus unfold}. */
@Command(name = "unfold", description = "Prints each agent's actions over source ticks, with their constraints.")
final class UnfoldCommand extends ProgramCommand {
    @Option(names = "--limit", paramLabel = "N", description = "Shows at most N actions of each agent (default: 100).")
    int limit = 100;

    UnfoldCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean takesSystems() {
        return false;
    }

    @Override
    public Integer call() throws IOException {
        checkLimit(limit);
        return withProgram((unit, program) -> {
            if (!(program instanceof Application application)) {
                throw new UsageException("unfold takes a PsyC application; for Argos, see 'tactus mealy'");
            }
            for (Agent agent : application.agents()) {
                terminal.out()
                        .write((agent.index() == 0 ? "" : "\n") + String.join("\n", UnfoldingTable.lines(agent, limit))
                                + "\n");
            }
            return Terminal.SUCCESS;
        });
    }
}
