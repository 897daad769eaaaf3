package org.tactus.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.tactus.analysis.psyc.ChainLatency;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.program.Application;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.DeepStack;
import org.tactus.core.program.SystemModel;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Handover;
import org.tactus.core.system.Finding;

/** Prints the findings of a system or the latencies of an application, and reports the progress of a long analysis. */
public final class AnalysisReport implements Progress {
    private final RunOutput output;
    private long quietUntil;

    public AnalysisReport(RunOutput output) {
        this.output = output;
    }

    /** Prints at most one line a second. When nobody is left to read the lines, the analysis stops. */
    @Override
    public void report(String what) {
        if (quietUntil == 0 || System.nanoTime() - quietUntil > 0) {
            quietUntil = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
            output.notice(what);
        }
        if (output.err().checkError()) {
            throw new CancellationException();
        }
    }

    /**
     * Prints the findings of a system, or the latencies between each two agents of an application that share a
     * variable.
     */
    public void print(CheckedProgram program) throws IOException {
        if (program instanceof SystemModel system) {
            print(system.findings());
        } else {
            printNeighbours(applicationOf(program));
        }
    }

    public void printChain(CheckedProgram program, List<String> names) throws IOException {
        if (program instanceof SystemModel system
                && system.tasks() != null
                && (system.deployment() == null
                        || system.tasks().tasks().stream().anyMatch(task -> names.contains(task.name())))) {
            TaskChainReport.print(system.tasks(), names, this, output);
            return;
        }
        Application application = applicationOf(program);
        List<Agent> agents = names.stream()
                .map(name -> Programs.agentNamed(application, name.strip()))
                .toList();
        try {
            output.out().write(latencies(agents));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--chain: " + e.getMessage());
        }
    }

    private static Application applicationOf(CheckedProgram program) {
        return program.psycApplication()
                .orElseThrow(() -> new UsageException("analyze takes a system, or for a chain a PsyC application"));
    }

    private void print(List<Finding> findings) throws IOException {
        for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            output.out()
                    .write((i + 1) + ". " + finding.subject() + (finding.holds() ? " holds\n   " : " FAILS\n   ")
                            + finding.text() + "\n");
        }
        if (findings.isEmpty()) {
            output.notice("this system places nothing and requires nothing, so there is nothing to decide");
        }
    }

    private void printNeighbours(Application application) throws IOException {
        for (Agent writer : application.agents()) {
            for (Agent reader : application.agents()) {
                if (writer != reader && !Handover.between(writer, reader).isEmpty()) {
                    output.out().write(writer.name() + "," + reader.name() + " " + latencies(List.of(writer, reader)));
                }
            }
        }
        output.notice("for schedulability and requirements, analyze a .tsys file that imports this application");
    }

    private String latencies(List<Agent> agents) {
        return DeepStack.call(() -> {
            ChainLatency latency = new ChainLatency(agents, agents.get(0).place(), this);
            return "max_reaction=" + latency.maxReaction() + " max_age=" + latency.maxAge() + "\n";
        });
    }
}
