package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.analysis.flow.Link;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Chain;
import org.tactus.core.time.Clock;

/**
 * Finds the reaction time of one route by following each run apart. It marks a date, and keeps for each value only
 * whether its stamp is later than the mark. A {@link RouteRun} is far cheaper, but joins the runs at each date, and so
 * sees no answer if at each date some run shows an old value.
 */
final class ReactionSearch {
    /** What a situation costs of the budget for each link. */
    private static final int STEPS_PER_LINK = 4;

    private static final long UNMARKED = -1;
    private static final long ENDLESS = Long.MAX_VALUE;
    private static final BitSet NONE = new BitSet();

    private final List<Link> route;
    private final AnalysisBudget budget;

    /** The clock that samples the end of the chain, or null in a chain of agents. */
    private final Clock sampling;

    private final List<Integer> depths;
    private final long round;

    /** All that happens falls on a multiple of this time. */
    private final long step;

    /** From this time after the mark on, all that the first agent reads is later than the mark. */
    private final long reach;

    /** The longest time from each situation until the answer. It is endless while the search is below the situation. */
    private final Map<Situation, Long> waits = new HashMap<>();

    /** An agent, whose action ends after the time that is left. The sets hold the values that are later than the mark. */
    private record Stage(int state, long left, BitSet carriers, BitSet shown, List<BitSet> samples) {}

    /** The chain just before a date, which is given by its place in the round and by its distance from the mark. */
    private record Situation(long phase, long sinceMark, List<Stage> stages) {}

    ReactionSearch(Chain chain, List<Link> route, AnalysisBudget budget) {
        this.route = route;
        this.budget = budget;
        sampling = chain.isOfVariables()
                ? route.get(route.size() - 1).output().variable().clock()
                : null;
        depths = route.stream().map(Link::depth).toList();
        List<Clock> clocks = Stream.concat(
                        route.stream().flatMap(ReactionSearch::clocksOf), Stream.ofNullable(sampling))
                .distinct()
                .toList();
        round = budget.date(
                BigInteger.valueOf(clocks.stream().mapToLong(Clock::period).reduce(1, CycleDetector::commonMultiple)));
        step = Stream.concat(
                        clocks.stream().flatMap(clock -> Stream.of(clock.period(), clock.phase())),
                        route.stream().map(link -> link.agent().start().durationFrom(0)))
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        Agent.Input input = route.get(0).input();
        reach = input == null
                ? step
                : (depths.get(0) + 1L) * input.variable().clock().period();
    }

    private static Stream<Clock> clocksOf(Link link) {
        return Stream.concat(
                link.states().stream()
                        .flatMap(List::stream)
                        .map(each -> each.advance().deadline().clock()),
                Stream.ofNullable(link.input()).map(input -> input.variable().clock()));
    }

    /** Returns the worst reaction, or null if some run never answers. */
    Latency worst() {
        List<Stage> first = new ArrayList<>();
        for (int i = 0; i < route.size(); i++) {
            long start = route.get(i).agent().start().durationFrom(0);
            first.add(new Stage(0, start, NONE, NONE, Collections.nCopies(i == 0 ? 0 : depths.get(i) + 1, NONE)));
        }
        List<Situation> present = List.of(new Situation(0, UNMARKED, first));
        Set<Situation> seen = new HashSet<>(present);
        Latency worst = null;
        for (long date = 0; !present.isEmpty(); date += step) {
            List<Situation> later = new ArrayList<>();
            for (Situation each : present) {
                long wait = waitFrom(new Situation(each.phase, 0, each.stages));
                if (wait == ENDLESS) {
                    return null;
                }
                if (worst == null || wait > worst.ticks()) {
                    worst = Latency.bounded(date, date + wait, route, null);
                }
                after(each).stream().filter(seen::add).forEach(later::add);
            }
            present = later;
        }
        return worst;
    }

    /** A situation on the path of the search, with the longest wait that its successors have shown so far. */
    private static final class Visit {
        final Situation situation;
        final Iterator<Situation> successors;
        long longest;

        Visit(Situation situation, List<Situation> successors) {
            this.situation = situation;
            this.successors = successors.iterator();
        }
    }

    private long waitFrom(Situation mark) {
        Deque<Visit> path = new ArrayDeque<>();
        if (waits.putIfAbsent(mark, ENDLESS) == null) {
            path.push(new Visit(mark, after(mark)));
        }
        while (!path.isEmpty()) {
            Visit visit = path.peek();
            Long wait;
            if (visit.successors.hasNext()) {
                Situation next = visit.successors.next();
                wait = waits.putIfAbsent(next, ENDLESS);
                if (wait == null) {
                    path.push(new Visit(next, after(next)));
                } else if (wait == ENDLESS) {
                    return ENDLESS;
                }
            } else {
                wait = visit.longest;
                waits.put(path.pop().situation, wait);
            }
            if (wait != null && !path.isEmpty()) {
                path.peek().longest = Math.max(path.peek().longest, wait + step);
            }
        }
        return waits.get(mark);
    }

    /** Returns the situations one step later. There are none if the answer comes at this date. */
    private List<Situation> after(Situation now) {
        List<List<Stage>> ways = List.of(List.of());
        BitSet shown = NONE;
        for (int i = 0; i < route.size(); i++) {
            Link link = route.get(i);
            Stage stage = now.stages.get(i);
            List<BitSet> samples = stage.samples;
            if (i > 0 && link.input().variable().clock().sinceLastTick(now.phase) == 0) {
                samples = Stream.concat(Stream.of(shown), samples.stream().limit(depths.get(i)))
                        .toList();
                budget.spend(samples.size());
            }
            shown = stage.left == 0 ? outputOf(link, stage.carriers) : stage.shown;
            Set<Stage> own = movesOf(link, new Stage(stage.state, stage.left, stage.carriers, shown, samples), now);
            budget.spend(STEPS_PER_LINK * ways.size() * own.size());
            ways = ways.stream()
                    .flatMap(way -> own.stream().map(move -> Stream.concat(way.stream(), Stream.of(move))
                            .toList()))
                    .toList();
        }
        if (!shown.isEmpty() && (sampling == null || sampling.sinceLastTick(now.phase) == 0)) {
            return List.of();
        }
        long since = now.sinceMark == UNMARKED ? UNMARKED : Math.min(now.sinceMark + step, reach);
        return ways.stream()
                .map(way -> new Situation((now.phase + step) % round, since, way))
                .toList();
    }

    private static BitSet outputOf(Link link, BitSet carriers) {
        BitSet parts = new BitSet();
        for (int i = 0; i < link.shown().size(); i++) {
            parts.set(i, link.shown().get(i) >= 0 && carriers.get(link.shown().get(i)));
        }
        return parts;
    }

    private Set<Stage> movesOf(Link link, Stage stage, Situation now) {
        if (stage.left > 0) {
            return Set.of(new Stage(stage.state, stage.left - step, stage.carriers, stage.shown, stage.samples));
        }
        Set<Stage> moves = new LinkedHashSet<>();
        for (Link.Step action : link.states().get(stage.state)) {
            BitSet carriers = new BitSet();
            for (int i = 0; i < link.carriers(); i++) {
                Link.Transfer transfer = action.transfers().get(i);
                budget.spend(transfer.choices().size());
                // A value that is not later never makes an answer come sooner, so only the worst choice matters.
                carriers.set(i, transfer.choices().stream().allMatch(choice -> choice.origins().stream()
                        .anyMatch(origin -> isLater(link, transfer.origins().get(origin), stage, now))));
            }
            long left = action.advance().deadline().durationFrom(now.phase) - step;
            moves.add(new Stage(action.next(), left, carriers, stage.shown, stage.samples));
        }
        return moves;
    }

    private boolean isLater(Link link, Link.Origin origin, Stage stage, Situation now) {
        if (origin.carrier() >= 0) {
            return stage.carriers.get(origin.carrier());
        }
        if (!stage.samples.isEmpty()) {
            return stage.samples.subList(origin.newest(), origin.oldest() + 1).stream()
                    .allMatch(sample -> sample.get(origin.part()));
        }
        if (link.input() == null) {
            return now.sinceMark > 0;
        }
        Clock clock = link.input().variable().clock();
        return now.sinceMark
                > (sampling == null ? 0 : clock.sinceLastTick(now.phase)) + origin.oldest() * clock.period();
    }
}
