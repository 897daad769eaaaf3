package org.tactus.cli;

import java.io.IOException;
import java.util.List;
import org.tactus.core.diagnostics.Progress;
import org.tactus.run.AnalysisReport;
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
            description =
                    "Agents, each of which consults a variable of the one before. Prints their latencies in ticks of their source.")
    String chain;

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
        return withProgram((unit, program) -> {
            if (chain == null) {
                report.print(program);
            } else {
                report.printChain(program, List.of(chain.split(",", -1)));
            }
            return Terminal.SUCCESS;
        });
    }
}
