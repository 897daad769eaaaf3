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

/** Applies the declared faults of a system to messages, and to the values that are read from a plant. */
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

    List<CoSimulationModel.Disturbance> on(ConnectionPoint point) {
        return faults.stream().filter(fault -> fault.target().equals(point)).toList();
    }

    boolean isActive(CoSimulationModel.Disturbance fault) {
        return fault.from() <= eventQueue.now && eventQueue.now < fault.until();
    }

    /** Returns whether a fault strikes now. For a fault with a probability, each call is a new random draw. */
    boolean strikes(CoSimulationModel.Disturbance fault) {
        return isActive(fault)
                && (fault.probability() == 1 || chances.get(fault).nextDouble() < fault.probability());
    }

    /** Returns whether a fault changes a level for as long as the fault is active, rather than single messages. */
    static boolean lasts(CoSimulationModel.Disturbance fault) {
        return fault.probability() == 1
                && (fault.kind() == CoSimulationModel.FaultKind.STUCK
                        || fault.kind() == CoSimulationModel.FaultKind.OFFSET);
    }

    /**
     * Returns a consumer that passes each value through the faults, in their order, and then to the sink.
     *
     * @param level the initial value of a sink that holds its value; empty for a sink that takes events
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
            if (fault.kind() == CoSimulationModel.FaultKind.INSERTED) {
                eventQueue.every(fault.from(), fault.time(), fault.until(), () -> {
                    if (strikes(fault)) {
                        pass(fault.value());
                    }
                });
            } else if (lasts(fault) && level.isPresent()) {
                eventQueue.at(fault.from(), () -> accept(last));
                eventQueue.at(fault.until(), () -> next.accept(last));
            } else if (lasts(fault) && fault.kind() == CoSimulationModel.FaultKind.STUCK && fault.value() != 0) {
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
            if (fault.kind() == CoSimulationModel.FaultKind.INSERTED || !strikes(fault)) {
                next.accept(value);
            } else if (fault.kind() == CoSimulationModel.FaultKind.STUCK
                    || fault.kind() == CoSimulationModel.FaultKind.OFFSET) {
                pass(fault.kind() == CoSimulationModel.FaultKind.STUCK ? fault.value() : value + fault.value());
            } else {
                eventQueue.row(TraceEventKind.FAULT, fault.name(), "");
                if (fault.kind() == CoSimulationModel.FaultKind.DELAYED) {
                    eventQueue.at(eventQueue.now + fault.time(), () -> next.accept(value));
                }
            }
        }
    }
}
