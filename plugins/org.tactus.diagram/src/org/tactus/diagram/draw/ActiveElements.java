package org.tactus.diagram.draw;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.graph.Vertex;

/**
 * What runs at one date of a simulation.
 *
 * @param advances those that the running actions of a PsyC application will end at
 * @param states for each automaton of an Argos program, its state; or none at all
 */
public record ActiveElements(List<Place> advances, List<Integer> states) {
    public static final ActiveElements NONE = new ActiveElements(List.of(), List.of());

    /** Also for the same place in another reading of the same text. */
    boolean shineOn(Place place) {
        return place != null
                && advances.stream()
                        .anyMatch(each -> each.offset() == place.offset()
                                && each.file().path().equals(place.file().path()));
    }

    /** The states that are active: each is the current one of its automaton, and so are all around it. */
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
