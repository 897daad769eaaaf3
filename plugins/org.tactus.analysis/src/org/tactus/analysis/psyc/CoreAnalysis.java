package org.tactus.analysis.psyc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.psyc.Agent;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Finding;
import org.tactus.core.system.FrameTable;
import org.tactus.core.system.Overheads;
import org.tactus.core.system.Requirement;
import org.tactus.core.system.Witness;
import org.tactus.core.time.PhysicalTime;

/** Decides whether the agents of one core meet their deadlines under its policy, and words the finding. */
final class CoreAnalysis {
    private static final String NO_END =
            "neither the exact test nor the sufficient one comes to an end within the limits";
    private static final String SUFFICIENT = "a test that is only sufficient, as ";
    private static final String SEVERAL_SOURCES = "its agents are on several sources";
    private static final String LONG_REPEAT = "its timing takes too long to repeat";

    private final Deployment.Core core;
    /** The overheads that every run has. The others are bounds, so a failure that needs them is not certain. */
    private final Overheads certain;

    private final Diagnostics diagnostics;
    private final Progress progress;
    private final List<Finding> findings;

    CoreAnalysis(Deployment.Core placed, Diagnostics diagnostics, Progress progress, List<Finding> findings) {
        core = placed.policy() == Deployment.Policy.PRIORITY ? FixedPriorities.ranked(placed) : placed;
        this.diagnostics = diagnostics;
        this.progress = progress;
        this.findings = findings;
        Overheads all = core.overheads();
        certain = all.instant() > 0
                        && core.loads().stream()
                                .allMatch(load -> load.agent().source().index() == 0)
                ? new Overheads(0, all.instant(), all.spacings().subList(0, 1))
                : Overheads.NONE;
    }

    /** Returns the core with its table, or with its agents in the order of their priorities. */
    Deployment.Core schedule() {
        if (core.policy() == Deployment.Policy.PRIORITY) {
            byPriority();
            return core;
        }
        Schedulability.Verdict verdict = new Schedulability(core, progress).decide();
        if (!verdict.fits()) {
            refuse(verdict);
            return core;
        }
        FrameTable table = core.policy() == Deployment.Policy.TABLE ? tableOf() : null;
        accept(
                "all actions fit, by " + weakness(verdict.isExact()).orElse("the exact demand test") + "; "
                        + (table == null ? "it runs the earliest deadline first" : describe(table)),
                table == null ? null : witnessOf(table));
        return core.with(table);
    }

    /** Names the test if it can refuse agents that do fit. */
    private Optional<String> weakness(boolean keepsAllPhases) {
        String why = !core.hasOneSource()
                ? SEVERAL_SOURCES
                : !keepsAllPhases
                        ? LONG_REPEAT
                        : core.overheads().equals(certain) ? null : "it counts the most overheads that can occur";
        return Optional.ofNullable(why).map(SUFFICIENT::concat);
    }

    private void refuse(Schedulability.Verdict verdict) {
        Optional<String> weakness = weakness(verdict.isExact());
        Schedulability.Verdict sure = verdict.isExact() && weakness.isPresent()
                ? new Schedulability(core.with(certain), progress).decide()
                : verdict;
        Overload overload = verdict.overload();
        if (sure.isExact() && !sure.fits()) {
            overload = sure.overload();
            fail(
                    Problem.OVERLOAD,
                    "the window from " + PhysicalTime.decimal(overload.start()) + " to "
                            + PhysicalTime.decimal(overload.end()) + " can have " + overload.describe(),
                    overload.witness(core));
        } else if (overload == null) {
            fail(Problem.SCHEDULE_UNPROVED, NO_END, null);
        } else {
            fail(
                    Problem.SCHEDULE_UNPROVED,
                    "by " + weakness.orElseThrow() + ", a window of " + PhysicalTime.decimal(overload.length())
                            + " may have " + overload.describe()
                            + (core.overheads().contextSwitch() == 0 ? "" : ", each action with its context switches"),
                    overload.witness(core));
        }
    }

    private void byPriority() {
        FixedPriorities.Verdict verdict = new FixedPriorities(core, progress).decide();
        Optional<String> weakness = weakness(verdict.phases() == WindowStarts.Phases.OF_EACH_SOURCE);
        if (verdict.fits()) {
            Response tightest = Collections.max(
                    verdict.worst(),
                    Comparator.comparingDouble(
                            each -> (double) each.time() / each.stage().deadline()));
            String test = weakness.orElse(
                    verdict.hasBranchesAbove()
                            ? SUFFICIENT + "more urgent agents branch"
                            : "the exact response-time test");
            accept(
                    "all actions fit under fixed priorities, by " + test + "; " + responses(verdict),
                    tightest.witness(core));
        } else if (verdict.worst().isEmpty()) {
            fail(Problem.SCHEDULE_UNPROVED, NO_END, null);
        } else if (!failsForCertain(verdict)) {
            Response late = verdict.worst().stream()
                    .filter(Response::isLate)
                    .findFirst()
                    .orElseThrow();
            fail(
                    Problem.SCHEDULE_UNPROVED,
                    "by " + weakness.orElse(SUFFICIENT + "more urgent agents branch") + ", " + actionOf(late)
                            + " may not be done within "
                            + PhysicalTime.decimal(late.stage().deadline())
                            + (verdict.isComplete() ? "; " + responses(verdict) : ""),
                    late.witness(core));
        }
    }

    /** Reports a run in which an action is late even with the least overheads, and returns whether there is one. */
    private boolean failsForCertain(FixedPriorities.Verdict verdict) {
        if (!core.hasOneSource() || verdict.phases() != WindowStarts.Phases.OF_EACH_SOURCE) {
            return false;
        }
        Deployment.Core least = core.with(certain);
        FixedPriorities.Verdict sure =
                core.overheads().equals(certain) ? verdict : new FixedPriorities(least, progress).decide();
        Optional<Response> late = sure.worst().stream()
                .filter(each -> sure.phases() == verdict.phases() && each.isLate() && each.isLateInItsRun(least))
                .min(Comparator.comparingLong(
                        each -> each.origin() + each.start() + each.stage().deadline()));
        late.ifPresent(each -> fail(
                Problem.RESPONSE_LATE,
                actionOf(each) + ", which starts at " + PhysicalTime.decimal(each.origin() + each.start())
                        + ", can still be running at "
                        + PhysicalTime.decimal(
                                each.origin() + each.start() + each.stage().deadline())
                        + (verdict.isComplete() ? "; " + responses(verdict) : ""),
                each.witness(least)));
        return late.isPresent();
    }

    private String actionOf(Response response) {
        Agent agent = core.loads().get(response.above().size()).agent();
        return "an action of "
                + new Requirement.Action(agent, response.way().move().advance());
    }

    private String responses(FixedPriorities.Verdict verdict) {
        return verdict.worst().stream()
                .map(each -> core.loads().get(each.above().size()).agent().name()
                        + (each.isLate()
                                ? " more than "
                                        + PhysicalTime.decimal(each.stage().deadline())
                                : " " + PhysicalTime.decimal(each.time())))
                .collect(Collectors.joining(", ", "from the highest priority down, the worst responses are ", ""));
    }

    private void accept(String text, Witness witness) {
        findings.add(new Finding("core " + core.name(), true, text + assumptions(), core.place(), witness));
    }

    private void fail(Problem problem, String text, Witness witness) {
        diagnostics.report(problem, core.place(), core.name(), text + assumptions());
        findings.add(new Finding("core " + core.name(), false, text + assumptions(), core.place(), witness));
    }

    /** Returns what the verdict rests on, beside the budgets that the system states. */
    private String assumptions() {
        Overheads overheads = core.overheads();
        List<String> costs = new ArrayList<>();
        if (overheads.contextSwitch() > 0) {
            costs.add("a context switch costs " + PhysicalTime.decimal(overheads.contextSwitch()));
        }
        if (overheads.instant() > 0) {
            costs.add("an instant costs " + PhysicalTime.decimal(overheads.instant()));
        }
        List<String> files = core.loads().stream()
                .flatMap(load -> load.measurements().stream())
                .distinct()
                .toList();
        return (costs.isEmpty() ? "" : "; " + String.join(" and ", costs))
                + (files.isEmpty() ? "" : "; budgets are measured and not proved (" + String.join(", ", files) + ")");
    }

    private FrameTable tableOf() {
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

    private Witness witnessOf(FrameTable table) {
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
