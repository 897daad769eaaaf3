package org.tactus.analysis.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.system.Activity;
import org.tactus.core.system.Broadcast;
import org.tactus.core.system.TaskSet;

/**
 * Fixed-priority response times, with the jitter that a task inherits from those that trigger it (Tindell and Clark).
 * Offsets are left out, so the bounds are safe but not always tight.
 */
final class ResponseTimes {
    /** A response that still grows after so many steps is taken to have no bound. */
    private static final int STEPS = 10_000;

    private static final int ROUNDS = 100;

    private final TaskSet system;
    private final Map<Broadcast, Activity> senders = new HashMap<>();
    private final long[] responses;
    private final Arrivals[] releases;

    ResponseTimes(TaskSet system, Progress progress) {
        this.system = system;
        system.tasks().forEach(task -> task.sends().forEach(signal -> senders.put(signal, task)));
        responses = system.tasks().stream().mapToLong(Activity::worst).toArray();
        releases = new Arrivals[responses.length];
        boolean grew = true;
        for (int round = 0; grew; round++) {
            grew = false;
            Arrays.fill(releases, null);
            for (Activity task : system.tasks()) {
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

    long of(Activity task) {
        return responses[task.index()];
    }

    private long respond(Activity task) {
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

    /** A task has one job at a time, and among equals the earlier goes first: each of those is in the way at most once. */
    long preemption(Activity task, long window) {
        long work = 0;
        for (Activity other : system.tasks()) {
            if (other != task && other.node() == task.node() && other.priority() >= task.priority()) {
                long count = releasesOf(other).countIn(window);
                work = plus(work, other.priority() == task.priority() ? Math.min(1, count) : count, other.worst());
            }
        }
        return work;
    }

    /** Of the sensors that its node reads. */
    long interfaceWork(Activity task, long window) {
        long work = 0;
        for (Broadcast sensor : system.signals()) {
            if (sensor.cost() > 0 && system.audienceOf(sensor).contains(task.node())) {
                work = plus(work, messagesOf(sensor).countIn(window), sensor.cost());
            }
        }
        return work;
    }

    private static long plus(long work, long count, long each) {
        return count > (Limits.ANALYSED_DATE - work) / each ? Limits.ANALYSED_DATE : work + count * each;
    }

    private Arrivals releasesOf(Activity task) {
        if (releases[task.index()] == null) {
            // For a circle of triggers: a task that sends anything has run that long.
            releases[task.index()] = Arrivals.every(task.best());
            releases[task.index()] = task.kind() == Activity.Kind.CONTROLLER ? instantsOf(task) : startsOf(task);
        }
        return releases[task.index()];
    }

    private Arrivals startsOf(Activity actor) {
        return actor.on(Activity.Control.TRIGGER).map(this::messagesOf).orElseGet(() -> Arrivals.every(
                        actor.times().period())
                .and(actor.on(Activity.Control.START).map(this::messagesOf).orElse(Arrivals.NONE)));
    }

    /** An instant waits for the one before to end. */
    private Arrivals instantsOf(Activity controller) {
        long period = controller.times().period();
        Arrivals causes = period > 0
                ? Arrivals.every(period)
                : controller.unit().inputs().stream()
                        .filter(input -> !input.hasState())
                        .map(this::messagesOf)
                        .reduce(Arrivals.NONE, Arrivals::and);
        long wait = of(controller) <= causes.gap() && controller.times().resolution() == 0
                ? 0
                : Math.min(of(controller), Limits.ANALYSED_DATE + 1);
        return causes.delayed(wait + controller.times().resolution(), controller.best());
    }

    Arrivals messagesOf(Broadcast signal) {
        Activity sender = senders.get(signal);
        if (sender == null) {
            return signal.isSensor() ? Arrivals.every(Math.max(1, signal.period())) : Arrivals.NONE;
        }
        if (sender.kind() == Activity.Kind.TERMINAL) {
            return Arrivals.every(sender.times().period());
        }
        if (!sender.holdsOutputs()) {
            return releasesOf(sender).delayed(of(sender) - sender.best(), sender.best());
        }
        // A violation stops an actor, and may start it again at once.
        long deadline = sender.times().deadline();
        if (signal == sender.exception()) {
            return of(sender) > deadline ? Arrivals.every(deadline) : Arrivals.NONE;
        }
        return releasesOf(sender).delayed(0, deadline);
    }
}
