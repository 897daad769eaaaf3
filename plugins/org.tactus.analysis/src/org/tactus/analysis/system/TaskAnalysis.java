package org.tactus.analysis.system;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.system.Finding;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;

/** Decides the deadlines of actors and transactions and the synchrony of controllers, and reports what fails. */
public final class TaskAnalysis {
    private final TaskSet system;
    private final ResponseTimes responses;
    private final Diagnostics diagnostics;
    private final List<Finding> findings;
    private final boolean mayOverflow;
    private final FaultReach faults;

    private TaskAnalysis(
            TaskSet system, FaultReach faults, Diagnostics diagnostics, Progress progress, List<Finding> findings) {
        this.system = system;
        this.faults = faults;
        this.responses = new ResponseTimes(system, progress);
        this.diagnostics = diagnostics;
        this.findings = findings;
        mayOverflow = system.nodes().size() > 1 && responses.mayOverflow();
    }

    /** Adds the results of the analysis to the findings, and returns the task set with its bounds. */
    public static TaskSet run(
            TaskSet system,
            CoSimulationModel around,
            Diagnostics diagnostics,
            Progress progress,
            List<Finding> findings) {
        TaskAnalysis analysis =
                new TaskAnalysis(system, new FaultReach(system, around), diagnostics, progress, findings);
        system.tasks().forEach(analysis::decide);
        system.transactions().forEach(analysis::decide);
        if (!system.requirements().isEmpty()) {
            TaskChains chains = new TaskChains(system, analysis.responses);
            system.requirements().stream().filter(bound -> !bound.callsHost()).forEach(bound -> chains.decide(
                            bound, analysis.faults, diagnostics)
                    .ifPresent(findings::add));
        }
        return system.with(new TaskSet.Bounds(
                system.tasks().stream().map(analysis.responses::of).toList(),
                system.signals().stream()
                        .map(signal -> analysis.responses.messagesOf(signal).gap())
                        .toList(),
                analysis.narrowWindows()));
    }

    /** Returns the windows of the actors that cannot have both their latest release and their longest response. */
    private Map<Integer, TaskSet.Window> narrowWindows() {
        Map<Integer, TaskSet.Window> narrow = new HashMap<>();
        for (Task task : system.tasks()) {
            if (shareOf(task) < responses.of(task)) {
                narrow.put(task.index(), responses.windows.runsOf(task).orElseThrow());
            }
        }
        return narrow;
    }

    /** Returns the time from a task's latest release to its latest finish. */
    private long shareOf(Task task) {
        return responses
                .windows
                .runsOf(task)
                .map(runs -> runs.to()
                        - responses.windows.releasesOf(task).orElseThrow().to())
                .orElse(responses.of(task));
    }

    static String time(long nanoseconds) {
        return nanoseconds >= Limits.ANALYSED_DATE ? "any time" : PhysicalTime.decimal(nanoseconds);
    }

    private void decide(Task task) {
        long response = responses.of(task);
        long deadline = task.kind() == Task.Kind.TERMINAL ? 0 : task.times().deadline();
        boolean isController = task.kind() == Task.Kind.CONTROLLER;
        boolean isLate = deadline > 0 ? response > deadline : response == TaskSet.NEVER;
        List<Synchrony.Condition> conditions = isController ? new Synchrony(task, responses).conditions() : List.of();
        List<Synchrony.Condition> broken =
                conditions.stream().filter(condition -> !condition.holds()).toList();
        broken.forEach(condition -> diagnostics.report(Problem.SYNCHRONY, task.place(), task, condition.text()));

        String text = "it responds within " + time(response) + (deadline == 0 ? "" : ", and has " + time(deadline));
        if (isLate) {
            text = response == TaskSet.NEVER
                    ? "more urgent tasks may take all of node " + task.node().name()
                    : "it may respond after " + time(response) + ", and has " + time(deadline);
        }
        if (isLate && broken.isEmpty()) {
            diagnostics.report(Problem.DEADLINE_MISSED, task.place(), task, text);
        }
        if (task.kind() == Task.Kind.EVENT && !isLate && responses.mayMiss(task)) {
            reportMisses(task);
            text += "; but it may miss an event";
        }
        findings.add(new Finding(
                task.toString(),
                !isLate && broken.isEmpty(),
                faults.onTiming(List.of(task))
                        + text
                        + conditions.stream()
                                .map(condition -> "; " + condition.text())
                                .collect(Collectors.joining()),
                task.place(),
                null));
    }

    private void reportMisses(Task actor) {
        diagnostics.report(
                Problem.EVENT_MISSED,
                actor.place(),
                actor + " is busy for up to " + time(responses.busyTimeOf(actor)) + ", but "
                        + actor.on(Task.Control.TRIGGER)
                                .map(signal -> "'" + signal.name() + "'")
                                .orElse("its transaction")
                        + " can come again after "
                        + time(responses.releasesOf(actor).gap())
                        + ", and is then missed; make the actor faster, or the event rarer");
    }

    /** The time from the start of a transaction until one of its actors has finished, with the terms of that sum. */
    private record Route(long best, long worst, String sum) {
        Route then(long least, long most, String term) {
            return new Route(
                    Math.min(best + least, Limits.ANALYSED_DATE),
                    Math.min(worst + most, Limits.ANALYSED_DATE),
                    (sum.isEmpty() ? "" : sum + " + ") + term + " " + time(most));
        }
    }

    /** Returns the path to each last actor of a transaction. */
    private List<Route> pathsOf(TaskSet.Chain transaction) {
        Map<Integer, Route> paths = new LinkedHashMap<>();
        Set<Integer> followed = new HashSet<>();
        for (Task actor : transaction.actors()) {
            Task before = responses.windows.triggerOf(actor);
            Route path = new Route(0, 0, "");
            if (before != null) {
                followed.add(before.index());
                path = paths.get(before.index());
                TaskSet.BusLatency bus = system.latencyBetween(before, actor);
                path = before.node() == actor.node() ? path : path.then(bus.best(), bus.worst(), "bus");
            }
            long longest = Math.min(waits(actor) ? actor.times().deadline() : shareOf(actor), Limits.ANALYSED_DATE);
            paths.put(actor.index(), path.then(waits(actor) ? longest : actor.best(), longest, actor.name()));
        }
        paths.keySet().removeAll(followed);
        return List.copyOf(paths.values());
    }

    private static boolean waits(Task actor) {
        return actor.holdsOutputs() && actor.kind() != Task.Kind.TERMINAL;
    }

    private void decide(TaskSet.Chain transaction) {
        List<Route> paths = pathsOf(transaction);
        Route longest = Collections.max(paths, Comparator.comparingLong(Route::worst));
        long best = paths.stream().mapToLong(Route::best).min().orElseThrow();
        long deadline = transaction.deadline();
        boolean allHold = transaction.actors().stream()
                .allMatch(actor ->
                        responses.of(actor) <= (waits(actor) ? actor.times().deadline() : Limits.ANALYSED_DATE));
        boolean isInTime = deadline == 0 || longest.worst <= deadline;
        String text = deadline == 0
                ? (paths.size() == 1 ? "its output comes" : "its outputs come") + " after " + time(best) + " to "
                        + time(longest.worst)
                : "it " + (isInTime ? "takes at most " : "may take ") + time(longest.worst) + ", and has "
                        + time(deadline);
        text += ": " + longest.sum;
        if (!isInTime) {
            diagnostics.report(Problem.DEADLINE_MISSED, transaction.place(), "transaction " + transaction.name(), text);
        }
        findings.add(new Finding(
                "transaction " + transaction.name(),
                isInTime && allHold,
                faults.onTiming(transaction.actors())
                        + text
                        + (!allHold ? "; but one of its actors may be late" : isInTime ? lossesOf(transaction) : ""),
                transaction.place(),
                null));
    }

    /** Says why some periods of a transaction may not reach its last actors at all. */
    private String lossesOf(TaskSet.Chain transaction) {
        for (Task actor : transaction.actors()) {
            Task before = responses.windows.triggerOf(actor);
            if (actor.kind() == Task.Kind.EVENT && responses.mayMiss(actor)) {
                return "; but " + actor.name() + " may miss an event";
            }
            if (before != null && !before.unit().alwaysSends(actor.controls().get(Task.Control.TRIGGER))) {
                return "; but " + before.name() + " may leave '"
                        + actor.controls().get(Task.Control.TRIGGER).name() + "' unsent";
            }
        }
        return mayOverflow
                        && transaction.actors().stream()
                                        .map(Task::node)
                                        .distinct()
                                        .count()
                                > 1
                ? "; but the bus may be full, and lose a message"
                : "";
    }
}
