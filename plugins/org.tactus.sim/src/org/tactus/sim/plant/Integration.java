package org.tactus.sim.plant;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.LongFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.AbstractIntegrator;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.nonstiff.EulerIntegrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.Dynamics;

/**
 * Integrates the plants with a solver of Apache Commons Math, from one date to the next. The solver's own time restarts
 * from 0 at each date, so the solver loses no digits late in a run.
 */
final class Integration implements FirstOrderDifferentialEquations, StepHandler {
    private static final double SECOND = 1e9;
    private static final double RUNAWAY = 1e100;
    private static final double LEAST_STEP = 1e-13;
    private static final double ROOT_ACCURACY = 1e-11;
    private static final int ROOT_STEPS = 200;
    private static final int STEPS_AT_ONCE = 1000;

    /** The values of the plants' variables at the present date, by index. */
    final double[] values;

    private final Dynamics dynamics;
    private final EventQueue eventQueue;
    private final Sampling sampling;
    private final AbstractIntegrator solver;
    private final double[] states;
    private final double[] trial;
    private final Deque<Stretch> past = new ArrayDeque<>();
    private final long memory;
    private long nextSample;
    private long target;

    /** A step of the solver, with the values that the actuators had during the step. */
    private record Stretch(long origin, StepInterpolator states, double[] values) {
        long end() {
            return origin + Math.round(states.getCurrentTime() * SECOND);
        }
    }

    /** Creates an integration that remembers the last {@code memory} nanoseconds, for delayed readings. */
    Integration(Dynamics dynamics, EventQueue eventQueue, Sampling sampling, long memory) {
        this.dynamics = dynamics;
        this.eventQueue = eventQueue;
        this.sampling = sampling;
        this.memory = memory;
        values = dynamics.variables().stream()
                .mapToDouble(Dynamics.Signal::initial)
                .toArray();
        states = Arrays.copyOf(
                dynamics.derivatives().stream()
                        .mapToDouble(each -> each.variable().initial())
                        .toArray(),
                getDimension());
        trial = values.clone();
        double step = dynamics.step() / SECOND;
        solver = switch (dynamics.method()) {
            case DOPRI853 -> new DormandPrince853Integrator(
                    LEAST_STEP, step, dynamics.tolerance(), dynamics.tolerance());
            case DOPRI54 -> new DormandPrince54Integrator(LEAST_STEP, step, dynamics.tolerance(), dynamics.tolerance());
            case RK4 -> new ClassicalRungeKuttaIntegrator(step);
            case EULER -> new EulerIntegrator(step);
        };
        solver.addStepHandler(this);
        solver.setMaxEvaluations(Limits.SOLVER_EVALUATIONS);
        refresh();
    }

    /** Makes the solver stop wherever a function of the variables changes its sign. */
    void stopAt(ToDoubleFunction<double[]> function) {
        solver.addEventHandler(
                new SignChange((time, y) -> function.applyAsDouble(fill(trial, eventQueue.now, time, y))),
                dynamics.step() / SECOND,
                ROOT_ACCURACY,
                ROOT_STEPS);
    }

    /** Recomputes the present values from the states, as is needed after an actuator has changed. */
    void refresh() {
        fill(values, eventQueue.now, 0, states);
    }

    private double[] fill(double[] into, long origin, double time, double[] y) {
        into[0] = origin / SECOND + time;
        for (int i = 0; i < dynamics.derivatives().size(); i++) {
            into[dynamics.derivatives().get(i).variable().index()] = y[i];
        }
        for (Dynamics.Definition output : dynamics.definitions()) {
            into[output.variable().index()] = output.value().valueWith(null, into);
        }
        return into;
    }

    @Override
    public int getDimension() {
        return Math.max(1, dynamics.derivatives().size());
    }

    @Override
    public void computeDerivatives(double time, double[] y, double[] slopes) {
        fill(trial, eventQueue.now, time, y);
        for (int i = 0; i < dynamics.derivatives().size(); i++) {
            Dynamics.Signal state = dynamics.derivatives().get(i).variable();
            slopes[i] = dynamics.derivatives().get(i).value().valueWith(null, trial);
            if (!(Math.abs(y[i]) < RUNAWAY && Math.abs(slopes[i]) < RUNAWAY)) {
                throw failure(
                        Problem.DIVERGES,
                        state,
                        Double.isNaN(slopes[i])
                                ? "the derivative of " + state.name() + " is not a number"
                                : state.name() + " runs away");
            }
        }
    }

    private DiagnosticException failure(Problem problem, Dynamics.Signal state, String why) {
        eventQueue.now = Math.max(eventQueue.now, Math.round(trial[0] * SECOND));
        return eventQueue.stop(problem, state.place(), why);
    }

    /**
     * Advances the present to a date. It stops earlier at the first nanosecond after a sign change, or after the time
     * of {@code STEPS_AT_ONCE} full steps.
     */
    void advanceTowards(long date) {
        if (dynamics.plants().isEmpty()) {
            eventQueue.now = date;
            return;
        }
        sampleBefore(eventQueue.now + 1, unused -> values);
        target = (date - eventQueue.now) / STEPS_AT_ONCE > dynamics.step()
                ? eventQueue.now + STEPS_AT_ONCE * dynamics.step()
                : date;
        System.arraycopy(values, 0, trial, 0, values.length);
        double length = (target - eventQueue.now) / SECOND;
        double reached = integrate(length);
        long elapsed = reached >= length
                ? target - eventQueue.now
                : Math.min(
                        target - eventQueue.now, Math.max(1, (long) Math.ceil((reached - 2 * ROOT_ACCURACY) * SECOND)));
        // Less than a nanosecond is left. The solver would refuse so short a step, so extrapolate linearly.
        double[] slopes = new double[states.length];
        computeDerivatives(reached, states, slopes);
        Arrays.setAll(states, i -> states[i] + slopes[i] * (elapsed / SECOND - reached));
        eventQueue.now += elapsed;
        refresh();
    }

    private double integrate(double length) {
        try {
            return solver.integrate(this, 0, states, length, states);
        } catch (NumberIsTooSmallException e) {
            throw failure(Problem.DIVERGES, fastest(), fastest().name() + " changes faster than any step can follow");
        } catch (MaxCountExceededException | NoBracketingException e) {
            throw failure(
                    Problem.ZENO,
                    fastest(),
                    "the solver takes ever smaller steps, as the equation of "
                            + fastest().name() + " keeps switching or is stiff");
        }
    }

    private Dynamics.Signal fastest() {
        return dynamics.derivatives().stream()
                .max(Comparator.comparingDouble(each -> Math.abs(each.value().valueWith(null, trial))))
                .map(Dynamics.Definition::variable)
                .orElse(dynamics.variables().get(0));
    }

    @Override
    public void init(double start, double[] y, double end) {
        // Nothing needs preparing, because each step is handled as it comes.
    }

    @Override
    public void handleStep(StepInterpolator step, boolean isLast) {
        long reached = eventQueue.now + (long) Math.ceil(step.getCurrentTime() * SECOND);
        sampleBefore(Math.min(target, reached), date -> valuesAt(date, new Stretch(eventQueue.now, step, trial)));
        if (memory > 0) {
            past.add(new Stretch(eventQueue.now, step.copy(), values.clone()));
            while (past.getFirst().end() < eventQueue.now - memory) {
                past.removeFirst();
            }
        }
    }

    private void sampleBefore(long date, LongFunction<double[]> valuesAt) {
        for (; sampling != Sampling.NONE && nextSample < date; nextSample += sampling.period()) {
            sampling.receiver().sample(nextSample, valuesAt.apply(nextSample));
        }
    }

    private double[] valuesAt(long date, Stretch stretch) {
        stretch.states.setInterpolatedTime((date - stretch.origin) / SECOND);
        return fill(
                stretch.values,
                stretch.origin,
                stretch.states.getInterpolatedTime(),
                stretch.states.getInterpolatedState());
    }

    /** Returns a variable's value at a remembered date. Before date 0, a variable has its first value. */
    double valueAt(long date, Dynamics.Signal variable) {
        long first = Math.max(0, date);
        return past.stream()
                .filter(stretch -> stretch.end() > first)
                .findFirst()
                .map(stretch -> valuesAt(first, stretch))
                .orElse(values)[variable.index()];
    }

    private record SignChange(ToDoubleBiFunction<Double, double[]> function) implements EventHandler {
        /** Keeps the function away from 0, because the root search would stop on a flat stretch at 0. */
        private static final double GAP = 1e-12;

        @Override
        public double g(double time, double[] y) {
            double value = function.applyAsDouble(time, y);
            return value >= 0 ? Math.min(value, RUNAWAY) + GAP : value < 0 ? Math.max(value, -RUNAWAY) - GAP : -1;
        }

        @Override
        public Action eventOccurred(double time, double[] y, boolean isIncreasing) {
            return Action.STOP;
        }

        @Override
        public void init(double start, double[] y, double end) {
            // This handler has no state to prepare.
        }

        @Override
        public void resetState(double time, double[] y) {
            // An event changes no state.
        }
    }
}
