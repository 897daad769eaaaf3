package org.tactus.core.plant;

/**
 * Where values come from or go to.
 *
 * @param index among those of its kind
 * @param port of an Argos program; else 0
 */
public record ConnectionPoint(Kind kind, int index, int port, String name) {
    /** What it is a part of. */
    public enum Kind {
        /** A state or an output of a plant. */
        MEASURE,
        ACTUATOR,
        CROSSING,
        /** A signal of the actors and controllers, which they send. */
        SIGNAL,
        SENSOR,
        /** A temporal variable that an agent displays. */
        DISPLAY,
        TEMPORAL_INPUT,
        ARGOS_OUTPUT,
        ARGOS_INPUT,
        THREAD,
        LINK;

        public boolean gives() {
            return this == MEASURE || this == CROSSING || this == SIGNAL || this == DISPLAY || this == ARGOS_OUTPUT;
        }

        public boolean takes() {
            return this == ACTUATOR || this == SENSOR || this == TEMPORAL_INPUT || this == ARGOS_INPUT;
        }
    }

    public ConnectionPoint(Kind kind, int index, String name) {
        this(kind, index, 0, name);
    }
}
