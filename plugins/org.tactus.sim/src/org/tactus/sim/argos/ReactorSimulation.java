package org.tactus.sim.argos;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Scenario;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Reactor;

/** Runs an Argos program under its timing model: a kernel between an input latch and an output latch. */
public final class ReactorSimulation {
    private static final long NEVER = Long.MAX_VALUE;

    private final Reactor reactor;
    private final Scenario scenario;
    private final Listener listener;
    private final Kernel kernel;
    private final long period;
    private final long lag;
    private final BitSet latched = new BitSet();
    private BitSet pending = new BitSet();
    /** The earliest date of the next reaction. */
    private long ready;

    private long outputsDue = NEVER;

    /** Receives the events of a trace in order. Dates are in steps of the scenario, and signals are given by index. */
    public interface Listener {
        void react(long date, BitSet inputs);

        void emit(long date, int output);

        /** Receives the state of each automaton after a reaction. A trace does not record the states. */
        default void reached(IntUnaryOperator stateOf) {}

        /** Is called once the outputs of a reaction have been emitted, even if there are none. */
        default void emitted(BitSet outputs) {}

        default Listener and(Listener other) {
            Listener first = this;
            return new Listener() {
                @Override
                public void react(long date, BitSet inputs) {
                    first.react(date, inputs);
                    other.react(date, inputs);
                }

                @Override
                public void emit(long date, int output) {
                    first.emit(date, output);
                    other.emit(date, output);
                }

                @Override
                public void emitted(BitSet outputs) {
                    first.emitted(outputs);
                    other.emitted(outputs);
                }

                @Override
                public void reached(IntUnaryOperator stateOf) {
                    first.reached(stateOf);
                    other.reached(stateOf);
                }
            };
        }
    }

    /** Creates a simulation that the caller steps. The scenario only says how long a step is. */
    public ReactorSimulation(Reactor reactor, Scenario scenario, Listener listener) {
        this.reactor = reactor;
        this.scenario = scenario;
        this.listener = listener;
        kernel = new Kernel(reactor.circuit());
        period = scenario.steps(reactor.timingModel().period());
        lag = scenario.steps(reactor.timingModel().lag());
    }

    /** Runs a whole scenario. Throws a diagnostic at a reaction whose inputs break a relation. */
    public static void run(Reactor reactor, Scenario scenario, Listener listener) {
        new ReactorSimulation(reactor, scenario, listener).run();
    }

    private void run() {
        List<Scenario.Event> events = scenario.events();
        int next = 0;
        while (true) {
            long date =
                    Math.min(nextDate(), next < events.size() ? events.get(next).date() : NEVER);
            if (date >= scenario.end()) {
                return;
            }
            while (next < events.size() && events.get(next).date() == date) {
                latch(events.get(next++).input());
            }
            step(date);
        }
    }

    public void latch(int input) {
        latched.set(input);
    }

    /** Returns the next date with work if no input comes. After a new input, that date may lie in the past. */
    public long nextDate() {
        return Math.min(outputsDue, wantsToReact() ? ready : NEVER);
    }

    public void step(long date) {
        emitIfDue(date);
        if (wantsToReact() && date >= ready) {
            react(date);
            emitIfDue(date);
        }
    }

    private boolean wantsToReact() {
        return !reactor.timingModel().eventDriven() || !latched.isEmpty();
    }

    private void react(long date) {
        for (Circuit.Exclusion exclusion : reactor.circuit().exclusions()) {
            List<String> present = exclusion.inputs().stream()
                    .filter(latched::get)
                    .map(reactor.circuit().inputs()::get)
                    .toList();
            if (present.size() > 1) {
                throw Problem.EXCLUSIVE_VIOLATED
                        .at(exclusion.place(), scenario.format(date), present.get(0), present.get(1))
                        .toException();
            }
        }
        listener.react(date, latched);
        pending = kernel.react(latched);
        listener.reached(kernel::stateOf);
        latched.clear();
        ready = date + period;
        outputsDue = date + lag;
    }

    private void emitIfDue(long date) {
        if (date == outputsDue) {
            pending.stream().forEach(output -> listener.emit(date, output));
            outputsDue = NEVER;
            listener.emitted(pending);
        }
    }
}
