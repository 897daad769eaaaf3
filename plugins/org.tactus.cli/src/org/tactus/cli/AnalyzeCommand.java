package org.tactus.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.tactus.analysis.psyc.ChainLatency;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.Task;
import org.tactus.ide.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus analyze}. */
@Command(name = "analyze", description = "Prints the latencies of a chain of agents, in ticks of their source.")
final class AnalyzeCommand extends ProgramCommand {
    @Option(
            names = "--chain",
            required = true,
            paramLabel = "A,B,C",
            description = "Agents, each of which consults a variable of the one before.")
    String chain;

    AnalyzeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        return withProgram((unit, program) -> {
            if (!(program instanceof Application application)) {
                throw new UsageException("analyze takes a PsyC application");
            }
            List<Task> agents = Arrays.stream(chain.split(",", -1))
                    .map(name -> agentNamed(application, name.strip()))
                    .toList();
            try {
                terminal.out().write(Pipeline.onDeepStack(() -> {
                    ChainLatency latency = new ChainLatency(agents);
                    return "max_reaction=" + latency.maxReaction() + " max_age=" + latency.maxAge() + "\n";
                }));
            } catch (IllegalArgumentException e) {
                throw new UsageException("--chain: " + e.getMessage());
            }
            return Terminal.SUCCESS;
        });
    }
}
