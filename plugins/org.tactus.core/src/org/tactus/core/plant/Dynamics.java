package org.tactus.core.plant;

import java.util.List;
import java.util.Locale;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.system.RealExpr;

/**
 * All plants of a system as one set of explicit differential equations. The expressions read the variables as slots,
 * and the first slot is the time in seconds.
 *
 * @param definitions the definitions of the outputs, each after the outputs that it reads
 */
public record Dynamics(
        List<Signal> variables,
        List<Definition> definitions,
        List<Definition> derivatives,
        Method method,
        long step,
        double tolerance,
        List<Sketch> plants) {
    /** How a variable gets its value. */
    public enum Kind {
        TIME,
        STATE,
        ACTUATOR,
        OUTPUT
    }

    /** The solvers. For a solver with a variable step, {@code step} is the longest step. */
    public enum Method {
        DOPRI853,
        DOPRI54,
        RK4,
        EULER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A variable.
     *
     * @param isDeclared whether the user has named the variable; the variables that a bond graph generates are not
     *     declared
     */
    public record Signal(int index, String name, Kind kind, double initial, boolean isDeclared, Place place) {
        public ConnectionPoint point() {
            return new ConnectionPoint(
                    kind == Kind.ACTUATOR ? ConnectionPoint.Kind.ACTUATOR : ConnectionPoint.Kind.MEASURE, index, name);
        }
    }

    /** The value of a variable, or its derivative. */
    public record Definition(Signal variable, RealExpr value) {}

    /** The structure of a plant, for diagrams. */
    public record Sketch(String name, Place place, List<Part> parts, List<Bond> bonds) {}

    /** An element of a bond graph. */
    public record Part(String name, String kind, Place place) {}

    /** A bond between two parts, which are given by their indices, with the bond's causality. */
    public record Bond(int from, int to, boolean sendsEffort) {}

    public List<Signal> declared() {
        return variables.stream().filter(Signal::isDeclared).toList();
    }
}
