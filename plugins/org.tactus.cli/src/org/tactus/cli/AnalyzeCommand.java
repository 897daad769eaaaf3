package org.tactus.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.tactus.analysis.psyc.ChainLatency;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.Handover;
import org.tactus.core.psyc.Task;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Finding;
import org.tactus.core.system.SystemModel;
import org.tactus.ide.Pipeline;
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

    private long quietUntil;

    AnalyzeCommand(Terminal terminal) {
        super(terminal);
    }

    /** A line a second at most. With nobody left to read them, the work stops. */
    @Override
    Progress progress() {
        return what -> {
            if (quietUntil == 0 || System.nanoTime() - quietUntil > 0) {
                quietUntil = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
                terminal.complain(what);
            }
            if (terminal.err().checkError()) {
                throw new CancellationException();
            }
        };
    }

    @Override
    public Integer call() throws IOException {
        return withProgram((unit, program) -> {
            if (chain == null && program instanceof SystemModel system) {
                print(system.findings());
                return Terminal.SUCCESS;
            }
            Application application = Deployment.applicationOf(program)
                    .orElseThrow(() -> new UsageException("analyze takes a system, or for a chain a PsyC application"));
            if (chain == null) {
                printNeighbours(application);
                return Terminal.SUCCESS;
            }
            List<Task> agents = Arrays.stream(chain.split(",", -1))
                    .map(name -> agentNamed(application, name.strip()))
                    .toList();
            try {
                terminal.out().write(latencies(agents));
            } catch (IllegalArgumentException e) {
                throw new UsageException("--chain: " + e.getMessage());
            }
            return Terminal.SUCCESS;
        });
    }

    private void print(List<Finding> findings) throws IOException {
        for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            terminal.out()
                    .write((i + 1) + ". " + finding.subject() + (finding.holds() ? " holds\n   " : " FAILS\n   ")
                            + finding.text() + "\n");
        }
        if (findings.isEmpty()) {
            terminal.complain("this system places nothing and requires nothing, so there is nothing to decide");
        }
    }

    private void printNeighbours(Application application) throws IOException {
        for (Task writer : application.agents()) {
            for (Task reader : application.agents()) {
                if (writer != reader && !Handover.between(writer, reader).isEmpty()) {
                    terminal.out()
                            .write(writer.name() + "," + reader.name() + " " + latencies(List.of(writer, reader)));
                }
            }
        }
        terminal.complain("for schedulability and requirements, analyze a .tsys file that imports this application");
    }

    private String latencies(List<Task> agents) {
        return Pipeline.onDeepStack(() -> {
            ChainLatency latency = new ChainLatency(agents, agents.get(0).place(), progress());
            return "max_reaction=" + latency.maxReaction() + " max_age=" + latency.maxAge() + "\n";
        });
    }
}
