package org.tactus.sim.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.ConnectionPoint;
import org.tactus.core.plant.ControlThread;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;
import org.tactus.sim.system.TraceEventKind;

/** Schedules the runs of the threads on their nodes: Definitions 5 and 6 of Verhoef and others. */
final class Threads implements Participant {
    private final EventQueue eventQueue;
    private final ThreadRun.Shared shared;

    /** The unfinished runs, in the order in which they were created or last used up their quantum. */
    private final List<ThreadRun> alive = new ArrayList<>();

    /** The run that has each node's processor, or null for a node that is idle. */
    private final Map<ControlThread.Cpu, ThreadRun> current =
            new TreeMap<>(Comparator.comparingInt(ControlThread.Cpu::index));

    private long accounted;
    private boolean hasNews;

    Threads(CoSimulationModel coSimulation, EventQueue eventQueue, Plants plants, FaultInjector faultInjector) {
        this.eventQueue = eventQueue;
        shared = new ThreadRun.Shared(coSimulation, eventQueue, plants);
        for (ControlThread thread : coSimulation.threads()) {
            current.put(thread.node(), null);
            DoubleConsumer start = faultInjector.guard(
                    faultInjector.on(new ConnectionPoint(ConnectionPoint.Kind.THREAD, thread.index(), thread.name())),
                    OptionalDouble.empty(),
                    value -> {
                        if (value != 0) {
                            create(thread);
                        }
                    });
            if (thread.crossing() == null) {
                eventQueue.every(thread.start(), thread.period(), TaskSet.NEVER, () -> start.accept(1));
            } else {
                plants.listen(thread.crossing().index(), start);
            }
        }
    }

    private void create(ControlThread thread) {
        if (alive.size() == Limits.LIVE_THREADS) {
            throw Problem.LIMIT
                    .at(
                            thread.place(),
                            "at " + PhysicalTime.seconds(eventQueue.now) + " s, what waits to run",
                            Limits.LIVE_THREADS + " threads")
                    .toException();
        }
        eventQueue.row(TraceEventKind.CREATE, thread.name(), "");
        alive.add(new ThreadRun(thread, shared));
        hasNews = true;
    }

    @Override
    public long nextDate() {
        long next = hasNews ? eventQueue.now : TaskSet.NEVER;
        for (ThreadRun run : current.values()) {
            if (run != null) {
                next = Math.min(
                        next,
                        accounted
                                + (run.switching > 0
                                        ? run.switching
                                        : run.slice > 0 ? Math.min(run.left, run.slice) : run.left));
            }
        }
        return next;
    }

    /** Charges the elapsed time to the runs that have a processor. A run whose duration is over then commits. */
    void elapse() {
        long elapsed = eventQueue.now - accounted;
        accounted = eventQueue.now;
        shared.instructions = elapsed > 0 ? 0 : shared.instructions;
        for (ThreadRun run : current.values()) {
            if (run != null && run.switching > 0) {
                run.switching -= elapsed;
            } else if (run != null && elapsed > 0) {
                work(run, elapsed);
            }
        }
    }

    private void work(ThreadRun run, long elapsed) {
        run.left -= elapsed;
        if (run.slice > 0) {
            run.slice -= elapsed;
            if (run.slice == 0) {
                alive.remove(run);
                alive.add(run);
            }
        }
        if (run.left == 0) {
            run.commit();
            finishIfOver(run);
        }
    }

    /** Ends a run that has reached the end of its code, and commits the run's remaining writes. */
    private void finishIfOver(ThreadRun run) {
        if (run.isOver()) {
            run.commit();
            alive.remove(run);
            eventQueue.row(TraceEventKind.FINISH, run.thread.name(), "");
        }
    }

    @Override
    public void step() {
        hasNews = false;
        for (boolean hasRun = true; hasRun; ) {
            hasRun = false;
            for (ControlThread.Cpu node : current.keySet()) {
                ThreadRun run = dispatch(node);
                if (run != null && run.switching == 0 && run.left == 0) {
                    run.execute();
                    finishIfOver(run);
                    hasRun = true;
                }
            }
        }
    }

    private boolean canRun(ThreadRun run) {
        if (shared.writers.containsKey(run.waitsFor)) {
            return false;
        }
        return run.hasBegun
                || run.thread.rivals().isEmpty()
                || alive.stream()
                        .noneMatch(
                                other -> other.hasBegun && run.thread.rivals().contains(other.thread.index()));
    }

    private ThreadRun dispatch(ControlThread.Cpu node) {
        ThreadRun before = current.get(node);
        boolean keeps = node.policy() == ControlThread.Policy.FIFO
                || node.policy() == ControlThread.Policy.ROUND_ROBIN && before != null && before.slice > 0;
        ThreadRun chosen = keeps && alive.contains(before) && canRun(before) ? before : mostUrgent(node);
        if (chosen != before) {
            current.put(node, chosen);
            eventQueue.row(TraceEventKind.RUN, node.name(), chosen == null ? "" : chosen.thread.name());
        }
        if (chosen != null) {
            chosen.hasBegun = true;
            chosen.switching += chosen == before ? 0 : node.switchTime();
            chosen.slice = chosen == before && chosen.slice > 0 ? chosen.slice : node.quantum();
        }
        return chosen;
    }

    private ThreadRun mostUrgent(ControlThread.Cpu node) {
        ThreadRun urgent = null;
        for (ThreadRun run : alive) {
            boolean goesBefore = urgent == null
                    || node.policy() == ControlThread.Policy.PRIORITY
                            && run.thread.priority() > urgent.thread.priority();
            if (run.thread.node() == node && goesBefore && canRun(run)) {
                urgent = run;
            }
        }
        return urgent;
    }
}
