package org.tactus.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.tactus.analysis.flow.DataFlows;
import org.tactus.analysis.psyc.ChainLatency;
import org.tactus.analysis.psyc.Latency;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.program.Application;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.DeepStack;
import org.tactus.core.program.SystemModel;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Chain;
import org.tactus.core.psyc.TemporalVariable;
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

    /** Prints the latencies of a chain of agents or of variables. A mode is written {@code AGENT.NAME}. */
    public void printChain(CheckedProgram program, List<String> written, List<String> modeNames) throws IOException {
        if (program instanceof SystemModel system
                && system.tasks() != null
                && (system.deployment() == null
                        || system.tasks().tasks().stream().anyMatch(task -> written.contains(task.name())))) {
            if (!modeNames.isEmpty()) {
                throw new UsageException("only a chain of PsyC has modes");
            }
            TaskChainReport.print(system, written, this, output);
            return;
        }
        Application application = applicationOf(program);
        List<Chain.Mode> modes = modeNames.stream()
                .map(name -> modeNamed(application, name.strip()))
                .toList();
        List<Latency> figures;
        try {
            Chain chain =
                    chainNamed(application, written.stream().map(String::strip).toList(), modes);
            figures = latencies(chain, new DataFlows(application));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--chain: " + e.getMessage());
        }
        print("", figures);
        Optional<Latency> unknown = figures.stream().filter(Latency::isUnknown).findFirst();
        if (unknown.isPresent()) {
            throw Problem.LATENCY_UNKNOWN
                    .at(
                            unknown.get().cause().orElseThrow().place(),
                            unknown.get().why())
                    .toException();
        }
        explain("", figures);
    }

    private static Chain chainNamed(Application application, List<String> names, List<Chain.Mode> modes) {
        Map<String, TemporalVariable> variables = new LinkedHashMap<>();
        application.temporals().forEach(variable -> variables.put(variable.name(), variable));
        Set<String> agents = application.agents().stream().map(Agent::name).collect(Collectors.toSet());
        if (!Chain.namesVariables(names, agents::contains, variables::containsKey)) {
            return Chain.ofAgents(
                    names.stream()
                            .map(name -> Programs.agentNamed(application, name))
                            .toList(),
                    modes);
        }
        for (String name : names) {
            if (!variables.containsKey(name)) {
                throw new IllegalArgumentException(
                        agents.contains(name)
                                ? Chain.mixedIn(name)
                                : "there is no temporal variable '" + name + "'; the variables are "
                                        + variables.keySet());
            }
        }
        return Chain.ofVariables(application, names.stream().map(variables::get).toList(), modes);
    }

    private static Chain.Mode modeNamed(Application application, String name) {
        String[] parts = name.split("\\.", -1);
        if (parts.length != 2) {
            throw new UsageException("--in: write a mode as AGENT.BODY or AGENT.LABEL, not as '" + name + "'");
        }
        Agent agent = Programs.agentNamed(application, parts[0]);
        return Chain.Mode.of(agent, parts[1])
                .orElseThrow(() -> new UsageException("--in: " + agent.name() + " has no body or label '" + parts[1]
                        + "'; it has " + Chain.Mode.namesIn(agent)));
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
        DataFlows flows = new DataFlows(application);
        for (Agent writer : application.agents()) {
            for (Agent reader : application.agents()) {
                if (writer != reader && writer.source().equals(reader.source()) && Chain.joins(writer, reader)) {
                    String names = writer.name() + "," + reader.name();
                    try {
                        List<Latency> figures = latencies(Chain.ofAgents(List.of(writer, reader), List.of()), flows);
                        print(names + " ", figures);
                        explain(names + ": ", figures);
                    } catch (IllegalArgumentException e) {
                        output.notice(names + ": " + e.getMessage());
                    }
                }
            }
        }
        output.notice("for schedulability and requirements, analyze a .tsys file that imports this application");
    }

    /** Returns the reaction time and the data age. */
    private List<Latency> latencies(Chain chain, DataFlows flows) {
        return DeepStack.call(() -> {
            ChainLatency latency =
                    new ChainLatency(chain, flows, chain.agents().get(0).place(), this);
            return List.of(latency.maxReaction(), latency.maxAge());
        });
    }

    private void print(String prefix, List<Latency> figures) throws IOException {
        output.out().write(prefix + "max_reaction=" + figures.get(0) + " max_age=" + figures.get(1) + "\n");
        output.out().flush();
    }

    private void explain(String prefix, List<Latency> figures) {
        figures.stream()
                .map(figure -> figure.isBounded() ? figure.proviso() : figure.why())
                .filter(Objects::nonNull)
                .distinct()
                .forEach(why -> output.notice(prefix + why));
    }
}
