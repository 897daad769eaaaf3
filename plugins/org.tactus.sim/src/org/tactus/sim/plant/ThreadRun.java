package org.tactus.sim.plant;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.ControlThread;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.system.Script;
import org.tactus.core.time.PhysicalTime;
import org.tactus.sim.system.TraceEventKind;

/** One run of a thread (Verhoef and others, Definition 4). A write to a plant stays private until the run commits. */
final class ThreadRun {
    private static final BigDecimal SECOND = BigDecimal.valueOf(1_000_000_000);

    final ControlThread thread;

    /** The time that is left of the run's current duration statement. */
    long left;

    /** The time that is left of the context switches to this run. */
    long switching;

    /** The time that is left of the run's quantum. */
    long slice;

    /** Whether the run has had the processor. If so, the runs of rival threads must wait. */
    boolean hasBegun;

    /** The actuator that this run waits to write because another run has an uncommitted write to it, or -1. */
    int waitsFor = -1;

    private final Shared shared;
    private final double[] slots;
    private final Map<Integer, Double> uncommitted = new TreeMap<>();
    private int next;

    /** What all runs have in common. */
    static final class Shared {
        final EventQueue eventQueue;
        final Plants plants;
        final Dynamics dynamics;

        /** For each actuator, the run that has written the actuator and has not yet committed. */
        final Map<Integer, ThreadRun> writers = new HashMap<>();

        /** The number of instructions executed since time last passed. */
        long instructions;

        private final List<double[]> states;
        private final double[] seen;

        Shared(CoSimulationModel coSimulation, EventQueue eventQueue, Plants plants) {
            this.eventQueue = eventQueue;
            this.plants = plants;
            dynamics = coSimulation.dynamics();
            states = coSimulation.threads().stream()
                    .map(thread -> thread.slots().stream()
                            .mapToDouble(Script.Slot::initial)
                            .toArray())
                    .toList();
            seen = new double[dynamics.variables().size()];
        }
    }

    ThreadRun(ControlThread thread, Shared shared) {
        this.thread = thread;
        this.shared = shared;
        slots = shared.states.get(thread.index()).clone();
    }

    boolean isOver() {
        return next == thread.code().size() && left == 0;
    }

    /** Executes instructions until the run has to spend time, has to wait, or reaches its end. */
    void execute() {
        double[] states = shared.states.get(thread.index());
        System.arraycopy(states, 0, slots, 0, thread.firstLocal());
        waitsFor = -1;
        while (next < thread.code().size() && left == 0 && waitsFor < 0) {
            execute(thread.code().get(next));
        }
        System.arraycopy(slots, 0, states, 0, thread.firstLocal());
    }

    private void execute(ControlThread.Instruction instruction) {
        if (++shared.instructions > Limits.INSTANT_STATEMENTS) {
            throw shared.eventQueue.stop(
                    Problem.ZENO,
                    instruction.place(),
                    "thread " + thread.name() + " runs on and on, and no time passes; put a duration in its loop");
        }
        int operand = (int) instruction.operand();
        if (instruction.operation() == ControlThread.Operation.WRITE
                && shared.writers.computeIfAbsent(operand, key -> this) != this) {
            waitFor(operand, instruction.place());
            return;
        }
        double value = valueOf(instruction);
        next++;
        switch (instruction.operation()) {
            case SET -> slots[operand] = value;
            case WRITE -> uncommitted.put(operand, value);
            case JUMP_UNLESS -> next = value == 0 ? operand : next;
            case DURATION -> spend(instruction.operand());
            case CYCLES -> spend(timeOf(value, instruction.place()));
        }
    }

    private double valueOf(ControlThread.Instruction instruction) {
        shared.seen[0] = shared.plants.integration.values[0];
        for (Dynamics.Signal variable : instruction.reads()) {
            shared.seen[variable.index()] = uncommitted.containsKey(variable.index())
                    ? uncommitted.get(variable.index())
                    : shared.plants.read(variable);
        }
        return instruction.value().valueWith(shared.seen, slots);
    }

    private void waitFor(int actuator, Place place) {
        waitsFor = actuator;
        String name = shared.dynamics.variables().get(actuator).name();
        shared.eventQueue.row(TraceEventKind.BLOCK, thread.name(), name);
        for (ThreadRun other = shared.writers.get(actuator);
                other != null;
                other = shared.writers.get(other.waitsFor)) {
            if (other == this) {
                throw shared.eventQueue.stop(
                        Problem.DEADLOCK,
                        place,
                        "thread " + thread.name() + " waits for " + name + ", whose writer waits for what "
                                + thread.name() + " has written");
            }
        }
    }

    /** Returns the time that the cycles take on the thread's node, rounded up to a whole nanosecond. */
    private long timeOf(double cycles, Place place) {
        BigDecimal time = cycles >= 0 && Double.isFinite(cycles)
                ? BigDecimal.valueOf(cycles)
                        .multiply(SECOND)
                        .divide(thread.node().speed(), 0, RoundingMode.CEILING)
                : null;
        if (time == null) {
            throw Problem.RUNTIME_FAULT
                    .at(
                            place,
                            "at " + PhysicalTime.seconds(shared.eventQueue.now) + " s, ",
                            "this takes " + EventQueue.text(cycles) + " cycles")
                    .toException();
        }
        return time.min(BigDecimal.valueOf(2 * Limits.ANALYSED_DATE)).longValue();
    }

    private void spend(long time) {
        left = time;
        if (time == 0) {
            commit();
        }
    }

    void commit() {
        uncommitted.keySet().forEach(shared.writers::remove);
        uncommitted.forEach(shared.plants::write);
        uncommitted.clear();
    }
}
