package org.tactus.sim.plant;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.plant.Spot;
import org.tactus.core.plant.World;
import org.tactus.core.system.Broadcast;
import org.tactus.core.system.SystemModel;
import org.tactus.core.system.TaskSet;
import org.tactus.sim.system.SystemSimulation;

/** Makes the connections between the plants and their controllers. The agents and the tasks are null when there are none. */
record Wiring(
        SystemModel system,
        Diary diary,
        Mishaps mishaps,
        Plants plants,
        Agents agents,
        List<Reaction> reactions,
        SystemSimulation tasks) {
    void connectAll() {
        for (Broadcast signal :
                tasks == null ? List.<Broadcast>of() : system.tasks().signals()) {
            List<World.Disturbance> faults = mishaps.on(
                    new Spot(signal.isSensor() ? Spot.Kind.SENSOR : Spot.Kind.SIGNAL, signal.index(), signal.name()));
            if (!faults.isEmpty()) {
                tasks.divert(
                        signal,
                        mishaps.guard(faults, levelOf(signal), value -> tasks.inject(diary.now, signal, value)));
            }
        }
        system.world().links().forEach(this::connect);
    }

    private static OptionalDouble levelOf(Broadcast signal) {
        return signal.hasState() ? OptionalDouble.of(signal.initial()) : OptionalDouble.empty();
    }

    private Broadcast signalAt(Spot spot) {
        return system.tasks().signals().get(spot.index());
    }

    private Dynamics.Signal variableAt(Spot spot) {
        return system.world().dynamics().variables().get(spot.index());
    }

    private void connect(World.Link link) {
        Spot sink = link.sink();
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
                    case SENSOR -> value -> tasks.sense(diary.now, signalAt(sink), value);
                    case TEMPORAL_INPUT -> value -> agents.publish(sink.index(), value);
                    default -> value -> reactions.get(sink.index()).offer(sink.port(), value);
                };
        subscribe(
                link,
                shaped(
                        link,
                        level,
                        mishaps.guard(mishaps.on(new Spot(Spot.Kind.LINK, link.index(), link.name())), level, end)));
    }

    /** Turns events into levels and pulses. A temporal variable shows an event for one sample, unless told otherwise. */
    private DoubleConsumer shaped(World.Link link, OptionalDouble level, DoubleConsumer way) {
        Spot.Kind source = link.source().kind();
        boolean isEvent = source == Spot.Kind.CROSSING || source == Spot.Kind.ARGOS_OUTPUT;
        boolean forOneSample =
                isEvent && link.sink().kind() == Spot.Kind.TEMPORAL_INPUT && link.value() == null && link.pulse() == 0;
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
                diary.at(forOneSample ? agents.afterNextSample(link.sink().index()) : diary.now + link.pulse(), () -> {
                    if (pulses.get() == pulse) {
                        way.accept(level.getAsDouble());
                    }
                });
            }
        };
    }

    private void subscribe(World.Link link, DoubleConsumer way) {
        Spot source = link.source();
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
                    diary.every(0, link.period(), TaskSet.NEVER, sample);
                }
            }
        }
    }
}
