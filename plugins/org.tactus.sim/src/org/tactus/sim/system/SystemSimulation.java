package org.tactus.sim.system;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/**
 * Runs actors and controllers in virtual time, as their task manager: on each node, the most urgent job has the
 * processor. Within a date, jobs finish, then all outputs are sent, then sensors and the bus deliver, and then all
 * inputs are taken.
 */
public final class SystemSimulation {
    private final TaskSet system;
    private final SignalBus bus;
    private final List<InterfaceAutomaton> tasks;
    private final InterfaceAutomaton[] running;

    /** Creates a simulation that the caller steps. */
    public SystemSimulation(
            TaskSet system, HostRuns host, TraceEventKind.Listener listener, Consumer<Diagnostic> warnings) {
        this.system = system;
        bus = new SignalBus(system, listener, warnings);
        tasks = system.tasks().stream()
                .map(task -> task.kind() == Task.Kind.CONTROLLER
                        ? new ControllerInterface(task, bus, host)
                        : new ActorInterface(task, bus, host))
                .toList();
        bus.connect(tasks);
        running = new InterfaceAutomaton[system.nodes().size()];
    }

    /** Simulates the dates before the end. A fault in a C function throws a diagnostic. */
    public void run(List<SensorEvent> inputs, long end) {
        inputs.forEach(this::sense);
        for (long date = nextDate(); date < end; date = nextDate()) {
            step(date);
        }
    }

    /** Adds an event of the inputs file. Its date must not precede the date of any sensor event added earlier. */
    public void sense(SensorEvent input) {
        sense(input, "the inputs file");
    }

    /** Adds a sensor event. A warning that the event comes too soon names the cause, such as "the plant". */
    public void sense(SensorEvent event, String cause) {
        bus.sensed.add(new SignalBus.Sensed(event, cause));
    }

    /** Diverts each message of a signal to a consumer. The listeners then get only what {@link #inject} passes on. */
    public void divert(BusSignal signal, DoubleConsumer way) {
        bus.diversions.put(signal, way);
    }

    public void inject(long date, BusSignal signal, double value) {
        bus.injected.add(new SensorEvent(date, signal, value));
    }

    /** Registers a listener that receives each message of a signal at the moment of its broadcast. */
    public void tap(BusSignal signal, DoubleConsumer listener) {
        bus.taps.get(signal.index()).add(listener);
    }

    /** Simulates one date, which must not be later than {@link #nextDate}. */
    public void step(long date) {
        long elapsed = date - bus.now;
        bus.now = date;
        for (InterfaceAutomaton task : tasks) {
            if (running[task.task.node().index()] == task) {
                task.work(elapsed);
            }
        }
        tasks.forEach(InterfaceAutomaton::takeOutputs);
        bus.deliverDue();
        tasks.forEach(InterfaceAutomaton::takeInputs);
        system.nodes().forEach(this::dispatch);
    }

    public long nextDate() {
        long next = bus.nextDue();
        for (InterfaceAutomaton task : tasks) {
            next = Math.min(next, Math.min(task.due, task.next));
            next = running[task.task.node().index()] == task ? Math.min(next, bus.now + task.left) : next;
        }
        return next;
    }

    /** Gives a node's processor to the most urgent job. Among equal priorities, the earlier release goes first. */
    private void dispatch(TaskSet.Computer node) {
        InterfaceAutomaton urgent = null;
        for (InterfaceAutomaton each : tasks) {
            if (each.task.node() == node
                    && each.job == InterfaceAutomaton.Job.RELEASED
                    && (urgent == null
                            || each.task.priority() > urgent.task.priority()
                            || each.task.priority() == urgent.task.priority() && each.released < urgent.released)) {
                urgent = each;
            }
        }
        if (urgent != running[node.index()]) {
            running[node.index()] = urgent;
            bus.row(TraceEventKind.RUN, node.name(), urgent == null ? "" : urgent.task.name());
        }
    }
}
