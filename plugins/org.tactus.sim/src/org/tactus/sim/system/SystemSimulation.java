package org.tactus.sim.system;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.tactus.core.system.Activity;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.TaskSet;

/**
 * Runs actors and controllers in virtual time. It is their task manager: on each node, the most urgent job has the
 * processor. Within a date, jobs finish, then all outputs go, then sensors and the bus deliver, then all inputs are taken.
 */
public final class SystemSimulation {
    private final TaskSet system;
    private final SignalBus bus;
    private final List<Interface> tasks;
    private final Interface[] running;

    private SystemSimulation(TaskSet system, Happening.Listener listener) {
        this.system = system;
        bus = new SignalBus(system, listener);
        tasks = system.tasks().stream()
                .map(task -> task.kind() == Activity.Kind.CONTROLLER
                        ? new ControllerInterface(task, bus)
                        : new ActorInterface(task, bus))
                .toList();
        bus.connect(tasks);
        running = new Interface[system.nodes().size()];
    }

    /** A unit that only the C compiler knows stops it with a diagnostic. */
    public static void run(TaskSet system, List<SensorEvent> inputs, long end, Happening.Listener listener) {
        new SystemSimulation(system, listener).run(new ArrayDeque<>(inputs), end);
    }

    private void run(Deque<SensorEvent> inputs, long end) {
        for (long date = nextDate(inputs); date < end; date = nextDate(inputs)) {
            long elapsed = date - bus.now;
            bus.now = date;
            for (Interface task : tasks) {
                if (running[task.task.node().index()] == task) {
                    task.work(elapsed);
                }
            }
            tasks.forEach(Interface::takeOutputs);
            while (!inputs.isEmpty() && inputs.peek().date() == date) {
                bus.sense(inputs.remove());
            }
            bus.deliverDue();
            tasks.forEach(Interface::takeInputs);
            system.nodes().forEach(this::dispatch);
        }
    }

    private long nextDate(Deque<SensorEvent> inputs) {
        long next = Math.min(
                bus.nextDue(), inputs.isEmpty() ? TaskSet.NEVER : inputs.peek().date());
        for (Interface task : tasks) {
            next = Math.min(next, Math.min(task.due, task.next));
            next = running[task.task.node().index()] == task ? Math.min(next, bus.now + task.left) : next;
        }
        return next;
    }

    /** Among equal priorities the earlier release goes first. */
    private void dispatch(TaskSet.Computer node) {
        Interface urgent = null;
        for (Interface each : tasks) {
            if (each.task.node() == node
                    && each.job == Interface.Job.RELEASED
                    && (urgent == null
                            || each.task.priority() > urgent.task.priority()
                            || each.task.priority() == urgent.task.priority() && each.released < urgent.released)) {
                urgent = each;
            }
        }
        if (urgent != running[node.index()]) {
            running[node.index()] = urgent;
            bus.row(Happening.RUN, node.name(), urgent == null ? "" : urgent.task.name());
        }
    }
}
