package org.tactus.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Progress;
import org.tactus.run.AnalysisReport;
import org.tactus.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus analyze}. */
@Command(
        name = "analyze",
        description = "Decides the schedulability and the requirements of a system, or prints the latencies of chains.")
final class AnalyzeCommand extends ProgramCommand {
    @Option(
            names = "--chain",
            paramLabel = "A,B,C",
            description = "Temporal variables, each of which is computed from the one before, or agents, each of which"
                    + " consults a variable of the one before. Prints their latencies in ticks of their source.")
    String chain;

    @Option(
            names = "--in",
            paramLabel = "AGENT.MODE",
            split = ",",
            description =
                    "With --chain, counts only the runs that stay in these bodies or take these labelled advances.")
    List<String> modes = new ArrayList<>();

    private final AnalysisReport report;

    AnalyzeCommand(Terminal terminal) {
        super(terminal);
        report = new AnalysisReport(terminal);
    }

    @Override
    Progress progress() {
        return report;
    }

    @Override
    public Integer call() throws IOException {
        if (chain == null && !modes.isEmpty()) {
            throw new UsageException("--in limits a chain, so it needs --chain");
        }
        return withProgram((unit, program) -> {
            if (chain == null) {
                report.print(program);
            } else {
                report.printChain(program, List.of(chain.split(",", -1)), modes);
            }
            return Terminal.SUCCESS;
        });
    }
}
