package org.tactus.system.lowering;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;
import org.tactus.system.model.Property;
import org.tactus.system.model.Runner;
import org.tactus.system.model.Sensor;
import org.tactus.system.model.Signal;
import org.tactus.system.model.Signals;

/** Lowers the signals and the sensors of a system, and records the sender of each signal. */
final class SignalLowering {
    private final Lowering lowering;
    private final Map<Signal, BusSignal> signals = new LinkedHashMap<>();
    private final Map<BusSignal, Runner> senders = new HashMap<>();

    SignalLowering(Lowering lowering) {
        this.lowering = lowering;
        for (Signal signal : lowering.all(Signal.class)) {
            List<Property> properties = signal instanceof Sensor sensor ? sensor.getProperties() : List.of();
            boolean hasState =
                    signal instanceof Sensor sensor ? sensor.isState() : ((Signals) signal.eContainer()).isState();
            BusSignal lowered = new BusSignal(
                    signals.size(),
                    signal.getName(),
                    lowering.initialOf(signal),
                    hasState,
                    signal instanceof Sensor,
                    lowering.time(properties, "period"),
                    lowering.time(properties, "execution"),
                    lowering.places.ofName(signal));
            signals.put(signal, lowered);
            if (lowered.cost() > 0) {
                requirePeriod(lowered);
            }
        }
    }

    List<BusSignal> all() {
        return List.copyOf(signals.values());
    }

    BusSignal of(Signal signal) {
        return signals.get(signal);
    }

    /** Reports a sensor that has no period. Call this method for a signal whose rate the analysis must know. */
    BusSignal requirePeriod(BusSignal signal) {
        if (signal.isSensor() && signal.period() == 0) {
            lowering.diagnostics.report(
                    Problem.PROPERTY_MISSING,
                    signal.place(),
                    "sensor " + signal.name(),
                    "the least time between its events, as in '{ period 50 ms; }'");
        }
        return signal;
    }

    /** Notes that a task sends a signal. */
    BusSignal sent(Signal signal, Runner sender, Place place) {
        Runner first = senders.computeIfAbsent(of(signal), key -> sender);
        if (signal instanceof Sensor || first != sender) {
            lowering.diagnostics.report(
                    Problem.SIGNAL_SENDERS,
                    place,
                    signal.getName(),
                    signal instanceof Sensor ? "is a sensor" : "is sent by " + first.getName());
        }
        return of(signal);
    }

    /** Reports an event that no task sends, and a signal that must reach another node when there is no bus. */
    void checkRoutes(TaskSet system) {
        for (BusSignal signal : system.signals()) {
            List<TaskSet.Computer> audience = system.audienceOf(signal);
            Optional<TaskSet.Computer> from = system.senderOf(signal).map(Task::node);
            if (from.isEmpty() && !audience.isEmpty() && !signal.isSensor() && !signal.hasState()) {
                lowering.diagnostics.report(Problem.SIGNAL_SILENT, signal.place(), signal.name());
            }
            audience.stream()
                    .filter(node -> system.latency().worst() == 0 && node != from.orElse(node))
                    .findFirst()
                    .ifPresent(node -> lowering.diagnostics.report(
                            Problem.BUS_MISSING,
                            signal.place(),
                            signal.name(),
                            from.orElseThrow().name(),
                            node.name()));
        }
    }
}
