package org.tactus.core.argos;

import java.util.BitSet;
import java.util.List;

/** A Boolean Mealy machine. State 0 is the initial state, and each state's transitions cover every allowed input. */
public record Mealy(List<List<Edge>> states) {
    /** A conjunction of inputs and negated inputs, by index. */
    public record Cube(BitSet present, BitSet absent) {
        public boolean holds(BitSet inputs) {
            return present.stream().allMatch(inputs::get) && !absent.intersects(inputs);
        }
    }

    /** A transition, whose guard is a disjunction. */
    public record Edge(List<Cube> guard, BitSet outputs, int target) {}

    public Edge react(int state, BitSet inputs) {
        return states.get(state).stream()
                .filter(edge -> edge.guard.stream().anyMatch(cube -> cube.holds(inputs)))
                .findFirst()
                .orElseThrow();
    }
}
