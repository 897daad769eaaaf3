package org.tactus.core.flow;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Clock;

/**
 * Warns of an assignment to a displayed variable that no sample ever sees. The check warns only if the value is lost on
 * every path and at every position of the clocks, and gives up on agents with very many positions.
 */
public final class OverwriteCheck {
    private static final int STATES_EXAMINED = 256;

    private final Agent.Output output;
    private final Unfolding unfolding;
    private final Map<Integer, Set<Variable>> named;
    private final Map<Integer, Place> writes;

    private record Position(Unfolding.State state, Point point) {}

    /** The variables that each point names, and the points that overwrite each variable. An agent may have thousands. */
    private record Uses(Map<Integer, Set<Variable>> named, Map<Variable, Map<Integer, Place>> writes) {
        static Uses of(Schedule schedule) {
            Uses uses = new Uses(new HashMap<>(), new HashMap<>());
            for (Point point : schedule.points()) {
                uses.named.put(point.index, variablesIn(point.node().expressions()));
                if (point.node() instanceof Node.Evaluate node
                        && node.expression() instanceof Expr.Assign assign
                        && assign.operator() == null
                        && assign.target() instanceof Expr.Read read
                        && !variablesIn(List.of(assign.value())).contains(read.variable())) {
                    uses.writes
                            .computeIfAbsent(read.variable(), key -> new HashMap<>())
                            .put(point.index, assign.place());
                }
            }
            return uses;
        }

        private static Set<Variable> variablesIn(List<Expr> expressions) {
            Set<Variable> variables = new HashSet<>();
            expressions.forEach(whole -> whole.walk(each -> {
                if (each instanceof Expr.Read read) {
                    variables.add(read.variable());
                }
            }));
            return variables;
        }
    }

    private OverwriteCheck(Agent.Output output, Unfolding unfolding, Uses uses) {
        this.named = uses.named;
        this.writes = uses.writes.getOrDefault(output.copy(), Map.of());
        this.output = output;
        this.unfolding = unfolding;
    }

    public static void check(Agent agent, Diagnostics diagnostics) {
        Set<Variable> aliased = ControlVariables.aliased(agent.behaviour(), agent.globals());
        aliased.addAll(Exposure.of(agent.behaviour(), agent.globals()));
        Uses uses = Uses.of(agent.schedule());
        Map<Clock, Unfolding> unfoldings = new HashMap<>();
        for (Agent.Output output : agent.outputs()) {
            if (!aliased.contains(output.copy()) && !output.copy().type().isOpaque()) {
                TemporalVariable variable = output.variable();
                Unfolding unfolding =
                        unfoldings.computeIfAbsent(variable.clock(), clock -> new Unfolding(agent, Stream.of(clock)));
                for (Place place : new OverwriteCheck(output, unfolding, uses).lostWrites()) {
                    diagnostics.report(
                            Problem.WRITE_OVERWRITTEN,
                            place,
                            variable.name(),
                            variable.clock().name());
                }
            }
        }
    }

    private Collection<Place> lostWrites() {
        if (writes.size() == 1 && isAlwaysSampled()) {
            return List.of();
        }
        Map<Integer, Place> unseen = new HashMap<>(writes);
        for (int number = 0; !unseen.isEmpty() && unfolding.state(number).isPresent(); number++) {
            if (number == STATES_EXAMINED) {
                return List.of();
            }
            Unfolding.State state = unfolding.state(number).orElseThrow();
            for (Point point : state.points()) {
                if (unseen.containsKey(point.index) && mayBeSeen(new Position(state, point.successors.get(0)))) {
                    unseen.remove(point.index);
                }
            }
        }
        return unseen.values();
    }

    private boolean mayBeSeen(Position start) {
        Set<Position> visited = new HashSet<>();
        Deque<Position> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Position at = pending.remove();
            Node node = at.point.node();
            if (!visited.add(at) || writes.containsKey(at.point.index)) {
                continue;
            }
            if (named.get(at.point.index).contains(output.copy())) {
                return true;
            }
            if (node instanceof Node.Wait) {
                Unfolding.State next = at.state.outcomeAt(at.point).next();
                if (next.number() >= STATES_EXAMINED || sampledDuring(next)) {
                    return true;
                }
                pending.add(new Position(next, next.entry()));
            }
            at.point.successors.forEach(point -> pending.add(new Position(at.state, point)));
        }
        return false;
    }

    /**
     * Returns whether the variable may be sampled during an action. The value that was published at the action's start
     * stays visible until the action's end, whatever the action writes.
     */
    private boolean sampledDuring(Unfolding.State state) {
        Clock clock = output.variable().clock();
        long since = state.sinceLastTick(clock);
        return since == 0 || state.outcomes().stream().anyMatch(end -> end.duration() > clock.period() - since);
    }

    private boolean isAlwaysSampled() {
        for (int number = 0; number < STATES_EXAMINED && unfolding.state(number).isPresent(); number++) {
            if (!sampledDuring(unfolding.state(number).orElseThrow())) {
                return false;
            }
        }
        return true;
    }
}
