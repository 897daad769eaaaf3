package org.tactus.core.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Variable;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.Constraint;

/**
 * The paths that an action can take, from its start to an advance. A condition is evaluated if the action itself has
 * set the values in it, and every other condition goes both ways. No date is involved, so the size of the exploration
 * does not depend on the clocks.
 */
final class Exploration {
    /**
     * The number of sets of known values that one node keeps apart. Further sets are merged into their common values.
     */
    private static final int DISTINCT_PER_NODE = 128;

    private final FlowGraph graph;
    private final Folding.Assumptions assumptions;
    private final Map<Long, Visits> visits = new HashMap<>();
    private final List<Point> points = new ArrayList<>();
    private int expanded;

    private static final class Visits {
        private final Map<Map<Variable, Long>, Point> byKnowledge = new HashMap<>();
        private Map<Variable, Long> agreed;
    }

    Exploration(FlowGraph graph, Folding.Assumptions assumptions) {
        this.graph = graph;
        this.assumptions = assumptions;
    }

    /** Returns the points found so far. The list grows as the exploration continues. */
    List<Point> points() {
        return points;
    }

    Point fromBody(int body) {
        return from(graph.entryOf(body), body);
    }

    /** Explores from a node at which no variable's value is known. */
    Point from(int node, int following) {
        return from(node, following, Map.of());
    }

    Point from(int node, int following, Map<Variable, Long> known) {
        Point root = intern(visitsOf(node, following), node, following, known);
        while (expanded < points.size()) {
            expand(points.get(expanded++));
        }
        return root;
    }

    /** Gives each point the earliest deadline that it can reach. */
    void computeConstraints() {
        Deque<Point> changed = new ArrayDeque<>();
        for (Point point : points) {
            if (point.node() instanceof Node.Wait wait) {
                point.constraint = Constraint.of(wait.advance().deadline());
                changed.add(point);
            }
        }
        while (!changed.isEmpty()) {
            Point point = changed.remove();
            for (Point before : point.predecessors) {
                Constraint joined = before.constraint.union(point.constraint);
                if (!joined.equals(before.constraint)) {
                    before.constraint = joined;
                    changed.add(before);
                }
            }
        }
    }

    private void expand(Point point) {
        Node node = point.node();
        Folding values = new Folding(assumptions, point.known);
        int following = point.following();
        List<Integer> next = List.of();
        if (node instanceof Node.Enter enter) {
            next = List.of(enter.next());
        } else if (node instanceof Node.Leave) {
            next = List.of(graph.entryOf(following));
        } else if (node instanceof Node.Follow follow) {
            following = follow.body();
            next = List.of(follow.next());
        } else if (node instanceof Node.Way way) {
            next = List.of(way.next());
        } else if (node instanceof Node.Evaluate evaluate) {
            values.evaluate(evaluate.expression());
            next = List.of(evaluate.next());
        } else if (node instanceof Node.Declare declare) {
            declare(declare.statement(), values);
            next = List.of(declare.next());
        } else if (node instanceof Node.Test test) {
            next = ways(test, values);
        } else if (node instanceof Node.Select select) {
            next = ways(select, values);
        }
        for (int index : next) {
            Point successor = arrive(index, following, values.known());
            point.successors.add(successor);
            successor.predecessors.add(point);
        }
    }

    private static void declare(Stmt.Declare declare, Folding values) {
        Long value = 0L;
        for (Expr expression : declare.expressions()) {
            value = values.evaluate(expression);
        }
        values.assign(declare.variable(), value);
    }

    private static List<Integer> ways(Node.Test test, Folding values) {
        Boolean holds = test.condition() == null ? Boolean.TRUE : values.test(test.condition());
        if (holds == null) {
            return List.of(test.then(), test.otherwise());
        }
        return List.of(holds ? test.then() : test.otherwise());
    }

    private static List<Integer> ways(Node.Select select, Folding values) {
        Long value = values.evaluate(select.owner().value());
        Dispatch dispatch = value == null ? null : new Dispatch(select.owner());
        if (dispatch == null || dispatch.hostLabel() != null) {
            return select.sections();
        }
        return List.of(select.sections().get(dispatch.sectionFor(value)));
    }

    private Point arrive(int node, int following, Map<Variable, Long> known) {
        Visits here = visitsOf(node, following);
        if (here.byKnowledge.size() < DISTINCT_PER_NODE || here.byKnowledge.containsKey(known)) {
            return intern(here, node, following, known);
        }
        here.agreed = here.agreed == null ? known : Folding.meet(here.agreed, known);
        return intern(here, node, following, here.agreed);
    }

    private Visits visitsOf(int node, int following) {
        return visits.computeIfAbsent((long) following * graph.size() + node, key -> new Visits());
    }

    private Point intern(Visits here, int node, int following, Map<Variable, Long> known) {
        return here.byKnowledge.computeIfAbsent(known, key -> {
            Point point = new Point(node, graph.node(node), following, known);
            points.add(point);
            return point;
        });
    }
}
