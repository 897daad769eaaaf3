package org.tactus.sim.plant;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.ConnectionPoint;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.TaskSet;
import org.tactus.sim.system.SystemSimulation;

/** Connects the plants and their controllers. {@code agents} and {@code tasks} are null if the system has none. */
record Wiring(
        SystemModel system,
        EventQueue eventQueue,
        FaultInjector faultInjector,
        Plants plants,
        Agents agents,
        List<Reaction> reactions,
        SystemSimulation tasks) {
    void connectAll() {
        for (BusSignal signal :
                tasks == null ? List.<BusSignal>of() : system.tasks().signals()) {
            List<CoSimulationModel.Disturbance> faults = faultInjector.on(new ConnectionPoint(
                    signal.isSensor() ? ConnectionPoint.Kind.SENSOR : ConnectionPoint.Kind.SIGNAL,
                    signal.index(),
                    signal.name()));
            if (!faults.isEmpty()) {
                tasks.divert(
                        signal,
                        faultInjector.guard(
                                faults, levelOf(signal), value -> tasks.inject(eventQueue.now, signal, value)));
            }
        }
        system.coSimulation().links().forEach(this::connect);
    }

    private static OptionalDouble levelOf(BusSignal signal) {
        return signal.hasState() ? OptionalDouble.of(signal.initial()) : OptionalDouble.empty();
    }

    private BusSignal signalAt(ConnectionPoint point) {
        return system.tasks().signals().get(point.index());
    }

    private Dynamics.Signal variableAt(ConnectionPoint point) {
        return system.coSimulation().dynamics().variables().get(point.index());
    }

    private static String causeOf(CoSimulationModel.Link link) {
        ConnectionPoint.Kind kind = link.source().kind();
        return kind == ConnectionPoint.Kind.MEASURE || kind == ConnectionPoint.Kind.CROSSING
                ? "the plant"
                : "the connection from '" + link.source().name() + "'";
    }

    private void connect(CoSimulationModel.Link link) {
        ConnectionPoint sink = link.sink();
        OptionalDouble level =
                switch (sink.kind()) {
                    case ACTUATOR -> OptionalDouble.of(variableAt(sink).initial());
                    case SENSOR -> levelOf(signalAt(sink));
                    case TEMPORAL_INPUT -> OptionalDouble.of(agents.initialOf(sink.index()));
                    default -> OptionalDouble.empty();
                };
        DoubleConsumer end =
                switch (sink.kind()) {
                    case ACTUATOR -> value -> plants.write(sink.index(), value);
                    case SENSOR -> value ->
                            tasks.sense(new SensorEvent(eventQueue.now, signalAt(sink), value), causeOf(link));
                    case TEMPORAL_INPUT -> value -> agents.publish(sink.index(), value);
                    default -> value -> reactions.get(sink.index()).offer(sink.port(), value);
                };
        subscribe(
                link,
                shaped(
                        link,
                        level,
                        faultInjector.guard(
                                faultInjector.on(
                                        new ConnectionPoint(ConnectionPoint.Kind.LINK, link.index(), link.name())),
                                level,
                                end)));
    }

    /**
     * Returns a consumer that turns a link's events into levels and pulses. A temporal variable shows an event for one
     * sample, unless the link gives a value or a pulse.
     */
    private DoubleConsumer shaped(CoSimulationModel.Link link, OptionalDouble level, DoubleConsumer way) {
        ConnectionPoint.Kind source = link.source().kind();
        boolean isEvent = source == ConnectionPoint.Kind.CROSSING || source == ConnectionPoint.Kind.ARGOS_OUTPUT;
        boolean forOneSample = isEvent
                && link.sink().kind() == ConnectionPoint.Kind.TEMPORAL_INPUT
                && link.value() == null
                && link.pulse() == 0;
        if (link.value() == null && link.pulse() == 0 && !forOneSample) {
            return value -> {
                if (value != 0 || level.isPresent() || !isEvent) {
                    way.accept(value);
                }
            };
        }
        AtomicLong pulses = new AtomicLong();
        return value -> {
            if (value == 0) {
                return;
            }
            long pulse = pulses.incrementAndGet();
            way.accept(link.value() == null ? value : link.value());
            if (level.isPresent() && (forOneSample || link.pulse() > 0)) {
                eventQueue.at(
                        forOneSample ? agents.afterNextSample(link.sink().index()) : eventQueue.now + link.pulse(),
                        () -> {
                            if (pulses.get() == pulse) {
                                way.accept(level.getAsDouble());
                            }
                        });
            }
        };
    }

    private void subscribe(CoSimulationModel.Link link, DoubleConsumer way) {
        ConnectionPoint source = link.source();
        switch (source.kind()) {
            case CROSSING -> plants.listen(source.index(), way);
            case SIGNAL -> tasks.tap(signalAt(source), way);
            case DISPLAY -> agents.listen(source.index(), way);
            case ARGOS_OUTPUT -> reactions.get(source.index()).listen(source.port(), way);
            default -> {
                Runnable sample = () -> way.accept(plants.read(variableAt(source)));
                if (link.period() == 0) {
                    agents.onSampling(link.sink().index(), sample);
                } else {
                    eventQueue.every(0, link.period(), TaskSet.NEVER, sample);
                }
            }
        }
    }
}
