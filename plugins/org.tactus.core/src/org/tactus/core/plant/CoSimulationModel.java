package org.tactus.core.plant;

import java.util.List;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.Reactor;

/**
 * What only the simulator runs of a system: its plants, its threads, its Argos programs under their own timing, and what
 * connects and disturbs them all. Lists are in declaration order.
 */
public record CoSimulationModel(
        Dynamics dynamics,
        List<Watch> watches,
        List<ControlThread> routines,
        List<Embedded> programs,
        List<Link> links,
        List<Disturbance> faults) {
    /** A crossing that something waits for: equations 3 and 4 of Verhoef and others. */
    public record Watch(int index, Dynamics.Signal variable, double level, boolean isRising, Place place) {
        @Override
        public String toString() {
            return (isRising ? "rising(" : "falling(") + variable.name() + ", "
                    + Numbers.formatReal(FloatType.DOUBLE, level) + ")";
        }
    }

    /** An Argos program between its latches. A unit of its timing has 10^decimals nanoseconds. */
    public record Embedded(int index, String name, Reactor program, int decimals, Place place) {}

    /**
     * A connection.
     *
     * @param name null when it has none
     * @param value what each event sets the sink to; null to pass values on as they are
     * @param period between two samples of a plant's variable; else 0
     * @param pulse after which the sink goes back to its initial value; 0 to sustain it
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
    public enum Mishap {
        STUCK,
        OFFSET,
        DROPPED,
        DELAYED,
        INSERTED
    }

    /**
     * A fault, from one date on and before another.
     *
     * @param time the delay, or the period of what is inserted
     */
    public record Disturbance(
            String name,
            ConnectionPoint target,
            Mishap mishap,
            double value,
            long time,
            long from,
            long until,
            double probability,
            long seed,
            Place place) {}
}
