package org.tactus.analysis.psyc;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.flow.Stage;
import org.tactus.core.flow.TimedActionGraph;

/**
 * The most work that one agent can both start and have to finish within a window, as the window grows. Times count from
 * the start of the window.
 */
final class Demand {
    /** The actions on a path, linked from the latest back, with their total work. */
    record Trail(Trail earlier, long start, AgentWorkload.Way way, long total) {
        static long totalOf(Trail trail) {
            return trail == null ? 0 : trail.total;
        }

        /** Returns the work of the latest action alone. */
        long work() {
            return total - totalOf(earlier);
        }
    }

    private record Mark(long after, TimedActionGraph.Position position) {}

    /** Everything on which the future demand depends, with times relative to one date. */
    record Outlook(Map<Mark, Long> totals) {
        /**
         * Returns the most by which this outlook's demand can exceed that of an earlier outlook. The result is longer
         * than any time if the two outlooks cannot be compared.
         */
        long excessOver(Outlook earlier) {
            long excess = Long.MIN_VALUE;
            for (Map.Entry<Mark, Long> each : totals.entrySet()) {
                Long before = earlier.totals.get(each.getKey());
                excess = Math.max(excess, before == null ? Limits.ANALYSED_DATE : each.getValue() - before);
            }
            return excess;
        }
    }

    final AgentWorkload work;

    /** The path with the most work due so far, or null. */
    Trail heaviest;

    /** The most work that a path has started. */
    long started;
    /** The path that has started the most work, or null. */
    Trail busiest;

    private final NavigableMap<Long, Map<TimedActionGraph.Position, Trail>> starts = new TreeMap<>();
    private final NavigableMap<Long, Trail> dues = new TreeMap<>();

    Demand(AgentWorkload work) {
        this.work = work;
    }

    /** Adds one way for the window to begin: the agent's first action starts at this time and position. */
    void mayStart(long time, TimedActionGraph.Position position) {
        starts.computeIfAbsent(time, key -> new LinkedHashMap<>()).put(position, null);
    }

    long nextEvent() {
        return dues.isEmpty() ? starts.firstKey() : Math.min(starts.firstKey(), dues.firstKey());
    }

    long nextStart() {
        return starts.firstKey();
    }

    /** Returns the positions at which an action can start at {@link #nextStart}. */
    Set<TimedActionGraph.Position> nextPositions() {
        return starts.firstEntry().getValue().keySet();
    }

    void takeDue(long time) {
        heaviest = heavier(heaviest, dues.remove(time));
    }

    /** Starts the actions that can start at this time, and returns their number. */
    int takeStarts(long time) {
        Map<TimedActionGraph.Position, Trail> due = starts.remove(time);
        if (due == null) {
            return 0;
        }
        int count = 0;
        for (Map.Entry<TimedActionGraph.Position, Trail> start : due.entrySet()) {
            for (AgentWorkload.Way way : work.waysFrom(start.getKey())) {
                Trail trail = start.getValue();
                for (Stage stage : way.stages()) {
                    dues.merge(
                            time + stage.deadline(),
                            new Trail(trail, time, way, Trail.totalOf(trail) + stage.work()),
                            Demand::heavier);
                }
                Trail whole = new Trail(trail, time, way, Trail.totalOf(trail) + way.budget());
                starts.computeIfAbsent(time + way.duration(), key -> new LinkedHashMap<>())
                        .merge(way.move().next(), whole, Demand::heavier);
                busiest = heavier(busiest, whole);
                started = busiest.total;
                count++;
            }
        }
        return count;
    }

    private static Trail heavier(Trail one, Trail other) {
        return Trail.totalOf(other) > Trail.totalOf(one) ? other : one;
    }

    Outlook outlookAt(long time) {
        Map<Mark, Long> totals = new HashMap<>(Map.of(new Mark(0, null), Trail.totalOf(heaviest)));
        starts.forEach((start, trails) -> trails.forEach(
                (position, trail) -> totals.put(new Mark(start - time, position), Trail.totalOf(trail))));
        dues.forEach((due, trail) -> totals.put(new Mark(due - time, null), trail.total));
        return new Outlook(totals);
    }
}
