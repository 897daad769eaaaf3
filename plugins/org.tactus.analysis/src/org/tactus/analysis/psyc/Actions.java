package org.tactus.analysis.psyc;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tactus.core.flow.Unfolding;
import org.tactus.core.psyc.Task;

/** Every action that an agent can have on some path through its branches, by date. They are found when asked for. */
final class Actions {
    /** From the date at which it reads to that at which it publishes. */
    record Span(long start, long end, Unfolding.State next) {}

    /** The start of an action, some ticks after a date. */
    record Upcoming(long ticks, Unfolding.State state) {}

    final Task agent;
    final long firstStart;

    /** No action lasts longer. */
    final long longest;

    private final Effort effort;
    private final Unfolding.State first;
    private final NavigableMap<Long, Set<Unfolding.State>> waiting = new TreeMap<>();
    private final NavigableMap<Long, List<Span>> byStart = new TreeMap<>();

    Actions(Task agent, Effort effort) {
        this.agent = agent;
        this.effort = effort;
        Unfolding unfolding = new Unfolding(agent);
        first = unfolding.state(0).orElseThrow();
        firstStart = unfolding.startDate();
        longest = agent.behaviour().advances().stream()
                .mapToLong(advance -> advance.deadline().durationAfter(0))
                .max()
                .orElseThrow();
        waiting.put(firstStart, Set.of(first));
    }

    /** Those that start from one date on, and before another. */
    List<Span> starting(long from, long before) {
        while (waiting.firstKey() < before) {
            Map.Entry<Long, Set<Unfolding.State>> due = waiting.pollFirstEntry();
            List<Span> spans = due.getValue().stream()
                    .flatMap(state -> state.outcomes().stream())
                    .map(outcome -> new Span(due.getKey(), due.getKey() + outcome.duration(), outcome.next()))
                    .distinct()
                    .toList();
            effort.keep(spans.size());
            byStart.put(due.getKey(), spans);
            spans.forEach(span -> waiting.computeIfAbsent(span.end, date -> new LinkedHashSet<>())
                    .add(span.next));
        }
        List<Span> found = byStart.subMap(from, before).values().stream()
                .flatMap(List::stream)
                .toList();
        effort.spend(found.size() + 1);
        return found;
    }

    /** On each path, the first start that is not before a date. This alone decides what can happen from then on. */
    Set<Upcoming> upcomingAt(long date) {
        if (date <= firstStart) {
            return Set.of(new Upcoming(firstStart - date, first));
        }
        return starting(date - longest, date).stream()
                .filter(span -> span.end >= date)
                .map(span -> new Upcoming(span.end - date, span.next))
                .collect(Collectors.toSet());
    }

    /** Over all paths, the latest end of the first action that starts at a date or after it. */
    long latestAnswerTo(long date) {
        return upcomingAt(date).stream()
                .mapToLong(start -> date + start.ticks + longestFrom(start.state))
                .max()
                .orElseThrow();
    }

    /** On each path, the last action that has ended by a date. There is none before the first has. */
    List<Span> lastEndedBy(long date) {
        return starting(date - 2 * longest, date).stream()
                .filter(span -> span.end <= date && span.end + longestFrom(span.next) > date)
                .toList();
    }

    static long longestFrom(Unfolding.State state) {
        return state.outcomes().stream()
                .mapToLong(Unfolding.Outcome::duration)
                .max()
                .orElseThrow();
    }
}
