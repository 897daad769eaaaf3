package org.tactus.core.system;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;

/**
 * An actor or a controller: a task of its node, under an interface automaton.
 *
 * @param priority the larger is the more urgent
 * @param best the shortest execution time
 * @param exception sent on a violation or when a monitor fires; null for none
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
        /** Figure 5 of Angelov, Zhou and Sierszecki. */
        PERIODIC,
        /** Figure 6. Without a trigger, it is the first of a transaction and has its period. */
        EVENT,
        /** Figure 7. It has the period and the deadline of its transaction. */
        TERMINAL,
        /** An execution machine. Its loop is periodic if it has a period, and its deadline is its watchdog. */
        CONTROLLER
    }

    /** What a signal can mean to the automaton. */
    public enum Control {
        TRIGGER,
        START,
        STOP,
        SUSPEND,
        RESUME,
        RESET
    }

    /**
     * When it runs. What is not given is 0.
     *
     * @param resolution the general loop reacts only at its multiples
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

    /** Whether its outputs wait for its deadline. */
    public boolean holdsOutputs() {
        return kind != Kind.CONTROLLER && times.deadline > 0;
    }

    @Override
    public String toString() {
        return (kind == Kind.CONTROLLER ? "controller " : "actor ") + name;
    }
}
