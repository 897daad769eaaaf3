package org.tactus.core.flow;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Constraint;
import org.tactus.core.time.Deadline;

/**
 * An agent's automaton over source ticks (RR-9506, section 9). A state is an action together with the position of each
 * clock at the action's start. There can be as many states as the hyperperiod has ticks, so states are made only on
 * demand.
 */
public final class Unfolding {
    private final Agent agent;
    private final List<Clock> clocks;
    private final Map<Key, State> byKey = new HashMap<>();
    private final List<State> states = new ArrayList<>();
    private final Map<Point, Set<Point>> reaches = new HashMap<>();

    private record Key(Point entry, List<Long> sinceLastTick) {}

    /** One way for an action to end. */
    public record Outcome(Stmt.Advance advance, long duration, State next) {}

    /** A branch after which an action has more time. The action's constraint grows by {@code extra}. */
    public record Release(String branch, Place place, long extra, long constraint) {}

    public Unfolding(Agent agent) {
        this(agent, Stream.empty());
    }

    /** Creates an unfolding that also tells states apart by the positions of some further clocks. */
    Unfolding(Agent agent, Stream<Clock> observed) {
        this.agent = agent;
        Stream<Clock> own = agent.behaviour().advances().stream()
                .map(advance -> advance.deadline().clock());
        this.clocks = Stream.concat(own, observed).distinct().toList();
        long start = startDate();
        List<Long> phases =
                clocks.stream().map(clock -> clock.sinceLastTick(start)).toList();
        intern(new Key(agent.schedule().first(), phases), BigInteger.valueOf(start));
    }

    public long startDate() {
        return agent.start().durationFrom(0);
    }

    /** Returns the state with a number, if there are that many states. State 0 is the first action. */
    public Optional<State> state(int number) {
        for (int i = 0; i < states.size() && states.size() <= number; i++) {
            states.get(i).byWait();
        }
        return number < states.size() ? Optional.of(states.get(number)) : Optional.empty();
    }

    private State intern(Key key, BigInteger date) {
        return byKey.computeIfAbsent(key, unused -> {
            states.add(new State(states.size(), key, date));
            return states.get(states.size() - 1);
        });
    }

    /** An action at one position of the clocks. */
    public final class State {
        private final int number;
        private final Key key;
        private final BigInteger date;
        private Map<Point, Outcome> outcomes;

        private State(int number, Key key, BigInteger date) {
            this.number = number;
            this.key = key;
            this.date = date;
        }

        public int number() {
            return number;
        }

        /** Returns a date at which this action can start: the date on the path with the fewest actions. */
        public BigInteger date() {
            return date;
        }

        /** Returns the shortest duration that this action can have. */
        public long constraint() {
            return ticks(key.entry.constraint);
        }

        /** Returns the ways in which this action can end, in the order of the advances in the text. */
        public List<Outcome> outcomes() {
            return byWait().values().stream().distinct().toList();
        }

        private Map<Point, Outcome> byWait() {
            if (outcomes == null) {
                outcomes = new LinkedHashMap<>();
                points().stream()
                        .filter(point -> point.node() instanceof Node.Wait)
                        .sorted(Comparator.comparingInt(
                                point -> ((Node.Wait) point.node()).advance().number()))
                        .forEach(point -> outcomes.put(point, end(point)));
            }
            return outcomes;
        }

        public List<Release> releases() {
            Set<Release> releases = new LinkedHashSet<>();
            for (Point branch : points()) {
                for (Point point : branch.successors) {
                    if (point.node() instanceof Node.Way way && point.canAdvance()) {
                        Constraint after =
                                agent.schedule().release(way.owner(), way.way()).get(point.following());
                        long extra = after == null ? 0 : ticks(after) - ticks(branch.constraint);
                        if (extra > 0) {
                            releases.add(
                                    new Release(Paths.describe(way), way.owner().place(), extra, ticks(after)));
                        }
                    }
                }
            }
            return List.copyOf(releases);
        }

        Point entry() {
            return key.entry;
        }

        Set<Point> points() {
            return reaches.computeIfAbsent(
                    key.entry, entry -> entry.reach(point -> true).keySet());
        }

        Outcome outcomeAt(Point wait) {
            return byWait().get(wait);
        }

        long sinceLastTick(Clock clock) {
            return key.sinceLastTick.get(clocks.indexOf(clock));
        }

        private long ticks(Deadline deadline) {
            return deadline.durationAfter(sinceLastTick(deadline.clock()));
        }

        long ticks(Constraint constraint) {
            return constraint.deadlines().stream().mapToLong(this::ticks).min().orElseThrow();
        }

        private Outcome end(Point wait) {
            Stmt.Advance advance = ((Node.Wait) wait.node()).advance();
            long duration = ticks(advance.deadline());
            List<Long> phases = IntStream.range(0, clocks.size())
                    .mapToObj(i -> Long.remainderUnsigned(
                            key.sinceLastTick.get(i) + duration, clocks.get(i).period()))
                    .toList();
            Point entry = agent.schedule().after(advance).get(wait.following());
            return new Outcome(
                    advance, duration, intern(new Key(entry, phases), date.add(BigInteger.valueOf(duration))));
        }
    }
}
