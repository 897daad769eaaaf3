package org.tactus.analysis.psyc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tactus.analysis.flow.Access;
import org.tactus.analysis.flow.Link;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.system.Witness;
import org.tactus.core.time.Source;

/** Draws the worst case of a chain: the actions of each agent, and under them each read and write on the way. */
final class ChainWitness {
    /** The margin on either side of the interval is the interval's length divided by this number. */
    private static final int MARGIN_SHARE = 8;

    private final Latency latency;
    private final Source source;
    private final AnalysisBudget budget;
    private final long from;
    private final long to;
    private final List<Witness.Row> rows = new ArrayList<>();

    /** An action, linked to the one before it. */
    private record Action(long start, long end, Link.Step step, boolean isMarked, Action before) {}

    private ChainWitness(Latency latency, Source source, AnalysisBudget budget) {
        this.latency = latency;
        this.source = source;
        this.budget = budget;
        long margin = (latency.to - latency.from) / MARGIN_SHARE + 1;
        from = Math.max(0, latency.from - margin);
        to = latency.to + margin;
    }

    /** Returns null if no value passes through the chain at all. */
    static Witness of(Latency latency, Source source, String text, Place place, AnalysisBudget budget) {
        return latency.route.isEmpty() ? null : new ChainWitness(latency, source, budget).draw(text, place);
    }

    private Witness draw(String text, Place place) {
        addInterval("latency", text, place);
        latency.cause()
                .ifPresent(cause -> addInterval(cause.isHidden() ? "hidden" : "branch", cause.text(), cause.place()));
        List<Deque<Stamp.Trail>> visits = new ArrayList<>();
        for (Stamp.Trail trail = latency.trail; trail != null; trail = trail.before()) {
            if (visits.isEmpty() || visits.get(0).getFirst().link() != trail.link()) {
                visits.add(0, new ArrayDeque<>());
            }
            visits.get(0).addFirst(trail);
        }
        if (visits.isEmpty()) {
            latency.route.forEach(link -> addActions(link, List.of()));
        }
        for (Deque<Stamp.Trail> visit : visits) {
            addActions(visit.getFirst().link(), visit);
            addAccesses(visit);
        }
        return new Witness(time(from), time(to), rows);
    }

    private void addInterval(String name, String text, Place place) {
        rows.add(new Witness.Row(
                name, place, List.of(new Witness.Span(time(latency.from), time(latency.to), text, place, true))));
    }

    private void addAccesses(Collection<Stamp.Trail> visit) {
        Map<Access, List<Witness.Span>> spans = new LinkedHashMap<>();
        for (Stamp.Trail trail : visit) {
            long end = trail.start() + trail.step().advance().deadline().durationFrom(trail.start());
            for (Access access : trail.way()) {
                spans.computeIfAbsent(access, key -> new ArrayList<>())
                        .add(new Witness.Span(
                                time(trail.start()),
                                time(end),
                                "line " + access.place().line(),
                                access.place(),
                                true));
            }
        }
        spans.forEach((access, own) -> rows.add(new Witness.Row(access.describe(), access.place(), own)));
    }

    /** Adds a row with one run of an agent, which performs the given actions, or takes the branch that cuts the chain. */
    private void addActions(Link link, Collection<Stamp.Trail> visit) {
        Deque<Stamp.Trail> fixed = new ArrayDeque<>(visit);
        TreeMap<Long, Map<Integer, Action>> pending = new TreeMap<>();
        pending.put(link.agent().start().durationFrom(0), Collections.singletonMap(0, null));
        while (pending.firstKey() < to) {
            Map.Entry<Long, Map<Integer, Action>> due = pending.pollFirstEntry();
            long date = due.getKey();
            if (!fixed.isEmpty() && fixed.getFirst().start() == date) {
                Stamp.Trail trail = fixed.removeFirst();
                pending.clear();
                perform(date, trail.step(), true, due.getValue().get(trail.state()), pending);
                continue;
            }
            due.getValue().forEach((state, before) -> {
                List<Link.Step> steps = link.states().get(state);
                List<Link.Step> cutting = steps.stream()
                        .filter(step -> step.branch() != null
                                && step.branch().equals(latency.cause().orElse(null)))
                        .toList();
                (cutting.isEmpty() ? steps : cutting)
                        .forEach(step -> perform(date, step, !cutting.isEmpty(), before, pending));
            });
        }
        Deque<Witness.Span> spans = new ArrayDeque<>();
        Action action = pending.lastEntry().getValue().values().iterator().next();
        for (; action != null && action.end > from; action = action.before) {
            Stmt.Advance advance = action.step.advance();
            spans.addFirst(new Witness.Span(
                    time(action.start), time(action.end), advance.describe(), advance.place(), action.isMarked));
        }
        rows.add(new Witness.Row(link.agent().name(), link.agent().place(), List.copyOf(spans)));
    }

    private void perform(
            long date, Link.Step step, boolean isMarked, Action before, Map<Long, Map<Integer, Action>> pending) {
        budget.spend(1);
        long end = date + step.advance().deadline().durationFrom(date);
        pending.computeIfAbsent(end, key -> new LinkedHashMap<>())
                .putIfAbsent(step.next(), new Action(date, end, step, isMarked, date > from ? before : null));
    }

    private long time(long ticks) {
        return budget.nanoseconds(ticks, source);
    }
}
