package org.tactus.core.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.Constraint;

/**
 * A demand on an action: {@code deadline} ticks after its start, the action must have done {@code work} in total. An
 * action has one stage for each constraint that it runs under (RR-9506, Figure 10). The code before a branch belongs to
 * every action that can still result, so that code takes no more than the least of those actions' budgets.
 */
public record Stage(long deadline, long work) {
    private record Visit(Point point, long deadline) {}

    /** Returns the stages of the paths to some advances. The deadline and the work both grow from stage to stage. */
    static List<Stage> of(
            Schedule schedule, Unfolding.State state, List<Point> ends, ToLongFunction<Stmt.Advance> budgets) {
        Map<Point, Long> allowed = workAllowed(state.points(), budgets);
        Set<Point> onTheWay = before(ends, state.points()::contains);
        SortedMap<Long, Long> work = new TreeMap<>();
        Set<Visit> seen = new HashSet<>();
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(state.entry(), state.constraint())));
        while (!pending.isEmpty()) {
            Visit visit = pending.remove();
            if (onTheWay.contains(visit.point) && seen.add(visit)) {
                work.merge(visit.deadline, allowed.get(visit.point), Math::max);
                visit.point.successors.forEach(next ->
                        pending.add(new Visit(next, Math.max(visit.deadline, releasedAt(next, schedule, state)))));
            }
        }
        List<Stage> stages = new ArrayList<>();
        work.forEach((deadline, total) -> {
            if (stages.isEmpty() || stages.get(stages.size() - 1).work < total) {
                stages.add(new Stage(deadline, total));
            }
        });
        return stages;
    }

    /**
     * Returns the constraint in ticks to which the generated code releases the action at a point, or 0 if there is no
     * release. That constraint may be shorter than the point itself would allow.
     */
    private static long releasedAt(Point point, Schedule schedule, Unfolding.State state) {
        Constraint released = point.node() instanceof Node.Way way
                ? schedule.release(way.owner(), way.way()).get(point.following())
                : null;
        return released == null || released.deadlines().isEmpty() ? 0 : state.ticks(released);
    }

    private static Map<Point, Long> workAllowed(Set<Point> points, ToLongFunction<Stmt.Advance> budgets) {
        SortedMap<Long, List<Point>> byBudget = new TreeMap<>();
        for (Point point : points) {
            if (point.node() instanceof Node.Wait wait) {
                byBudget.computeIfAbsent(budgets.applyAsLong(wait.advance()), key -> new ArrayList<>())
                        .add(point);
            }
        }
        Map<Point, Long> allowed = new HashMap<>();
        byBudget.forEach(
                (budget, waits) -> before(waits, point -> points.contains(point) && !allowed.containsKey(point))
                        .forEach(point -> allowed.put(point, budget)));
        return allowed;
    }

    private static Set<Point> before(List<Point> ends, Predicate<Point> counts) {
        Set<Point> found = new HashSet<>(ends);
        Deque<Point> pending = new ArrayDeque<>(ends);
        while (!pending.isEmpty()) {
            pending.remove().predecessors.stream()
                    .filter(counts)
                    .filter(found::add)
                    .forEach(pending::add);
        }
        return found;
    }
}
