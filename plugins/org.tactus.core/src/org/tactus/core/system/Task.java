package org.tactus.core.system;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;

/**
 * An actor or a controller. A task runs on one node, and an interface automaton decides when the task runs.
 *
 * @param priority the task's priority; a larger number is more urgent
 * @param best the shortest execution time
 * @param exception the signal that is sent on a violation or when a monitor fires, or null if there is none
 */
public record Task(
        int index,
        String name,
        Kind kind,
        TaskSet.Computer node,
        int priority,
        long best,
        long worst,
        Pattern times,
        Map<Control, BusSignal> controls,
        BusSignal exception,
        ProcessingUnit unit,
        Place place) {
    /** The interface automata. */
    public enum Kind {
        /** A periodic actor, as in Figure 5 of Angelov, Zhou and Sierszecki. */
        PERIODIC,
        /**
         * An event-driven actor (Figure 6). Without a trigger, it starts a transaction and has that transaction's
         * period.
         */
        EVENT,
        /** The last actor of a transaction with a deadline (Figure 7). It has the transaction's period and deadline. */
        TERMINAL,
        /**
         * An execution machine. Its loop is periodic if the task has a period, and the deadline serves as a watchdog.
         */
        CONTROLLER
    }

    /** The meanings that a signal can have for the interface automaton. */
    public enum Control {
        TRIGGER,
        START,
        STOP,
        SUSPEND,
        RESUME,
        RESET
    }

    /**
     * The timing of a task. A time that the system does not give is 0.
     *
     * @param resolution the general loop reacts only at multiples of this time
     * @param spacing the promised least time between any two events of the general loop
     */
    public record Pattern(long period, long offset, long deadline, long resolution, long spacing) {}

    public Optional<BusSignal> on(Control control) {
        return Optional.ofNullable(controls.get(control));
    }

    public Stream<BusSignal> hears() {
        return Stream.concat(unit.inputs().stream(), controls.values().stream());
    }

    public Stream<BusSignal> sends() {
        return Stream.concat(unit.outputs().stream(), Stream.ofNullable(exception));
    }

    /** Returns whether the task holds its outputs back until its deadline. */
    public boolean holdsOutputs() {
        return kind != Kind.CONTROLLER && times.deadline > 0;
    }

    @Override
    public String toString() {
        return (kind == Kind.CONTROLLER ? "controller " : "actor ") + name;
    }
}
