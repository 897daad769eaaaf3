package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.system.BusSignal;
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

    private TaskAnalysis(TaskSet system, Diagnostics diagnostics, Progress progress, List<Finding> findings) {
        this.system = system;
        this.responses = new ResponseTimes(system, progress);
        this.diagnostics = diagnostics;
        this.findings = findings;
    }

    /** Adds the results of the analysis to the findings, and returns the task set with its bounds. */
    public static TaskSet run(TaskSet system, Diagnostics diagnostics, Progress progress, List<Finding> findings) {
        TaskAnalysis analysis = new TaskAnalysis(system, diagnostics, progress, findings);
        system.tasks().forEach(analysis::decide);
        system.transactions().forEach(analysis::decide);
        return system.with(new TaskSet.Bounds(
                system.tasks().stream().map(analysis.responses::of).toList(),
                system.signals().stream()
                        .map(signal -> analysis.responses.messagesOf(signal).gap())
                        .toList()));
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
        findings.add(new Finding(
                task.toString(),
                !isLate && broken.isEmpty(),
                text
                        + conditions.stream()
                                .map(condition -> "; " + condition.text())
                                .collect(Collectors.joining()),
                task.place(),
                null));
        if (task.kind() == Task.Kind.EVENT && !isLate) {
            checkMisses(task, task.holdsOutputs() ? deadline : response);
        }
    }

    private void checkMisses(Task actor, long busy) {
        Optional<BusSignal> trigger = actor.on(Task.Control.TRIGGER);
        long gap = trigger.map(signal -> responses.messagesOf(signal).gap())
                .orElse(actor.times().period());
        if (gap < busy) {
            diagnostics.report(
                    Problem.EVENT_MISSED,
                    actor.place(),
                    actor + " is busy for up to " + time(busy) + ", but "
                            + trigger.map(signal -> "'" + signal.name() + "'").orElse("its transaction")
                            + " can come again after " + time(gap)
                            + ", and is then missed; make the actor faster, or the event rarer");
        }
    }

    private void decide(TaskSet.Chain transaction) {
        long best = 0;
        long worst = 0;
        boolean allHold = true;
        List<String> terms = new ArrayList<>();
        for (int i = 0; i < transaction.actors().size(); i++) {
            Task actor = transaction.actors().get(i);
            if (i > 0 && actor.node() != transaction.actors().get(i - 1).node()) {
                best += system.latency();
                worst += system.latency();
                terms.add("bus " + time(system.latency()));
            }
            boolean waits = actor.holdsOutputs() && actor.kind() != Task.Kind.TERMINAL;
            long longest = Math.min(waits ? actor.times().deadline() : responses.of(actor), Limits.ANALYSED_DATE);
            allHold &= responses.of(actor) <= longest;
            best = Math.min(best + (waits ? longest : actor.best()), Limits.ANALYSED_DATE);
            worst = Math.min(worst + longest, Limits.ANALYSED_DATE);
            terms.add(actor.name() + " " + time(longest));
        }
        long deadline = transaction.deadline();
        boolean isInTime = deadline == 0 || worst <= deadline;
        String sum = String.join(" + ", terms);
        String text = deadline == 0
                ? "its output comes after " + time(best) + " to " + time(worst) + ": " + sum
                : "it " + (isInTime ? "takes at most " : "may take ") + time(worst) + ", and has " + time(deadline)
                        + ": " + sum;
        if (!isInTime) {
            diagnostics.report(Problem.DEADLINE_MISSED, transaction.place(), "transaction " + transaction.name(), text);
        }
        findings.add(new Finding(
                "transaction " + transaction.name(),
                isInTime && allHold,
                text + (allHold ? "" : "; but one of its actors may be late"),
                transaction.place(),
                null));
    }
}
