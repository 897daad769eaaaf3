package org.tactus.analysis.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/**
 * Fixed-priority response times, with the jitter that a task inherits from the tasks that trigger it (Tindell and
 * Clark). Offsets are left out, so the bounds are safe but not always tight.
 */
final class ResponseTimes {
    /** A response that still grows after so many steps is taken to have no bound. */
    private static final int STEPS = 10_000;

    private static final int ROUNDS = 100;

    private final TaskSet system;
    private final Map<BusSignal, Task> senders = new HashMap<>();
    private final long[] responses;
    private final ArrivalCurve[] releases;

    ResponseTimes(TaskSet system, Progress progress) {
        this.system = system;
        system.tasks().forEach(task -> task.sends().forEach(signal -> senders.put(signal, task)));
        responses = system.tasks().stream().mapToLong(Task::worst).toArray();
        releases = new ArrivalCurve[responses.length];
        boolean grew = true;
        for (int round = 0; grew; round++) {
            grew = false;
            Arrays.fill(releases, null);
            for (Task task : system.tasks()) {
                long response = respond(task);
                if (response > responses[task.index()]) {
                    responses[task.index()] = round < ROUNDS ? response : TaskSet.NEVER;
                    grew = true;
                }
            }
            if (round > 0 && round % (ROUNDS / 10) == 0) {
                progress.report("passing the jitter on: round " + round);
            }
        }
    }

    long of(Task task) {
        return responses[task.index()];
    }

    private long respond(Task task) {
        long response = of(task);
        for (int step = 0; step < STEPS && response < Limits.ANALYSED_DATE; step++) {
            long busy = task.worst() + preemption(task, response) + interfaceWork(task, response);
            if (busy <= response) {
                return response;
            }
            response = busy;
        }
        return TaskSet.NEVER;
    }

    /**
     * Returns the time for which other tasks can delay a task within a window. A task has one job at a time, and among
     * equal priorities the earlier job goes first, so each task of equal priority counts at most once.
     */
    long preemption(Task task, long window) {
        long work = 0;
        for (Task other : system.tasks()) {
            if (other != task && other.node() == task.node() && other.priority() >= task.priority()) {
                long count = releasesOf(other).countIn(window);
                work = plus(work, other.priority() == task.priority() ? Math.min(1, count) : count, other.worst());
            }
        }
        return work;
    }

    /** Returns the time that the task's node spends on reading its sensors within a window. */
    long interfaceWork(Task task, long window) {
        long work = 0;
        for (BusSignal sensor : system.signals()) {
            if (sensor.cost() > 0 && system.audienceOf(sensor).contains(task.node())) {
                work = plus(work, messagesOf(sensor).countIn(window), sensor.cost());
            }
        }
        return work;
    }

    private static long plus(long work, long count, long each) {
        return count > (Limits.ANALYSED_DATE - work) / each ? Limits.ANALYSED_DATE : work + count * each;
    }

    private ArrivalCurve releasesOf(Task task) {
        if (releases[task.index()] == null) {
            // This provisional curve ends a cycle of triggers: a task runs for at least its best time before it sends.
            releases[task.index()] = ArrivalCurve.every(task.best());
            releases[task.index()] = task.kind() == Task.Kind.CONTROLLER ? instantsOf(task) : startsOf(task);
        }
        return releases[task.index()];
    }

    private ArrivalCurve startsOf(Task actor) {
        return actor.on(Task.Control.TRIGGER).map(this::messagesOf).orElseGet(() -> ArrivalCurve.every(
                        actor.times().period())
                .and(actor.on(Task.Control.START).map(this::messagesOf).orElse(ArrivalCurve.NONE)));
    }

    /** Returns the arrival curve of a controller's instants. An instant waits for the previous instant to end. */
    private ArrivalCurve instantsOf(Task controller) {
        long period = controller.times().period();
        ArrivalCurve causes = period > 0
                ? ArrivalCurve.every(period)
                : controller.unit().inputs().stream()
                        .filter(input -> !input.hasState())
                        .map(this::messagesOf)
                        .reduce(ArrivalCurve.NONE, ArrivalCurve::and);
        long wait = of(controller) <= causes.gap() && controller.times().resolution() == 0
                ? 0
                : Math.min(of(controller), Limits.ANALYSED_DATE + 1);
        return causes.delayed(wait + controller.times().resolution(), controller.best());
    }

    ArrivalCurve messagesOf(BusSignal signal) {
        Task sender = senders.get(signal);
        if (sender == null) {
            return signal.isSensor() ? ArrivalCurve.every(Math.max(1, signal.period())) : ArrivalCurve.NONE;
        }
        if (sender.kind() == Task.Kind.TERMINAL) {
            return ArrivalCurve.every(sender.times().period());
        }
        if (!sender.holdsOutputs()) {
            return releasesOf(sender).delayed(of(sender) - sender.best(), sender.best());
        }
        // A violation stops an actor, and the exception may start the actor again at once.
        long deadline = sender.times().deadline();
        if (signal == sender.exception()) {
            return of(sender) > deadline ? ArrivalCurve.every(deadline) : ArrivalCurve.NONE;
        }
        return releasesOf(sender).delayed(0, deadline);
    }
}
