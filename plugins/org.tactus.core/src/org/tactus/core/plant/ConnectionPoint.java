package org.tactus.core.plant;

/**
 * A part of a system that values come from or go to.
 *
 * @param index the index of the part among the parts of the same kind
 * @param port the index of the input or output if the part is an Argos program, and otherwise 0
 */
public record ConnectionPoint(Kind kind, int index, int port, String name) {
    /** The kinds of connection points. */
    public enum Kind {
        /** A state or an output of a plant. */
        MEASURE,
        ACTUATOR,
        CROSSING,
        /** A signal that an actor or a controller sends. */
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
