package org.tactus.sim.plant;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.ConnectionPoint;
import org.tactus.sim.system.TraceEventKind;

/** Puts the faults of a system in the way of messages, and of what is read from a plant. */
final class FaultInjector {
    private final List<CoSimulationModel.Disturbance> faults;
    private final EventQueue eventQueue;
    private final Map<CoSimulationModel.Disturbance, SplittableRandom> chances = new IdentityHashMap<>();

    FaultInjector(List<CoSimulationModel.Disturbance> faults, EventQueue eventQueue) {
        this.faults = faults;
        this.eventQueue = eventQueue;
        faults.forEach(fault -> chances.put(
                fault,
                new SplittableRandom(fault.seed() << Integer.SIZE ^ fault.name().hashCode())));
    }

    List<CoSimulationModel.Disturbance> on(ConnectionPoint spot) {
        return faults.stream().filter(fault -> fault.target().equals(spot)).toList();
    }

    boolean isActive(CoSimulationModel.Disturbance fault) {
        return fault.from() <= eventQueue.now && eventQueue.now < fault.until();
    }

    /** Each call is a new draw. */
    boolean strikes(CoSimulationModel.Disturbance fault) {
        return isActive(fault)
                && (fault.probability() == 1 || chances.get(fault).nextDouble() < fault.probability());
    }

    /** Whether it changes a level for as long as it is active, and not only a message now and then. */
    static boolean lasts(CoSimulationModel.Disturbance fault) {
        return fault.probability() == 1
                && (fault.mishap() == CoSimulationModel.Mishap.STUCK
                        || fault.mishap() == CoSimulationModel.Mishap.OFFSET);
    }

    /**
     * A way to a sink through some faults, the first of which acts first.
     *
     * @param level the initial value of a sink that holds its value; empty for one that takes events
     */
    DoubleConsumer guard(List<CoSimulationModel.Disturbance> chain, OptionalDouble level, DoubleConsumer sink) {
        DoubleConsumer way = sink;
        for (int i = chain.size() - 1; i >= 0; i--) {
            way = new Stage(chain.get(i), level, way);
        }
        return way;
    }

    private final class Stage implements DoubleConsumer {
        private final CoSimulationModel.Disturbance fault;
        private final DoubleConsumer next;
        private double last;

        Stage(CoSimulationModel.Disturbance fault, OptionalDouble level, DoubleConsumer next) {
            this.fault = fault;
            this.next = next;
            last = level.orElse(0);
            if (fault.mishap() == CoSimulationModel.Mishap.INSERTED) {
                eventQueue.every(fault.from(), fault.time(), fault.until(), () -> {
                    if (strikes(fault)) {
                        pass(fault.value());
                    }
                });
            } else if (lasts(fault) && level.isPresent()) {
                eventQueue.at(fault.from(), () -> accept(last));
                eventQueue.at(fault.until(), () -> next.accept(last));
            } else if (lasts(fault) && fault.mishap() == CoSimulationModel.Mishap.STUCK && fault.value() != 0) {
                eventQueue.at(fault.from(), () -> pass(fault.value()));
            }
        }

        private void pass(double value) {
            eventQueue.row(TraceEventKind.FAULT, fault.name(), EventQueue.text(value));
            next.accept(value);
        }

        @Override
        public void accept(double value) {
            last = value;
            if (fault.mishap() == CoSimulationModel.Mishap.INSERTED || !strikes(fault)) {
                next.accept(value);
            } else if (fault.mishap() == CoSimulationModel.Mishap.STUCK
                    || fault.mishap() == CoSimulationModel.Mishap.OFFSET) {
                pass(fault.mishap() == CoSimulationModel.Mishap.STUCK ? fault.value() : value + fault.value());
            } else {
                eventQueue.row(TraceEventKind.FAULT, fault.name(), "");
                if (fault.mishap() == CoSimulationModel.Mishap.DELAYED) {
                    eventQueue.at(eventQueue.now + fault.time(), () -> next.accept(value));
                }
            }
        }
    }
}
