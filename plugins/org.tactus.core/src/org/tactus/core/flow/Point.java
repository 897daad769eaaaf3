package org.tactus.core.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tactus.core.c.Variable;
import org.tactus.core.time.Constraint;

/** A node of the control flow, with the body that is to follow and the values that are known there. */
public final class Point {
    final int index;
    final Map<Variable, Long> known;
    final List<Point> successors = new ArrayList<>(2);
    final List<Point> predecessors = new ArrayList<>(2);
    Constraint constraint = Constraint.NONE;
    private final Node node;
    private final int following;

    Point(int index, Node node, int following, Map<Variable, Long> known) {
        this.index = index;
        this.node = node;
        this.following = following;
        this.known = known;
    }

    public Node node() {
        return node;
    }

    /** Returns the index of the body that follows the running body. */
    public int following() {
        return following;
    }

    /** Returns the constraint that the earliest advances reachable from this point impose. */
    public Constraint constraint() {
        return constraint;
    }

    boolean canAdvance() {
        return !constraint.equals(Constraint.NONE);
    }

    /**
     * Returns every point that is reachable before the next advance, nearest first, each with the point from which it
     * was first reached. The search does not continue from a point that fails the test.
     */
    Map<Point, Point> reach(Predicate<Point> goOn) {
        Map<Point, Point> cameFrom = new LinkedHashMap<>();
        Deque<Point> pending = new ArrayDeque<>(List.of(this));
        cameFrom.put(this, null);
        while (!pending.isEmpty()) {
            Point point = pending.remove();
            for (Point next : goOn.test(point) ? point.successors : List.<Point>of()) {
                if (!cameFrom.containsKey(next)) {
                    cameFrom.put(next, point);
                    pending.add(next);
                }
            }
        }
        return cameFrom;
    }
}
