package org.tactus.analysis.psyc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.analysis.flow.DataFlows;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Finding;
import org.tactus.core.system.FrameTable;
import org.tactus.core.system.Requirement;
import org.tactus.core.system.Witness;
import org.tactus.core.time.PhysicalTime;

/** Analyses the deployment of a PsyC application, reports what fails, and builds the cores' static tables. */
public final class DeploymentAnalysis {
    private final Diagnostics diagnostics;
    private final Progress progress;
    private final List<Finding> findings;

    /** Creates an analysis that adds its results to the given list of findings. */
    public DeploymentAnalysis(Diagnostics diagnostics, Progress progress, List<Finding> findings) {
        this.diagnostics = diagnostics;
        this.progress = progress;
        this.findings = findings;
    }

    /** Returns the deployment with its tables. */
    public Deployment run(Deployment deployment) {
        List<Deployment.Core> cores = deployment.cores().stream()
                .map(core -> core.loads().isEmpty() ? core : schedule(core))
                .toList();
        DataFlows flows = new DataFlows(deployment.application());
        deployment.requirements().forEach(requirement -> decide(requirement, flows));
        return deployment.with(cores);
    }

    private void decide(Requirement requirement, DataFlows flows) {
        try {
            Requirements.Verdict verdict = Requirements.decide(requirement, flows, progress);
            findings.add(verdict.finding());
            if (!verdict.finding().holds()) {
                diagnostics.report(
                        verdict.problem(),
                        requirement.place(),
                        verdict.finding().text());
            }
        } catch (DiagnosticException e) {
            findings.add(new Finding(
                    requirement.toString(), false, "it is not known: " + e.getMessage(), requirement.place(), null));
            diagnostics.add(e.diagnostic());
        }
    }

    private Deployment.Core schedule(Deployment.Core core) {
        Schedulability test = new Schedulability(core, progress);
        Schedulability.Verdict verdict = test.decide();
        String why = test.hasOneSource() ? "its timing takes too long to repeat" : "its agents are on several sources";
        String weaker = "a test that is only sufficient, as " + why;
        if (!verdict.fits()) {
            refuse(core, verdict, weaker);
            return core;
        }
        String fits = "all actions fit, by " + (verdict.isExact() ? "the exact demand test" : weaker) + "; ";
        FrameTable table = core.wantsTable() ? tableOf(core) : null;
        findings.add(new Finding(
                "core " + core.name(),
                true,
                fits + (table == null ? "it runs the earliest deadline first" : describe(table)),
                core.place(),
                table == null ? null : witnessOf(core, table)));
        return core.with(table);
    }

    private void refuse(Deployment.Core core, Schedulability.Verdict verdict, String weaker) {
        Overload overload = verdict.overload();
        String text;
        if (verdict.isExact()) {
            text = "the window from " + PhysicalTime.decimal(overload.start()) + " to "
                    + PhysicalTime.decimal(overload.end()) + " can have " + overload.describe();
        } else if (overload == null) {
            text = "neither the exact test nor the sufficient one comes to an end within the limits";
        } else {
            text = "by " + weaker + ", a window of " + PhysicalTime.decimal(overload.length()) + " may have "
                    + overload.describe();
        }
        diagnostics.report(
                verdict.isExact() ? Problem.OVERLOAD : Problem.SCHEDULE_UNPROVED, core.place(), core.name(), text);
        findings.add(new Finding(
                "core " + core.name(), false, text, core.place(), overload == null ? null : overload.witness(core)));
    }

    private FrameTable tableOf(Deployment.Core core) {
        try {
            FrameTable table = TableBuilder.build(core, progress);
            Optional<String> fault = TableVerifier.faultOf(table, core);
            if (fault.isPresent()) {
                throw new TableBuilder.NoTable("the verifier refuses its table, as " + fault.get());
            }
            return table;
        } catch (TableBuilder.NoTable e) {
            diagnostics.report(Problem.NO_TABLE, core.place(), core.name(), e.getMessage());
            return null;
        }
    }

    private static String describe(FrameTable table) {
        long loop = table.end() - table.loopStart();
        long kept = IntStream.range(table.transientFrames(), table.frames().size())
                .filter(i -> table.frames().get(i).agent() != null)
                .mapToLong(i -> table.frames().get(i).end() - table.startOf(i))
                .sum();
        int count = table.frames().size() - table.transientFrames();
        return "its table "
                + (table.loopStart() == 0
                        ? ""
                        : "has a transient of " + PhysicalTime.decimal(table.loopStart()) + ", then ")
                + "loops over " + count + (count == 1 ? " frame" : " frames") + " in " + PhysicalTime.decimal(loop)
                + ", of which it keeps " + PhysicalTime.decimal(kept) + " for the agents";
    }

    private static Witness witnessOf(Deployment.Core core, FrameTable table) {
        List<Witness.Span> parts = Stream.of(
                        new Witness.Span(0, table.loopStart(), "transient", core.place(), false),
                        new Witness.Span(table.loopStart(), table.end(), "loop", core.place(), false))
                .filter(part -> part.end() > part.start())
                .toList();
        List<Witness.Row> rows = new ArrayList<>(List.of(new Witness.Row("table", core.place(), parts)));
        for (Deployment.Load load : core.loads()) {
            rows.add(new Witness.Row(
                    load.agent().name(),
                    load.place(),
                    IntStream.range(0, table.frames().size())
                            .filter(i -> table.frames().get(i).agent() == load.agent())
                            .mapToObj(i -> new Witness.Span(
                                    table.startOf(i),
                                    table.startOf(i + 1),
                                    PhysicalTime.decimal(table.startOf(i + 1) - table.startOf(i)),
                                    load.place(),
                                    false))
                            .toList()));
        }
        return new Witness(0, table.end(), rows);
    }
}
