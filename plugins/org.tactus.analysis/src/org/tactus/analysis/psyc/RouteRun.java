package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactus.analysis.flow.DataFlows;
import org.tactus.analysis.flow.Link;
import org.tactus.core.psyc.Chain;
import org.tactus.core.time.Clock;

/** Sends stamps along one route of a chain, from date 0 until all repeats, and notes the worst that reaches the end. */
final class RouteRun {
    private final List<LinkRun> runs = new ArrayList<>();
    private final LinkRun last;
    private final AnalysisBudget budget;

    /** The clock that samples the end of the chain, or null in a chain of agents. */
    private final Clock sampling;

    private final List<Link> route;

    /** A time that is ample for a value to pass through a chain whose agents keep nothing. */
    private final long passage;

    /** The newest stamp that has surely reached the end. Inputs count from date 0. */
    private long answered;

    private long oldestSeen = Stamp.NEVER;
    private Latency reaction;
    private Latency age;

    /** Prepares a run in which each link reads the worst of the links that feed it. The last stage has one link. */
    RouteRun(Chain chain, List<List<Link>> stages, AnalysisBudget budget) {
        this.budget = budget;
        List<LinkRun> before = List.of();
        for (List<Link> stage : stages) {
            List<LinkRun> writers = before;
            before = stage.stream()
                    .map(link -> new LinkRun(
                            link,
                            writers.stream()
                                    .filter(writer -> DataFlows.feeds(writer.link, link))
                                    .toList(),
                            chain.isOfVariables(),
                            budget))
                    .toList();
            runs.addAll(before);
        }
        route = stages.stream().map(stage -> stage.get(0)).toList();
        last = runs.get(runs.size() - 1);
        sampling = chain.isOfVariables() ? last.link.output().variable().clock() : null;
        if (sampling == null) {
            last.publishTo(this::noteAge);
        }
        passage = budget.date(runs.stream()
                .map(run -> BigInteger.valueOf(2 * run.longest + run.reach))
                .reduce(BigInteger.valueOf(sampling == null ? 0 : sampling.period()), BigInteger::add));
        run();
    }

    Latency reaction() {
        return reaction;
    }

    Latency age() {
        return age;
    }

    /** Finds the repetition by Brent's method, and also compares neighbours, since most chains repeat at once. */
    private void run() {
        long reach = runs.stream().mapToLong(run -> run.reach).max().orElseThrow();
        long round = Stream.concat(runs.stream().flatMap(LinkRun::clocks), Stream.ofNullable(sampling))
                .mapToLong(Clock::period)
                .reduce(1, CycleDetector::commonMultiple);
        long least = Math.max(
                reach, runs.stream().mapToLong(run -> run.longest).max().orElseThrow());
        long stride = budget.date(BigInteger.valueOf((least + round - 1) / round * round));
        runs.forEach(run -> budget.hold(stride / run.longest));
        long settled = runs.stream().mapToLong(LinkRun::firstStart).max().orElseThrow() + passage;
        StampState previous = advance(0, settled, reach);
        StampState checkpoint = previous;
        for (long count = 1; true; count++) {
            oldestSeen = Stamp.NEVER;
            StampState now = advance(previous.date, budget.date(BigInteger.valueOf(previous.date + stride)), reach);
            for (StampState earlier : List.of(previous, checkpoint)) {
                earlier.oldestSince = Math.min(earlier.oldestSince, oldestSeen);
                OptionalLong stuck = now.repeats(earlier, reach);
                if (stuck.isPresent()) {
                    conclude(stuck.getAsLong(), earlier.oldestSince);
                    return;
                }
            }
            checkpoint = Long.bitCount(count) == 1 ? now : checkpoint;
            previous = now;
        }
    }

    private StampState advance(long from, long to, long reach) {
        runs.forEach(run -> run.runBefore(to));
        List<StampHistory.Change> changes = last.history.from(from);
        for (int i = 0; i < changes.size(); i++) {
            long start = Math.max(from, changes.get(i).date());
            long end = i + 1 < changes.size() ? changes.get(i + 1).date() : to;
            long first = sampling == null ? start : sampling.tickFrom(start);
            if (first < end) {
                Stamp stamp = LinkRun.whole(changes.get(i).parts());
                noteReaction(first, stamp);
                if (sampling != null) {
                    noteAge(end - 1 - sampling.sinceLastTick(end - 1), stamp);
                }
            }
        }
        StampState state = new StampState(to);
        runs.forEach(run -> run.describe(state, run == last ? 0 : reach));
        state.add(new Stamp(answered, true, null, null));
        budget.spend(state.size());
        return state;
    }

    private void noteReaction(long date, Stamp stamp) {
        if (stamp.least() > answered) {
            if (reaction == null || date - answered > reaction.ticks()) {
                reaction = Latency.bounded(answered, date, route, stamp.trail());
            }
            answered = stamp.least();
        }
    }

    private void noteAge(long date, Stamp stamp) {
        if (stamp.oldest() != Stamp.NEVER) {
            oldestSeen = Math.min(oldestSeen, stamp.oldest());
            if (age == null || date - stamp.oldest() > age.ticks()) {
                age = Latency.bounded(stamp.oldest(), date, route, stamp.trail());
            }
        }
    }

    private void conclude(long stuck, long oldestRepeated) {
        if (answered <= stuck) {
            reaction = cut(answered, run -> run.newest <= stuck, stuck);
        }
        if (age == null) {
            age = reaction.silent();
        } else if (oldestRepeated <= stuck) {
            age = cut(oldestRepeated, run -> run.outputs().stream().anyMatch(part -> part.oldest() <= stuck), stuck);
        }
    }

    /** Blames the first link whose output falls behind. A part of an earlier link's output may have the reason. */
    private Latency cut(long from, Predicate<LinkRun> fallsBehind, long stuck) {
        LinkRun culprit = runs.stream().filter(fallsBehind).findFirst().orElse(last);
        for (int i = runs.indexOf(culprit); i >= 0; i--) {
            for (Stamp part : runs.get(i).outputs()) {
                if (part.cause() != null && (part.least() <= stuck || part.oldest() <= stuck)) {
                    return Latency.cut(from, from + 2 * passage, route, runs.get(i).link, part.cause());
                }
            }
        }
        return Latency.cut(from, from + 2 * passage, route, culprit.link, null);
    }
}
