package org.tactus.argos.targos;

import java.util.List;
import java.util.Map;
import org.tactus.core.diagnostics.Place;

/** A program in TARGOS, the older text format of Argos. Each name is given by its place. */
record Targos(List<String> heading, List<Machine> machines, Place name, Term process) {
    /**
     * An automaton. The comments of this and the other records are those before the element or at the end of its line.
     */
    record Machine(Place name, List<String> comments, List<Mode> states, List<Step> transitions) {}

    /** A state. */
    record Mode(Place name, boolean initial, List<String> comments) {}

    /** A transition. The count and the signal are null unless it is a timeout. */
    record Step(
            Place from, Place to, Place count, Place signal, List<Alternative> alternatives, List<String> comments) {}

    /** One way to take a transition. */
    record Alternative(List<Literal> guard, List<Place> outputs) {}

    /** A test of a signal. */
    record Literal(Place signal, boolean negated) {}

    /** A process. */
    sealed interface Term {}

    /** An automaton, with processes in some of its states. */
    record Refined(Place machine, Map<Place, Term> children, List<String> comments) implements Term {}

    /** Processes in parallel. */
    record Together(List<Term> parts) implements Term {}

    /** A process with local signals. */
    record Internal(List<Place> signals, Term body) implements Term {}
}
