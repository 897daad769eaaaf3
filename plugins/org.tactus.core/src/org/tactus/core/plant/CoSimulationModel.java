package org.tactus.core.plant;

import java.util.List;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.Reactor;

/**
 * The parts of a system that only the simulator runs: the plants, the threads, the Argos programs under their own
 * timing, the connections and the faults. Lists are in declaration order.
 */
public record CoSimulationModel(
        Dynamics dynamics,
        List<Watch> watches,
        List<ControlThread> threads,
        List<Embedded> programs,
        List<Link> links,
        List<Disturbance> faults) {
    /** A crossing that a thread or a connection waits for (equations 3 and 4 of Verhoef and others). */
    public record Watch(int index, Dynamics.Signal variable, double level, boolean isRising, Place place) {
        @Override
        public String toString() {
            return (isRising ? "rising(" : "falling(") + variable.name() + ", "
                    + Numbers.formatReal(FloatType.DOUBLE, level) + ")";
        }
    }

    /** An Argos program between its input and output latches. A unit of its timing lasts 10^decimals nanoseconds. */
    public record Embedded(int index, String name, Reactor program, int decimals, Place place) {}

    /**
     * A connection.
     *
     * @param name the connection's name, or null when the connection has none
     * @param value the value to which each event sets the sink, or null to pass values on unchanged
     * @param period the time between two samples if the source is a plant's variable, and otherwise 0
     * @param pulse the time after which the sink returns to its initial value, or 0 if the sink keeps the new value
     */
    public record Link(
            int index,
            String name,
            ConnectionPoint source,
            ConnectionPoint sink,
            Double value,
            long period,
            long pulse,
            Place place) {}

    /** What a fault does to a message. */
    public enum FaultKind {
        STUCK,
        OFFSET,
        DROPPED,
        DELAYED,
        INSERTED
    }

    /**
     * A fault, which is active from the date {@code from} until just before the date {@code until}.
     *
     * @param time the delay of a delayed message, or the period of the inserted messages
     */
    public record Disturbance(
            String name,
            ConnectionPoint target,
            FaultKind kind,
            double value,
            long time,
            long from,
            long until,
            double probability,
            long seed,
            Place place) {}
}
