package org.tactus.core.flow;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Variable;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.Constraint;

/**
 * The actions of an agent, each with the constraint under which it starts and the branches that release that constraint
 * (RR-9506, section 9). Constraints are kept relative to the clocks, and {@link Unfolding} turns them into source
 * ticks.
 */
public final class Schedule {
    private final FlowGraph graph;
    private final Folding.Assumptions assumptions;
    private final Point first;
    private final List<Point> points;
    private final Map<Integer, SortedMap<Integer, Point>> resumptions = new HashMap<>();
    private final Map<Stmt, Map<Integer, SortedMap<Integer, Constraint>>> releases = new IdentityHashMap<>();
    private final BitSet reachableBodies = new BitSet();

    public Schedule(Behaviour behaviour, List<Stmt.Declare> globals) {
        this(new FlowGraph(behaviour), worstOf(behaviour, globals));
    }

    private Schedule(FlowGraph graph, Folding.Assumptions assumptions) {
        this.graph = graph;
        this.assumptions = assumptions;
        Exploration exploration = explore();
        first = firstEffective(exploration.fromBody(graph.behaviour().startBody()));
        points = exploration.points();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (point.node() instanceof Node.Enter enter) {
                reachableBodies.set(enter.body());
            } else if (point.node() instanceof Node.Wait wait) {
                resumptions
                        .computeIfAbsent(wait.advance().number(), key -> new TreeMap<>())
                        .put(point.following(), firstEffective(exploration.from(wait.next(), point.following())));
            }
        }
        exploration.computeConstraints();
        // An action that only a macro could lead into an endless loop has no deadline, so any constraint will do.
        resumptions.values().forEach(byBody -> byBody.replaceAll((body, point) -> point.canAdvance() ? point : first));
        findReleases();
    }

    private static Folding.Assumptions worstOf(Behaviour behaviour, List<Stmt.Declare> globals) {
        Set<Variable> followed = ControlVariables.of(behaviour, globals);
        Set<Variable> exposed = Exposure.of(behaviour, globals);
        exposed.retainAll(followed);
        return new Folding.Assumptions(followed, exposed, true);
    }

    /** Returns the schedule that the agent has if no host macro changes its variables. No verdict may rest on it. */
    Schedule ifMacrosChangeNothing() {
        return new Schedule(graph, new Folding.Assumptions(assumptions.followed(), Set.of(), false));
    }

    List<Point> points() {
        return points;
    }

    Exploration explore() {
        return new Exploration(graph, assumptions);
    }

    /** Skips the bookkeeping between bodies, so that an action is the same however it is reached. */
    private static Point firstEffective(Point start) {
        Set<Point> seen = new HashSet<>();
        Point point = start;
        while (seen.add(point) && point.node().expressions().isEmpty() && point.successors.size() == 1) {
            point = point.successors.get(0);
        }
        return point;
    }

    /**
     * Finds the branches that release a constraint. The generated code knows only the way and the following body, so
     * points that share both are joined.
     */
    private void findReleases() {
        Map<Integer, SortedMap<Integer, Constraint>> joined = new HashMap<>();
        List<Point> ways = points.stream()
                .filter(point -> point.node() instanceof Node.Way && point.canAdvance())
                .toList();
        for (Point way : ways) {
            joined.computeIfAbsent(way.index, key -> new TreeMap<>())
                    .merge(way.following(), way.constraint, Constraint::union);
        }
        for (Point point : ways) {
            SortedMap<Integer, Constraint> constraints = joined.get(point.index);
            Constraint after = constraints.get(point.following());
            if (point.predecessors.stream()
                    .anyMatch(before -> !before.constraint.union(after).equals(after))) {
                Node.Way way = (Node.Way) point.node();
                releases.computeIfAbsent(way.owner(), key -> new HashMap<>()).put(way.way(), constraints);
            }
        }
    }

    public FlowGraph graph() {
        return graph;
    }

    /** Returns the point at which the first action starts. */
    public Point first() {
        return first;
    }

    /**
     * Returns the point at which the action after an advance starts, for each index of a following body. The map is
     * empty if the advance is never reached.
     */
    public SortedMap<Integer, Point> after(Stmt.Advance advance) {
        return resumptions.getOrDefault(advance.number(), Collections.emptySortedMap());
    }

    /**
     * Returns the constraint that holds after one way of a branch is taken, for each index of a following body. The map
     * is empty if that way rules out no advance.
     */
    public SortedMap<Integer, Constraint> release(Stmt branch, int way) {
        return releases.getOrDefault(branch, Map.of()).getOrDefault(way, Collections.emptySortedMap());
    }

    /**
     * Returns the bodies that can follow a body with no advance between the starts of the two bodies, if every opaque
     * name is a function or a constant.
     */
    public Set<Integer> followersWithoutAdvance(int body) {
        Exploration exploration =
                new Exploration(graph, new Folding.Assumptions(assumptions.followed(), Set.of(), true));
        return exploration.fromBody(body).reach(point -> !(point.node() instanceof Node.Leave)).keySet().stream()
                .filter(point -> point.node() instanceof Node.Leave)
                .map(Point::following)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public boolean reaches(int body) {
        return reachableBodies.get(body);
    }
}
