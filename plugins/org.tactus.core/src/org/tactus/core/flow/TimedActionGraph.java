package org.tactus.core.flow;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;

/**
 * All the ways that an agent can go through time: the agent's {@link Unfolding}, without the paths that the loop
 * counters of its {@link AdvanceGraph} rule out. The generated timed automata follow the same two graphs.
 */
public final class TimedActionGraph {
    private final Agent agent;
    private final Unfolding unfolding;
    private final AdvanceGraph graph;
    private final Map<Key, Position> positions = new HashMap<>();
    private final Position first;

    private record Key(Unfolding.State state, List<AdvanceGraph.Stop> stops) {}

    /** One way for an action to end. */
    public record Move(Stmt.Advance advance, int following, long duration, Position next) {}

    public TimedActionGraph(Agent agent) {
        this.agent = agent;
        unfolding = new Unfolding(agent);
        graph = AdvanceGraph.of(agent);
        first = positionOf(unfolding.state(0).orElseThrow(), graph.first());
    }

    public Position first() {
        return first;
    }

    public long startDate() {
        return unfolding.startDate();
    }

    private Position positionOf(Unfolding.State state, List<AdvanceGraph.Stop> stops) {
        return positions.computeIfAbsent(new Key(state, stops), Position::new);
    }

    /** The start of an action. The position alone decides what can happen from then on. */
    public final class Position {
        private final Key key;
        private List<Move> moves;

        private Position(Key key) {
            this.key = key;
        }

        /** Returns the ways in which the action can end. There is always at least one. */
        public List<Move> moves() {
            if (moves == null) {
                moves = movesTo(key.stops);
            }
            // With these values of the loop counters the action never ends, so any end will do.
            if (moves.isEmpty()) {
                moves = movesTo(graph.successors().keySet());
            }
            return moves;
        }

        private List<Move> movesTo(Collection<AdvanceGraph.Stop> stops) {
            Set<Move> found = new LinkedHashSet<>();
            for (AdvanceGraph.Stop stop : stops) {
                int following = graph.followingAt(stop);
                waits(stop.advance(), following)
                        .limit(1)
                        .map(key.state::outcomeAt)
                        .forEach(outcome -> found.add(new Move(
                                stop.advance(),
                                following,
                                outcome.duration(),
                                positionOf(outcome.next(), graph.successors().get(stop)))));
            }
            return List.copyOf(found);
        }

        private Stream<Point> waits(Stmt.Advance advance, int following) {
            return key.state.points().stream()
                    .filter(point -> point.node() instanceof Node.Wait wait
                            && wait.advance() == advance
                            && point.following() == following);
        }

        public Move longest() {
            return moves().stream()
                    .max(Comparator.comparingLong(Move::duration))
                    .orElseThrow();
        }

        /** Returns how often, at most, branches move the constraint of an action that ends in this way. */
        public long mostReleases(Move move) {
            long first = key.state.constraint();
            return agent.behaviour().advances().stream()
                    .map(Stmt.Advance::deadline)
                    .mapToLong(deadline -> deadline.durationAfter(key.state.sinceLastTick(deadline.clock())))
                    .filter(ticks -> ticks > first && ticks <= move.duration)
                    .distinct()
                    .count();
        }

        /** Returns how much processor time an action may need by each deadline, given the budgets of the actions. */
        public List<Stage> stages(Move move, ToLongFunction<Stmt.Advance> budgets) {
            if (key.state.constraint() == move.duration) {
                return List.of(new Stage(move.duration, budgets.applyAsLong(move.advance)));
            }
            return Stage.of(
                    agent.schedule(),
                    key.state,
                    waits(move.advance, move.following).toList(),
                    budgets);
        }
    }
}
