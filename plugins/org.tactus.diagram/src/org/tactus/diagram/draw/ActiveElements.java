package org.tactus.diagram.draw;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.graph.Vertex;

/**
 * The parts of a program that are active at one date of a simulation.
 *
 * @param advances the advances at which the running actions of a PsyC application will end
 * @param states the state of each automaton of an Argos program; may be empty
 */
public record ActiveElements(List<Place> advances, List<Integer> states) {
    public static final ActiveElements NONE = new ActiveElements(List.of(), List.of());

    /** Returns whether a place is an active advance, even if the place comes from another parse of the same text. */
    boolean isActive(Place place) {
        return place != null
                && advances.stream()
                        .anyMatch(each -> each.offset() == place.offset()
                                && each.file().path().equals(place.file().path()));
    }

    /** Returns the active states. A state is active if it and all enclosing states are current in their automata. */
    public Set<Vertex> activeIn(Vertex root) {
        Set<Vertex> active = new HashSet<>();
        collect(root, active);
        return active;
    }

    private void collect(Vertex vertex, Set<Vertex> active) {
        Vertex.Marking marking = vertex.marking;
        if (marking != null
                && (marking.register() >= states.size() || states.get(marking.register()) != marking.state())) {
            return;
        }
        if (marking != null) {
            active.add(vertex);
        }
        vertex.children.forEach(child -> collect(child, active));
    }
}
