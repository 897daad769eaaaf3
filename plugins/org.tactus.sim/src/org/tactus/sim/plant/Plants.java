package org.tactus.sim.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.plant.World;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;
import org.tactus.sim.system.Happening;

/** The plants as the controllers see them: what they read, what they write, and the crossings, each through its faults. */
final class Plants implements Participant {
    /** So many crossings of one level within the span mean that they pile up. */
    private static final int ZENO_CROSSINGS = 1000;

    private static final long ZENO_SPAN = 100_000;

    /** What falls short of a level by this share has reached it. */
    private static final double ROUNDING = 1e-13;

    final Integration integration;

    private final Diary diary;
    private final Mishaps mishaps;
    private final List<Lookout> lookouts = new ArrayList<>();
    private final List<List<World.Disturbance>> faults;
    private final Map<Integer, DoubleConsumer> actuators = new HashMap<>();
    private final double[] lastRead;
    private boolean hasJumped;

    private final class Lookout {
        private final World.Watch watch;
        private final List<DoubleConsumer> listeners = new ArrayList<>();
        private final DoubleConsumer way;
        private boolean isPast;
        private long countedSince;
        private int count;

        Lookout(World.Watch watch) {
            this.watch = watch;
            way = mishaps.guard(
                    faultsOn(watch.variable()).stream()
                            .filter(fault ->
                                    fault.mishap() == World.Mishap.DROPPED || fault.mishap() == World.Mishap.DELAYED)
                            .toList(),
                    OptionalDouble.empty(),
                    value -> listeners.forEach(listener -> listener.accept(value)));
            isPast = excess(integration.values) >= 0;
        }

        double excess(double[] values) {
            double seen = values[watch.variable().index()];
            for (World.Disturbance fault : faultsOn(watch.variable())) {
                seen = Mishaps.lasts(fault) && mishaps.isActive(fault) ? disturbed(seen, fault) : seen;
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
            if (diary.now - countedSince > ZENO_SPAN) {
                countedSince = diary.now;
                count = 0;
            }
            if (++count > ZENO_CROSSINGS) {
                throw diary.stop(
                        Problem.ZENO,
                        watch.place(),
                        watch + " has fired " + ZENO_CROSSINGS + " times within " + PhysicalTime.decimal(ZENO_SPAN)
                                + "; keep the levels apart, or let the reaction take time");
            }
            diary.row(
                    watch.isRising() ? Happening.RISING : Happening.FALLING,
                    watch.variable().name(),
                    Diary.text(watch.level()));
            way.accept(1);
        }
    }

    Plants(World world, Diary diary, Mishaps mishaps, Sampling sampling) {
        this.diary = diary;
        this.mishaps = mishaps;
        List<Dynamics.Signal> variables = world.dynamics().variables();
        faults = variables.stream()
                .map(variable -> variable.kind() == Dynamics.Kind.ACTUATOR
                        ? List.<World.Disturbance>of()
                        : mishaps.on(variable.spot()))
                .toList();
        integration = new Integration(
                world.dynamics(),
                diary,
                sampling,
                faults.stream()
                        .mapToLong(own ->
                                own.stream().mapToLong(World.Disturbance::time).sum())
                        .max()
                        .orElse(0));
        lastRead = integration.values.clone();
        faults.stream().flatMap(List::stream).filter(Mishaps::lasts).forEach(fault -> LongStream.of(
                        fault.from(), fault.until())
                .forEach(date -> diary.at(date, () -> hasJumped = true)));
        for (Dynamics.Signal variable : variables) {
            if (variable.kind() == Dynamics.Kind.ACTUATOR) {
                actuators.put(
                        variable.index(),
                        mishaps.guard(
                                mishaps.on(variable.spot()),
                                OptionalDouble.of(variable.initial()),
                                value -> set(variable, value)));
            }
        }
        world.watches().forEach(watch -> lookouts.add(new Lookout(watch)));
        lookouts.forEach(lookout -> integration.stopAt(lookout::excess));
    }

    private List<World.Disturbance> faultsOn(Dynamics.Signal variable) {
        return faults.get(variable.index());
    }

    private static double disturbed(double value, World.Disturbance fault) {
        return fault.mishap() == World.Mishap.STUCK ? fault.value() : value + fault.value();
    }

    void listen(int watch, DoubleConsumer listener) {
        lookouts.get(watch).listeners.add(listener);
    }

    /** A reading that is dropped repeats the one before. */
    double read(Dynamics.Signal variable) {
        List<World.Disturbance> striking =
                faultsOn(variable).stream().filter(mishaps::strikes).toList();
        long delay = striking.stream().mapToLong(World.Disturbance::time).sum();
        double value =
                delay == 0 ? integration.values[variable.index()] : integration.valueAt(diary.now - delay, variable);
        for (World.Disturbance fault : striking) {
            value = fault.mishap() == World.Mishap.DROPPED ? lastRead[variable.index()] : disturbed(value, fault);
            diary.row(Happening.FAULT, fault.name(), Diary.text(value));
        }
        lastRead[variable.index()] = value;
        return value;
    }

    void write(int actuator, double value) {
        actuators.get(actuator).accept(value);
    }

    private void set(Dynamics.Signal actuator, double value) {
        if (Double.compare(integration.values[actuator.index()], value) != 0) {
            diary.row(Happening.WRITE, actuator.name(), Diary.text(value));
            integration.values[actuator.index()] = value;
            integration.refresh();
            hasJumped = true;
        }
    }

    @Override
    public long nextDate() {
        return hasJumped ? diary.now : TaskSet.NEVER;
    }

    @Override
    public void step() {
        hasJumped = false;
        lookouts.forEach(Lookout::look);
    }
}
