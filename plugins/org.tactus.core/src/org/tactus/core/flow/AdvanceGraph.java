package org.tactus.core.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Variable;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;

/**
 * The graph of which advance can follow which. The graph ignores data, with two exceptions: the body that is to follow,
 * and the values of the counters of the loops around an advance, as long as those values are few.
 */
public final class AdvanceGraph {
    private static final int SPARE_STOPS = 64;

    private final List<Stop> first;
    private final Map<Stop, List<Stop>> successors = new LinkedHashMap<>();

    /**
     * An advance in one context, which is a following body with values of the loop counters. The contexts of an advance
     * are numbered from 0.
     */
    public record Stop(Stmt.Advance advance, int context) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Stop stop && advance == stop.advance && context == stop.context;
        }

        @Override
        public int hashCode() {
            return 31 * advance.number() + context;
        }
    }

    private record Context(int following, Map<Variable, Long> counters) {}

    private record Pending(Stop stop, int node, Context context) {}

    private final Map<Stmt.Advance, List<Context>> contexts = new IdentityHashMap<>();
    private final Map<Stmt.Advance, Set<Variable>> counters = new IdentityHashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();

    private AdvanceGraph(Agent agent, boolean followsCounters, int limit) {
        if (followsCounters) {
            agent.behaviour().walk(this::noteCounters);
        }
        Exploration exploration = agent.schedule().explore();
        first = stopsFrom(exploration.fromBody(agent.behaviour().startBody()));
        while (!pending.isEmpty() && successors.size() < limit) {
            Pending next = pending.remove();
            successors.put(
                    next.stop, stopsFrom(exploration.from(next.node, next.context.following, next.context.counters)));
        }
    }

    public static AdvanceGraph of(Agent agent) {
        AdvanceGraph plain = new AdvanceGraph(agent, false, Integer.MAX_VALUE);
        AdvanceGraph counted = new AdvanceGraph(agent, true, plain.successors.size() + SPARE_STOPS);
        return counted.pending.isEmpty() ? counted : plain;
    }

    /** Returns the stops at which the first action can end. */
    public List<Stop> first() {
        return first;
    }

    /** Returns each reachable stop, with the stops at which the next action can end. */
    public Map<Stop, List<Stop>> successors() {
        return successors;
    }

    /** Returns the index of the body that is to follow at a stop. */
    int followingAt(Stop stop) {
        return contexts.get(stop.advance).get(stop.context).following;
    }

    public int contextsOf(Stmt.Advance advance) {
        return contexts.getOrDefault(advance, List.of()).size();
    }

    private void noteCounters(Stmt statement) {
        if (statement instanceof Stmt.Loop loop) {
            Set<Variable> own = new HashSet<>();
            for (Stmt init : loop.init().statements()) {
                if (init instanceof Stmt.Declare declare) {
                    own.add(declare.variable());
                }
                init.walkExpressions(each -> {
                    if (each instanceof Expr.Assign assign) {
                        own.add(assign.target().root());
                    }
                });
            }
            loop.body().walk(inner -> {
                if (inner instanceof Stmt.Advance advance) {
                    counters.computeIfAbsent(advance, key -> new HashSet<>()).addAll(own);
                }
            });
        }
    }

    private List<Stop> stopsFrom(Point entry) {
        Set<Stop> stops = new LinkedHashSet<>();
        for (Point point : entry.reach(each -> true).keySet()) {
            if (point.node() instanceof Node.Wait wait) {
                Map<Variable, Long> kept = new HashMap<>(point.known);
                kept.keySet().retainAll(counters.getOrDefault(wait.advance(), new HashSet<>()));
                Context context = new Context(point.following(), kept);
                List<Context> known = contexts.computeIfAbsent(wait.advance(), key -> new ArrayList<>());
                if (!known.contains(context)) {
                    pending.add(new Pending(new Stop(wait.advance(), known.size()), wait.next(), context));
                    known.add(context);
                }
                stops.add(new Stop(wait.advance(), known.indexOf(context)));
            }
        }
        return List.copyOf(stops);
    }
}
