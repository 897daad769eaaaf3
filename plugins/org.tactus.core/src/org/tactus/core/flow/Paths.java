package org.tactus.core.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;

/** Finds cycles among points, and describes paths in the user's words. */
final class Paths {
    private static final int STEPS_SHOWN = 12;
    private static final int CONDITION_SHOWN = 40;

    private Paths() {}

    /** Returns the points of some cycle in order, or an empty list if there is no cycle. */
    static List<Point> findCycle(Collection<Point> roots, Function<Point, Collection<Point>> successors) {
        Set<Point> finished = new HashSet<>();
        Set<Point> open = new HashSet<>();
        List<Point> path = new ArrayList<>();
        Deque<Iterator<Point>> choices = new ArrayDeque<>(List.of(roots.iterator()));
        while (!choices.isEmpty()) {
            if (choices.peek().hasNext()) {
                Point next = choices.peek().next();
                if (open.contains(next)) {
                    return path.subList(path.indexOf(next), path.size());
                }
                if (!finished.contains(next)) {
                    open.add(next);
                    path.add(next);
                    choices.push(successors.apply(next).iterator());
                }
            } else {
                choices.pop();
                if (!path.isEmpty()) {
                    Point done = path.remove(path.size() - 1);
                    open.remove(done);
                    finished.add(done);
                }
            }
        }
        return List.of();
    }

    /** Returns the path that a search took to a point. */
    static List<Point> to(Point end, Map<Point, Point> cameFrom) {
        List<Point> path = new ArrayList<>();
        for (Point point = end; point != null; point = cameFrom.get(point)) {
            path.add(point);
        }
        Collections.reverse(path);
        return path;
    }

    /** Describes a path by its bodies, the branches that it takes, and the statements that choose each next body. */
    static List<String> steps(List<Point> path, Behaviour behaviour) {
        List<String> steps = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            Node node = path.get(i).node();
            if (node instanceof Node.Enter enter) {
                steps.add(behaviour.bodies().get(enter.body()).name());
            } else if (node instanceof Node.Follow follow) {
                steps.add(quoted(follow.place()) + " (line " + follow.place().line() + ")");
            } else if (node instanceof Node.Way way
                    && i > 0
                    && path.get(i - 1).successors.size() > 1) {
                steps.add(describe(way));
            }
        }
        return steps;
    }

    static String join(List<String> steps) {
        if (steps.size() <= STEPS_SHOWN) {
            return String.join(" -> ", steps);
        }
        return String.join(" -> ", steps.subList(0, STEPS_SHOWN - 1)) + " -> ... -> " + steps.get(steps.size() - 1);
    }

    static String describe(Node.Way way) {
        String line = " (line " + way.owner().place().line() + ")";
        if (way.owner() instanceof Stmt.Switch select) {
            List<Expr> labels = select.sections().get(way.way()).labels();
            String label = labels.isEmpty()
                    ? "matches no case"
                    : "is " + quoted(labels.get(0).place());
            return quoted(select.value().place()) + " " + label + line;
        }
        List<Expr> expressions = way.owner().expressions();
        String condition = expressions.isEmpty()
                ? "the loop's test"
                : quoted(expressions.get(0).place());
        return condition + (way.way() == Node.Way.TAKEN ? " is true" : " is false") + line;
    }

    private static String quoted(Place place) {
        String text = place.text().replaceAll("\\s+", " ").replaceFirst(" ?;$", "");
        return "'" + (text.length() > CONDITION_SHOWN ? text.substring(0, CONDITION_SHOWN) + "..." : text) + "'";
    }
}
