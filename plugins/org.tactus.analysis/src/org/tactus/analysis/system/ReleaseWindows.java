package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/**
 * The dates at which tasks are released and send, for the tasks whose jobs a clock causes. Job k of such a task lies in
 * period k of its window, or is left out. All nodes count from the same date 0.
 */
final class ReleaseWindows {
    private final TaskSet system;
    private final ToLongFunction<Task> responses;
    private final Task[] triggers;

    /** For each task, the latest finish that a busy period has shown, in the first period. */
    private final long[] finishes;

    private final Map<Integer, Optional<TaskSet.Window>> known = new HashMap<>();
    private final BitSet afterController = new BitSet();

    ReleaseWindows(TaskSet system, Map<BusSignal, Task> senders, ToLongFunction<Task> responses) {
        this.system = system;
        this.responses = responses;
        finishes = new long[system.tasks().size()];
        triggers = system.tasks().stream()
                .map(task -> task.on(Task.Control.TRIGGER)
                        .filter(signal -> senders.containsKey(signal) && isRegular(signal, senders.get(signal)))
                        .map(senders::get)
                        .orElse(null))
                .toArray(Task[]::new);
    }

    /** Returns whether a signal is sent only at the dates of the sender's outputs, and once for each job. */
    static boolean isRegular(BusSignal signal, Task sender) {
        return signal != sender.exception() || sender.kind() == Task.Kind.TERMINAL;
    }

    /** Returns the task whose outputs release a task, or null if there is none. */
    Task triggerOf(Task task) {
        return triggers[task.index()];
    }

    /**
     * Returns the tasks whose job k has finished before job k of a task is released, the nearest first. The task must
     * have a window. A terminal actor sends by its own clock, so the list ends before it.
     */
    List<Task> ancestorsOf(Task task) {
        List<Task> ancestors = new ArrayList<>();
        for (Task each = triggerOf(task); each != null && each.kind() != Task.Kind.TERMINAL; each = triggerOf(each)) {
            ancestors.add(each);
        }
        return ancestors;
    }

    /** Hears that a response has grown. */
    void forget() {
        known.clear();
    }

    /** Takes a finish that a job may have, and returns whether it is later than all before. */
    boolean raiseFinish(Task task, long finish) {
        boolean isLater = finish > finishes[task.index()];
        if (isLater) {
            finishes[task.index()] = finish;
            forget();
        }
        return isLater;
    }

    Optional<TaskSet.Window> releasesOf(Task task) {
        if (!known.containsKey(task.index())) {
            // This entry ends a cycle of triggers, which no clock drives.
            known.put(task.index(), Optional.empty());
            known.put(task.index(), findReleases(task).filter(window -> window.to() < Limits.ANALYSED_DATE));
        }
        return known.get(task.index());
    }

    private Optional<TaskSet.Window> findReleases(Task task) {
        Task sender = triggerOf(task);
        if (sender != null) {
            TaskSet.BusLatency bus = system.latencyBetween(sender, task);
            Optional<TaskSet.Window> sent = outputsOf(sender);
            afterController.set(
                    task.index(), sender.kind() == Task.Kind.CONTROLLER || afterController.get(sender.index()));
            return sent.map(window -> window.later(bus.best(), bus.worst()));
        }
        long period = task.times().period();
        boolean isClocked = period > 0
                && task.on(Task.Control.TRIGGER).isEmpty()
                && task.on(Task.Control.START).isEmpty()
                && (task.kind() != Task.Kind.CONTROLLER || responses.applyAsLong(task) <= period);
        return isClocked ? Optional.of(clockOf(task)) : Optional.empty();
    }

    private static TaskSet.Window clockOf(Task task) {
        return new TaskSet.Window(
                task.times().period(), task.times().offset(), task.times().offset());
    }

    /** Returns the dates from the earliest release to the latest finish. */
    Optional<TaskSet.Window> runsOf(Task task) {
        long response = responses.applyAsLong(task);
        return releasesOf(task)
                .filter(unused -> response < Limits.ANALYSED_DATE)
                .map(window -> {
                    long finish = Math.max(finishes[task.index()], window.to() + task.worst());
                    // The timed automata must keep the same bound. They follow one period at a time, and no
                    // controller's clock.
                    boolean applies = finish - window.from() <= window.period() && !afterController.get(task.index());
                    return window.later(0, applies ? Math.min(response, finish - window.to()) : response);
                });
    }

    Optional<TaskSet.Window> outputsOf(Task task) {
        long deadline = task.times().deadline();
        if (task.kind() == Task.Kind.TERMINAL) {
            return Optional.of(clockOf(task).later(deadline, deadline));
        }
        return task.holdsOutputs()
                ? releasesOf(task).map(window -> window.later(deadline, deadline))
                : runsOf(task).map(window -> window.later(task.best(), 0));
    }
}
