package org.tactus.sim.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;
import org.tactus.sim.system.TraceEventKind;

/** The plants as the controllers see them: readings, writes and crossings, each subject to the declared faults. */
final class Plants implements Participant {
    /** More crossings of one level than this within {@code ZENO_SPAN} nanoseconds count as Zeno behaviour. */
    private static final int ZENO_CROSSINGS = 1000;

    private static final long ZENO_SPAN = 100_000;

    /** A value that falls short of a level by at most this share of the level counts as having reached the level. */
    private static final double ROUNDING = 1e-13;

    final Integration integration;

    private final EventQueue eventQueue;
    private final FaultInjector faultInjector;
    private final List<Lookout> lookouts = new ArrayList<>();
    private final List<List<CoSimulationModel.Disturbance>> faults;
    private final Map<Integer, DoubleConsumer> actuators = new HashMap<>();
    private final double[] lastRead;
    private boolean hasJumped;

    private final class Lookout {
        private final CoSimulationModel.Watch watch;
        private final List<DoubleConsumer> listeners = new ArrayList<>();
        private final DoubleConsumer way;
        private boolean isPast;
        private long countedSince;
        private int count;

        Lookout(CoSimulationModel.Watch watch) {
            this.watch = watch;
            way = faultInjector.guard(
                    faultsOn(watch.variable()).stream()
                            .filter(fault -> fault.kind() == CoSimulationModel.FaultKind.DROPPED
                                    || fault.kind() == CoSimulationModel.FaultKind.DELAYED)
                            .toList(),
                    OptionalDouble.empty(),
                    value -> listeners.forEach(listener -> listener.accept(value)));
            isPast = excess(integration.values) >= 0;
        }

        double excess(double[] values) {
            double seen = values[watch.variable().index()];
            for (CoSimulationModel.Disturbance fault : faultsOn(watch.variable())) {
                seen = FaultInjector.lasts(fault) && faultInjector.isActive(fault) ? disturbed(seen, fault) : seen;
            }
            return (watch.isRising() ? seen - watch.level() : watch.level() - seen)
                    + ROUNDING * Math.abs(watch.level());
        }

        void look() {
            boolean was = isPast;
            isPast = excess(integration.values) >= 0;
            if (was || !isPast) {
                return;
            }
            if (eventQueue.now - countedSince > ZENO_SPAN) {
                countedSince = eventQueue.now;
                count = 0;
            }
            if (++count > ZENO_CROSSINGS) {
                throw eventQueue.stop(
                        Problem.ZENO,
                        watch.place(),
                        watch + " has fired " + ZENO_CROSSINGS + " times within " + PhysicalTime.decimal(ZENO_SPAN)
                                + "; keep the levels apart, or let the reaction take time");
            }
            eventQueue.row(
                    watch.isRising() ? TraceEventKind.RISING : TraceEventKind.FALLING,
                    watch.variable().name(),
                    EventQueue.text(watch.level()));
            way.accept(1);
        }
    }

    Plants(CoSimulationModel coSimulation, EventQueue eventQueue, FaultInjector faultInjector, Sampling sampling) {
        this.eventQueue = eventQueue;
        this.faultInjector = faultInjector;
        List<Dynamics.Signal> variables = coSimulation.dynamics().variables();
        faults = variables.stream()
                .map(variable -> variable.kind() == Dynamics.Kind.ACTUATOR
                        ? List.<CoSimulationModel.Disturbance>of()
                        : faultInjector.on(variable.point()))
                .toList();
        integration = new Integration(
                coSimulation.dynamics(),
                eventQueue,
                sampling,
                faults.stream()
                        .mapToLong(own -> own.stream()
                                .mapToLong(CoSimulationModel.Disturbance::time)
                                .sum())
                        .max()
                        .orElse(0));
        lastRead = integration.values.clone();
        faults.stream().flatMap(List::stream).filter(FaultInjector::lasts).forEach(fault -> LongStream.of(
                        fault.from(), fault.until())
                .forEach(date -> eventQueue.at(date, () -> hasJumped = true)));
        for (Dynamics.Signal variable : variables) {
            if (variable.kind() == Dynamics.Kind.ACTUATOR) {
                actuators.put(
                        variable.index(),
                        faultInjector.guard(
                                faultInjector.on(variable.point()),
                                OptionalDouble.of(variable.initial()),
                                value -> set(variable, value)));
            }
        }
        coSimulation.watches().forEach(watch -> lookouts.add(new Lookout(watch)));
        lookouts.forEach(lookout -> integration.stopAt(lookout::excess));
    }

    private List<CoSimulationModel.Disturbance> faultsOn(Dynamics.Signal variable) {
        return faults.get(variable.index());
    }

    private static double disturbed(double value, CoSimulationModel.Disturbance fault) {
        return fault.kind() == CoSimulationModel.FaultKind.STUCK ? fault.value() : value + fault.value();
    }

    void listen(int watch, DoubleConsumer listener) {
        lookouts.get(watch).listeners.add(listener);
    }

    /** Returns a reading of a variable, after its faults. A dropped reading repeats the previous reading. */
    double read(Dynamics.Signal variable) {
        List<CoSimulationModel.Disturbance> striking =
                faultsOn(variable).stream().filter(faultInjector::strikes).toList();
        long delay =
                striking.stream().mapToLong(CoSimulationModel.Disturbance::time).sum();
        double value = delay == 0
                ? integration.values[variable.index()]
                : integration.valueAt(eventQueue.now - delay, variable);
        for (CoSimulationModel.Disturbance fault : striking) {
            value = fault.kind() == CoSimulationModel.FaultKind.DROPPED
                    ? lastRead[variable.index()]
                    : disturbed(value, fault);
            eventQueue.row(TraceEventKind.FAULT, fault.name(), EventQueue.text(value));
        }
        lastRead[variable.index()] = value;
        return value;
    }

    void write(int actuator, double value) {
        actuators.get(actuator).accept(value);
    }

    private void set(Dynamics.Signal actuator, double value) {
        if (Double.compare(integration.values[actuator.index()], value) != 0) {
            eventQueue.row(TraceEventKind.WRITE, actuator.name(), EventQueue.text(value));
            integration.values[actuator.index()] = value;
            integration.refresh();
            hasJumped = true;
        }
    }

    @Override
    public long nextDate() {
        return hasJumped ? eventQueue.now : TaskSet.NEVER;
    }

    @Override
    public void step() {
        hasJumped = false;
        lookouts.forEach(Lookout::look);
    }
}
