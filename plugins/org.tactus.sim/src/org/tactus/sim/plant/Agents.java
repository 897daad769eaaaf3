package org.tactus.sim.plant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.tactus.core.c.Cell;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Part;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stimulus;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.Clock;
import org.tactus.sim.c.HostListener;
import org.tactus.sim.c.Wording;
import org.tactus.sim.psyc.PsycListener;
import org.tactus.sim.psyc.Simulation;
import org.tactus.sim.system.TraceEventKind;

/**
 * A PsyC application in a co-simulation. An input is published at the first tick that has not yet been simulated, and
 * an output becomes visible when it is sampled.
 */
final class Agents implements Participant, PsycListener {
    private final Application application;
    private final EventQueue eventQueue;
    private final Simulation simulation;
    private final long tick;
    private final Map<Integer, List<DoubleConsumer>> listeners = new HashMap<>();
    private long firstOpen;

    Agents(Application application, EventQueue eventQueue, Consumer<Diagnostic> warnings, HostListener host) {
        this.application = application;
        this.eventQueue = eventQueue;

        tick = application.firstSource() == null ? 1 : application.firstSource().tickNanoseconds();
        simulation = new Simulation(application, List.of(), warnings, host, Wording.ofSystem(tick, false));
    }

    private long dateOf(long ticks) {
        return ticks > Limits.ANALYSED_DATE / tick ? TaskSet.NEVER : ticks * tick;
    }

    private long nextTick() {
        return Math.max(firstOpen, -Math.floorDiv(-eventQueue.now, tick));
    }

    private Clock clockOf(int variable) {
        return application.temporals().get(variable).clock();
    }

    /** Schedules the work at each tick of a variable's clock. */
    void onSampling(int variable, Runnable work) {
        eventQueue.every(
                dateOf(clockOf(variable).phase()),
                Math.min(dateOf(clockOf(variable).period()), Limits.ANALYSED_DATE),
                TaskSet.NEVER,
                work);
    }

    /** Returns the date of the tick after the first sample that sees a value published now. */
    long afterNextSample(int variable) {
        return dateOf(clockOf(variable).tickFrom(nextTick()) + 1);
    }

    double initialOf(int variable) {
        return valueIn(application.temporals().get(variable), simulation.published(variable));
    }

    void listen(int variable, DoubleConsumer listener) {
        listeners.computeIfAbsent(variable, key -> new ArrayList<>()).add(listener);
    }

    /** Publishes an input. An integer variable gets the value without its fraction, or the nearest value that fits. */
    void publish(int index, double value) {
        TemporalVariable variable = application.temporals().get(index);
        long bits;
        if (variable.type().asArithmetic() instanceof IntegerType integer) {
            int width = Math.min(integer.bits() - (integer.isSigned() ? 1 : 0), Long.SIZE - 1);
            long most = -1L >>> Long.SIZE - width;
            bits = integer == IntegerType.BOOL
                    ? (value != 0 ? 1 : 0)
                    : Math.max(integer.isSigned() ? -most - 1 : 0, Math.min((long) value, most));
        } else {
            bits = ((FloatType) variable.type().asArithmetic()).bits(value);
        }
        simulation.add(
                new Stimulus.Publish(nextTick(), variable, Part.whole(variable.name(), variable.type()), bits, ""));
    }

    private static double valueIn(TemporalVariable variable, byte[] bytes) {
        long bits = Cell.of(variable.type()).read(bytes, 0);
        return variable.type().asArithmetic() instanceof IntegerType integer
                ? integer.exact(bits).doubleValue()
                : FloatType.value(bits);
    }

    @Override
    public long nextDate() {
        return dateOf(simulation.nextDate());
    }

    @Override
    public void step() {
        if (nextDate() == eventQueue.now) {
            firstOpen = eventQueue.now / tick + 1;
            simulation.runUntil(firstOpen, this);
        }
    }

    @Override
    public void sample(long date, TemporalVariable variable, byte[] bytes, String text) {
        eventQueue.row(TraceEventKind.SAMPLE, variable.name(), text);
        listeners
                .getOrDefault(variable.index(), List.of())
                .forEach(listener -> listener.accept(valueIn(variable, bytes)));
    }

    @Override
    public void action(long date, Agent agent, OptionalLong end, Stmt.Advance advance) {
        Optional<BigInteger> last = end.stream()
                .mapToObj(ticks -> new BigInteger(Long.toUnsignedString(ticks)).multiply(BigInteger.valueOf(tick)))
                .findAny();
        eventQueue.action(agent.name(), last);
    }
}
