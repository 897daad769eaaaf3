package org.tactus.core.time;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The time that an action is sure to have: the earliest of the deadlines that the action can still reach. A constraint
 * keeps one deadline per clock, so it is valid at every date and its size does not depend on the hyperperiod.
 */
public record Constraint(List<Deadline> deadlines) {
    public static final Constraint NONE = new Constraint(List.of());

    public static Constraint of(Deadline deadline) {
        return new Constraint(List.of(deadline));
    }

    public Constraint union(Constraint other) {
        if (deadlines.isEmpty() || other.deadlines.isEmpty() || equals(other)) {
            return deadlines.isEmpty() ? other : this;
        }
        Map<String, Deadline> nearest = new TreeMap<>();
        for (List<Deadline> list : List.of(deadlines, other.deadlines)) {
            list.forEach(each -> nearest.merge(each.clock().name(), each, (a, b) -> a.count() <= b.count() ? a : b));
        }
        return new Constraint(List.copyOf(nearest.values()));
    }

    @Override
    public String toString() {
        return deadlines.stream().map(Deadline::toString).collect(Collectors.joining(" or "));
    }
}
