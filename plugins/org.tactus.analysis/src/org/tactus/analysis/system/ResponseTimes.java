package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/**
 * Fixed-priority response times, with the jitter that a task inherits from the tasks that trigger it (Tindell and
 * Clark). Each task gets the lower of two safe bounds: the one for which all tasks are released together, and the one
 * from {@link BusyPeriods}, which knows the offsets and the order of the jobs.
 */
final class ResponseTimes {
    /** A response that still grows after so many steps is taken to have no bound. */
    private static final int STEPS = 10_000;

    private static final int ROUNDS = 100;

    /** A task whose bounds still grow after so many rounds goes on without the offsets. */
    private static final int ROUNDS_WITH_OFFSETS = 40;

    /** So do the tasks of a node whose busy periods have taken so many terms of sums. */
    private static final long TERMS = 20_000_000;

    final ReleaseWindows windows;

    private final TaskSet system;
    private final Map<BusSignal, Task> senders = new HashMap<>();
    private final List<List<Task>> tasksByNode = new ArrayList<>();
    private final List<List<BusSignal>> sensorsByNode = new ArrayList<>();
    private final long[] responses;
    private final ArrivalCurve[] releases;
    private final long[] terms;
    private final BitSet withoutOffsets = new BitSet();

    ResponseTimes(TaskSet system, Progress progress) {
        this.system = system;
        system.tasks().forEach(task -> task.sends().forEach(signal -> senders.put(signal, task)));
        for (TaskSet.Computer node : system.nodes()) {
            List<Task> tasks =
                    system.tasks().stream().filter(task -> task.node() == node).toList();
            tasksByNode.add(tasks);
            sensorsByNode.add(tasks.stream()
                    .flatMap(Task::hears)
                    .filter(signal -> signal.cost() > 0)
                    .distinct()
                    .toList());
        }
        responses = system.tasks().stream().mapToLong(Task::worst).toArray();
        releases = new ArrivalCurve[responses.length];
        terms = new long[system.nodes().size()];
        windows = new ReleaseWindows(system, senders, this::of);
        boolean grew = true;
        for (int round = 0; grew; round++) {
            grew = false;
            Arrays.fill(releases, null);
            for (Task task : system.tasks()) {
                grew |= raise(task, round);
            }
            if (round > 0 && round % (ROUNDS / 10) == 0) {
                progress.report("passing the jitter on: round " + round);
            }
        }
    }

    /** Bounds a task by what is known of the others so far, and returns whether a bound has grown. */
    private boolean raise(Task task, int round) {
        BusyPeriods.Bound bound = !withoutOffsets.get(task.index()) && spend(task, 0)
                ? new BusyPeriods(task, tasksByNode.get(task.node().index()), this).find()
                : BusyPeriods.Bound.NONE;
        long response = Math.min(respond(task), bound.response());
        boolean grew = response > of(task);
        if (grew) {
            responses[task.index()] = round < ROUNDS_WITH_OFFSETS + ROUNDS ? response : TaskSet.NEVER;
            windows.forget();
        }
        grew |= windows.raiseFinish(task, bound.finish());
        if (grew && round >= ROUNDS_WITH_OFFSETS) {
            withoutOffsets.set(task.index());
        }
        return grew;
    }

    /** Counts work on the offsets, and returns whether more of it is allowed. */
    boolean spend(Task task, int count) {
        terms[task.node().index()] += count;
        return terms[task.node().index()] < TERMS;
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
        for (Task other : tasksByNode.get(task.node().index())) {
            if (other != task && other.priority() >= task.priority()) {
                long count = releasesOf(other).countIn(window);
                work = plus(work, other.priority() == task.priority() ? Math.min(1, count) : count, other.worst());
            }
        }
        return work;
    }

    /** Returns the time that the task's node spends on reading its sensors within a window. */
    long interfaceWork(Task task, long window) {
        long work = 0;
        for (BusSignal sensor : sensorsByNode.get(task.node().index())) {
            work = plus(work, messagesOf(sensor).countIn(window), sensor.cost());
        }
        return work;
    }

    static long plus(long work, long count, long each) {
        return count > (Limits.ANALYSED_DATE - work) / each ? Limits.ANALYSED_DATE : work + count * each;
    }

    ArrivalCurve releasesOf(Task task) {
        if (releases[task.index()] == null) {
            // This provisional curve ends a cycle of triggers: a task runs for at least its best time before it sends.
            releases[task.index()] = ArrivalCurve.every(task.best());
            releases[task.index()] = task.kind() == Task.Kind.CONTROLLER ? instantsOf(task) : startsOf(task);
        }
        return releases[task.index()];
    }

    private ArrivalCurve startsOf(Task actor) {
        return actor.on(Task.Control.TRIGGER)
                .map(signal -> arrivalsOf(signal, actor))
                .orElseGet(() -> ArrivalCurve.every(actor.times().period())
                        .and(actor.on(Task.Control.START)
                                .map(signal -> arrivalsOf(signal, actor))
                                .orElse(ArrivalCurve.NONE)));
    }

    /** Returns the arrival curve of a controller's instants. An instant waits for the previous instant to end. */
    private ArrivalCurve instantsOf(Task controller) {
        long period = controller.times().period();
        ArrivalCurve causes = period > 0
                ? ArrivalCurve.every(period)
                : controller.unit().inputs().stream()
                        .filter(input -> !input.hasState())
                        .map(input -> arrivalsOf(input, controller))
                        .reduce(ArrivalCurve.NONE, ArrivalCurve::and);
        long wait = of(controller) <= causes.gap() && controller.times().resolution() == 0
                ? 0
                : Math.min(of(controller), Limits.ANALYSED_DATE + 1);
        return causes.delayed(wait + controller.times().resolution(), controller.best());
    }

    /** Returns the task that sends a signal, or null if there is none. */
    Task senderOf(BusSignal signal) {
        return senders.get(signal);
    }

    /** Returns the curve of a signal as a task hears it. The bus delivers no two of its messages at one date. */
    ArrivalCurve arrivalsOf(BusSignal signal, Task listener) {
        Task sender = senders.get(signal);
        long spread =
                sender == null ? 0 : system.latencyBetween(sender, listener).spread();
        return spread == 0 ? messagesOf(signal) : messagesOf(signal).delayed(spread, 1);
    }

    /** Returns whether an event can come while an event-driven actor is still busy with the one before. */
    boolean mayMiss(Task actor) {
        boolean isOverInTime = windows.releasesOf(actor)
                .flatMap(released ->
                        windows.outputsOf(actor).filter(sent -> sent.to() - released.from() <= sent.period()))
                .isPresent();
        return !isOverInTime && releasesOf(actor).gap() < busyTimeOf(actor);
    }

    /** Returns the longest time from a task's release until it sends its outputs. */
    long busyTimeOf(Task task) {
        return task.holdsOutputs() ? task.times().deadline() : of(task);
    }

    /** Returns whether more messages can be under way than the bus holds. */
    boolean mayOverflow() {
        long held = 0;
        for (Map.Entry<BusSignal, Task> each : senders.entrySet()) {
            long routes = system.audienceOf(each.getKey()).stream()
                    .filter(node -> node != each.getValue().node())
                    .count();
            if (routes > 0) {
                held = plus(
                        held, messagesOf(each.getKey()).countIn(system.latency().worst() + 1), routes);
            }
        }
        return held > Limits.BUS_MESSAGES;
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
            ArrivalCurve curve = releasesOf(sender).delayed(of(sender) - sender.best(), sender.best());
            return windows.outputsOf(sender).map(curve::within).orElse(curve);
        }
        // A violation stops an actor, and the exception may start the actor again at once.
        long deadline = sender.times().deadline();
        if (signal == sender.exception()) {
            return of(sender) > deadline ? ArrivalCurve.every(deadline) : ArrivalCurve.NONE;
        }
        return releasesOf(sender).delayed(0, deadline);
    }
}
