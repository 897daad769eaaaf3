package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tactus.core.flow.TimedActionGraph;
import org.tactus.core.psyc.Agent;

/** Every action that an agent can perform on some path through its branches, by date. Actions are found on demand. */
final class Actions {
    /** An action, from the date at which it reads its inputs to the date at which it publishes its outputs. */
    record Span(long start, TimedActionGraph.Position from, TimedActionGraph.Move move) {
        long end() {
            return start + move.duration();
        }

        /** Returns the longest of the actions that can come next. */
        Span longestNext() {
            return new Span(end(), move.next(), move.next().longest());
        }
    }

    /** The start of an action, some ticks after a date. */
    record Upcoming(long ticks, TimedActionGraph.Position position) {}

    final Agent agent;
    final long firstStart;

    /** The duration of the agent's longest action, in ticks. */
    final long longest;

    private final AnalysisBudget budget;
    private final TimedActionGraph.Position first;
    private final NavigableMap<Long, Set<TimedActionGraph.Position>> waiting = new TreeMap<>();
    private final NavigableMap<Long, List<Span>> byStart = new TreeMap<>();

    Actions(Agent agent, AnalysisBudget budget) {
        this.agent = agent;
        this.budget = budget;
        TimedActionGraph graph = new TimedActionGraph(agent);
        first = graph.first();
        firstStart = budget.date(BigInteger.valueOf(graph.startDate()));
        longest = budget.date(BigInteger.valueOf(agent.behaviour().advances().stream()
                .mapToLong(advance -> advance.deadline().durationAfter(0))
                .max()
                .orElseThrow()));
        waiting.put(firstStart, Set.of(first));
    }

    private void unfoldBefore(long date) {
        while (waiting.firstKey() < date) {
            Map.Entry<Long, Set<TimedActionGraph.Position>> due = waiting.pollFirstEntry();
            long start = budget.date(BigInteger.valueOf(due.getKey()));
            List<Span> spans = due.getValue().stream()
                    .flatMap(from -> from.moves().stream().map(move -> new Span(start, from, move)))
                    .toList();
            budget.keep(spans.size());
            byStart.put(start, spans);
            spans.forEach(span -> waiting.computeIfAbsent(span.end(), end -> new LinkedHashSet<>())
                    .add(span.move.next()));
        }
    }

    /** Returns the actions that start at or after {@code from}, and before {@code before}. */
    List<Span> starting(long from, long before) {
        unfoldBefore(before);
        List<Span> found = new ArrayList<>();
        byStart.subMap(from, before).values().forEach(found::addAll);
        budget.spend(found.size() + 1);
        return found;
    }

    /** Returns the first date, at or after the given date, at which an action can start. */
    long nextStart(long date) {
        unfoldBefore(date);
        return Objects.requireNonNullElse(byStart.ceilingKey(date), waiting.firstKey());
    }

    /** Returns the last action that starts before the date on each path, or nothing if no action has started. */
    List<Span> leadingTo(long date) {
        return starting(date - longest, date).stream()
                .filter(span -> span.end() >= date)
                .toList();
    }

    /** Returns the first start at or after the date on each path. These starts alone decide what can happen later. */
    Set<Upcoming> upcomingAt(long date) {
        if (date <= firstStart) {
            return Set.of(new Upcoming(firstStart - date, first));
        }
        return leadingTo(date).stream()
                .map(span -> new Upcoming(span.end() - date, span.move.next()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /**
     * Returns the path on which the first action at or after the date ends latest. The list ends with that action, and
     * begins with the preceding action if there is one.
     */
    List<Span> latestAnswerTo(long date) {
        return leadingTo(date).stream()
                .map(span -> List.of(span, span.longestNext()))
                .max(Comparator.comparingLong(path -> path.get(1).end()))
                .orElseGet(() -> List.of(new Span(firstStart, first, first.longest())));
    }

    /** Returns the last action that has ended by the date on each path, or nothing if no action has ended. */
    List<Span> lastEndedBy(long date) {
        return starting(date - 2 * longest, date).stream()
                .filter(span -> span.end() <= date && span.longestNext().end() > date)
                .toList();
    }

    /** Returns a path through the given consecutive actions, extended to cover the time between the two dates. */
    List<Span> pathThrough(List<Span> fixed, long from, long to) {
        Deque<Span> path = new ArrayDeque<>(fixed);
        while (path.getFirst().start > Math.max(from, firstStart)) {
            Span later = path.getFirst();
            path.addFirst(leadingTo(later.start).stream()
                    .filter(span -> span.end() == later.start && span.move.next() == later.from)
                    .findFirst()
                    .orElseThrow());
        }
        while (path.getLast().end() < to) {
            budget.keep(1);
            path.add(path.getLast().longestNext());
        }
        return List.copyOf(path);
    }
}
