package org.tactus.sim.system;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.ExecutionMachine;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/** The common part of the interface automata: the input buffers, the latches, two timers, and one job at a time. */
abstract class InterfaceAutomaton {
    /** The progress of the current job. A job is ready once it has had all its execution time. */
    enum Job {
        NONE,
        RELEASED,
        READY
    }

    final Task task;
    final Task.Pattern times;
    final SignalBus bus;
    final ProcessingRun unit;
    final List<BusSignal> inputs;

    /** The control signals that have arrived in this instant. */
    final Set<Task.Control> heard = EnumSet.noneOf(Task.Control.class);

    /** The inputs that have had a message other than 0 since the latch was last filled. */
    final BitSet fresh = new BitSet();

    final double[] latch;

    Job job = Job.NONE;
    long released;

    /** The execution time that the current job still needs. */
    long left;

    /** The date of the pending deadline. */
    long due = TaskSet.NEVER;

    /** The date of the next tick of the task's clock. */
    long next;

    private final double[] buffers;
    private long jobs;

    InterfaceAutomaton(Task task, SignalBus bus, HostRuns host) {
        this.task = task;
        this.bus = bus;
        times = task.times();
        unit = ProcessingRun.of(task, host, this::monitor);
        inputs = task.unit().inputs();
        buffers = inputs.stream().mapToDouble(BusSignal::initial).toArray();
        latch = new double[buffers.length];
        next = times.period() == 0 || task.on(Task.Control.START).isPresent() ? TaskSet.NEVER : times.offset();
    }

    abstract void takeOutputs();

    abstract void takeInputs();

    void monitor(TraceEventKind event, String name, String value) {
        bus.row(event, name, value);
    }

    void row(TraceEventKind event) {
        bus.row(event, task.name(), "");
    }

    void hear(BusSignal signal, double value) {
        task.controls().forEach((control, own) -> {
            if (own == signal) {
                heard.add(control);
            }
        });
        int input = inputs.indexOf(signal);
        if (input >= 0) {
            buffers[input] = value;
            fresh.set(input, fresh.get(input) || value != 0);
        }
    }

    /** Returns whether the task's clock ticks now, and if so schedules the next tick. */
    boolean ticks() {
        boolean isNow = next == bus.now;
        next = !isNow ? next : times.period() == 0 ? TaskSet.NEVER : next + times.period();
        return isNow;
    }

    /** Latches the inputs, and releases a job. */
    void release() {
        for (int i = 0; i < latch.length; i++) {
            boolean isPresent = inputs.get(i).hasState() ? buffers[i] != 0 : fresh.get(i);
            latch[i] = !(task.unit() instanceof ExecutionMachine) ? buffers[i] : isPresent ? 1 : 0;
        }
        fresh.clear();
        job = Job.RELEASED;
        released = bus.now;
        left = bus.system.executionOf(task, jobs++);
    }

    void work(long elapsed) {
        left -= elapsed;
        if (left == 0) {
            unit.finish(bus.now, latch);
            job = Job.READY;
            row(TraceEventKind.FINISH);
        }
    }

    /** Sends the outputs. A script or a machine runs only here, so an abandoned job leaves its state as it was. */
    void produce() {
        job = Job.NONE;
        unit.run(latch, (output, value) -> bus.send(task.unit().outputs().get(output), value));
    }

    void raise() {
        if (task.exception() != null) {
            bus.send(task.exception(), 1);
        }
    }
}
