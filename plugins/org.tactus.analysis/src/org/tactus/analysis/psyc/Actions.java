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

/** Every action that an agent can have on some path through its branches, by date. They are found when asked for. */
final class Actions {
    /** From the date at which it reads to that at which it publishes. */
    record Span(long start, TimedActionGraph.Position from, TimedActionGraph.Move move) {
        long end() {
            return start + move.duration();
        }

        /** The longest of the actions that can come next. */
        Span longestNext() {
            return new Span(end(), move.next(), move.next().longest());
        }
    }

    /** The start of an action, some ticks after a date. */
    record Upcoming(long ticks, TimedActionGraph.Position position) {}

    final Agent agent;
    final long firstStart;

    /** No action lasts longer. */
    final long longest;

    private final AnalysisBudget effort;
    private final TimedActionGraph.Position first;
    private final NavigableMap<Long, Set<TimedActionGraph.Position>> waiting = new TreeMap<>();
    private final NavigableMap<Long, List<Span>> byStart = new TreeMap<>();

    Actions(Agent agent, AnalysisBudget effort) {
        this.agent = agent;
        this.effort = effort;
        TimedActionGraph course = new TimedActionGraph(agent);
        first = course.first();
        firstStart = effort.date(BigInteger.valueOf(course.startDate()));
        longest = effort.date(BigInteger.valueOf(agent.behaviour().advances().stream()
                .mapToLong(advance -> advance.deadline().durationAfter(0))
                .max()
                .orElseThrow()));
        waiting.put(firstStart, Set.of(first));
    }

    private void unfoldBefore(long date) {
        while (waiting.firstKey() < date) {
            Map.Entry<Long, Set<TimedActionGraph.Position>> due = waiting.pollFirstEntry();
            long start = effort.date(BigInteger.valueOf(due.getKey()));
            List<Span> spans = due.getValue().stream()
                    .flatMap(from -> from.moves().stream().map(move -> new Span(start, from, move)))
                    .toList();
            effort.keep(spans.size());
            byStart.put(start, spans);
            spans.forEach(span -> waiting.computeIfAbsent(span.end(), end -> new LinkedHashSet<>())
                    .add(span.move.next()));
        }
    }

    /** Those that start from one date on, and before another. */
    List<Span> starting(long from, long before) {
        unfoldBefore(before);
        List<Span> found = new ArrayList<>();
        byStart.subMap(from, before).values().forEach(found::addAll);
        effort.spend(found.size() + 1);
        return found;
    }

    /** The first date from one on at which an action can start. */
    long nextStart(long date) {
        unfoldBefore(date);
        return Objects.requireNonNullElse(byStart.ceilingKey(date), waiting.firstKey());
    }

    /** On each path, the last action that starts before a date. There is none before the first starts. */
    List<Span> leadingTo(long date) {
        return starting(date - longest, date).stream()
                .filter(span -> span.end() >= date)
                .toList();
    }

    /** On each path, the first start that is not before a date. This alone decides what can happen from then on. */
    Set<Upcoming> upcomingAt(long date) {
        if (date <= firstStart) {
            return Set.of(new Upcoming(firstStart - date, first));
        }
        return leadingTo(date).stream()
                .map(span -> new Upcoming(span.end() - date, span.move.next()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The path on which the first action from a date on ends latest: that action, after any that it waits for. */
    List<Span> latestAnswerTo(long date) {
        return leadingTo(date).stream()
                .map(span -> List.of(span, span.longestNext()))
                .max(Comparator.comparingLong(path -> path.get(1).end()))
                .orElseGet(() -> List.of(new Span(firstStart, first, first.longest())));
    }

    /** On each path, the last action that has ended by a date. There is none before the first has. */
    List<Span> lastEndedBy(long date) {
        return starting(date - 2 * longest, date).stream()
                .filter(span -> span.end() <= date && span.longestNext().end() > date)
                .toList();
    }

    /** A path that has some actions in a row, as far as it lies between two dates. */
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
            effort.keep(1);
            path.add(path.getLast().longestNext());
        }
        return List.copyOf(path);
    }
}
