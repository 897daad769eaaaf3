package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tactus.analysis.flow.Cause;
import org.tactus.analysis.flow.Link;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Deadline;

/** Runs one link of a chain through time, on all its paths at once. Paths that meet in a state at a date are joined. */
final class LinkRun {
    /** What an action costs of the budget, beside its transfers. */
    private static final int STEPS_PER_ACTION = 20;

    final Link link;
    final StampHistory history;

    /** How many ticks before the start of an action a sample that it reads can have been taken. */
    final long reach;

    final long longest;

    /** The newest stamp that the output has surely had. */
    long newest = -1;

    private final List<LinkRun> writers;
    private final boolean stampsSamples;
    private final AnalysisBudget budget;
    private final TreeMap<Start, Arrival> pending = new TreeMap<>();
    private final Set<Cause> branches = Collections.newSetFromMap(new IdentityHashMap<>());
    private Listener listener;
    private Stamp[] shown;

    /** Hears of the stamp that an action publishes at its end. */
    interface Listener {
        void published(long date, Stamp stamp);
    }

    private record Start(long date, int state) implements Comparable<Start> {
        @Override
        public int compareTo(Start other) {
            return date == other.date ? Integer.compare(state, other.state) : Long.compare(date, other.date);
        }
    }

    /**
     * The paths that lead to a start. The last carrier is the newest stamp that has been published.
     *
     * @param meanwhile what the output shows until that start
     */
    private record Arrival(Stamp[] carriers, Stamp[] meanwhile, Cause branch) {}

    /** Creates a run that reads the worst of some writers. Without a writer, it stamps its samples or its reads. */
    LinkRun(Link link, List<LinkRun> writers, boolean stampsSamples, AnalysisBudget budget) {
        this.link = link;
        this.writers = writers;
        this.stampsSamples = stampsSamples;
        this.budget = budget;
        long period = link.input() == null ? 0 : link.input().variable().clock().period();
        reach = budget.date(BigInteger.valueOf(period)
                .multiply(BigInteger.valueOf(link.depth() + (stampsSamples || !writers.isEmpty() ? 1L : 0L))));
        longest = budget.date(BigInteger.valueOf(
                deadlines().mapToLong(each -> each.durationAfter(0)).max().orElseThrow()));
        link.states().stream()
                .flatMap(List::stream)
                .map(Link.Step::branch)
                .filter(Objects::nonNull)
                .forEach(branches::add);
        history = new StampHistory(link.shown().size());
        shown = history.at(0);
        Stamp[] none = new Stamp[link.carriers() + 1];
        Arrays.fill(none, Stamp.NONE);
        pending.put(new Start(budget.date(BigInteger.valueOf(firstStart())), 0), new Arrival(none, shown, null));
    }

    long firstStart() {
        return link.agent().start().durationFrom(0);
    }

    private Stream<Deadline> deadlines() {
        return link.states().stream().flatMap(List::stream).map(step -> step.advance()
                .deadline());
    }

    /** Returns the clocks on whose positions the run depends. */
    Stream<Clock> clocks() {
        Stream<Clock> own = deadlines().map(Deadline::clock);
        return stampsSamples || !writers.isEmpty()
                ? Stream.concat(own, Stream.of(link.input().variable().clock()))
                : own;
    }

    /** Makes this the end of a chain of agents. Its history then shows the newest stamp that has ever been published. */
    void publishTo(Listener end) {
        listener = end;
    }

    /** Performs the actions that start before a date. The writers must have done so already. */
    void runBefore(long limit) {
        while (pending.firstKey().date < limit) {
            long date = pending.firstKey().date;
            while (!pending.isEmpty() && pending.firstKey().date == date) {
                Map.Entry<Start, Arrival> due = pending.pollFirstEntry();
                perform(due.getKey(), due.getValue());
            }
            Arrival all = null;
            for (Arrival arrival : pending.values()) {
                all = all == null ? arrival : join(all, arrival, false);
            }
            budget.spend(pending.size() * shown.length);
            shown = all.meanwhile;
            history.show(date, shown);
            newest = Math.max(newest, whole(shown).least());
        }
    }

    /** Returns the parts of the output as they are shown, and as the actions under way will publish them. */
    List<Stamp> outputs() {
        List<Stamp> all = new ArrayList<>(List.of(shown));
        pending.values().forEach(arrival -> all.addAll(List.of(outputOf(arrival.carriers))));
        return all;
    }

    static Stamp whole(Stamp[] parts) {
        Stamp all = Stamp.NONE;
        for (Stamp part : parts) {
            all = all.and(part);
        }
        return all;
    }

    /** Takes every step from a start. A step that leaves a carrier older than another step does is to blame for that. */
    private void perform(Start start, Arrival from) {
        List<Link.Step> steps = link.states().get(start.state);
        budget.spend(STEPS_PER_ACTION * steps.size());
        Stamp[][] results = new Stamp[steps.size()][link.carriers() + 1];
        for (int i = 0; i < link.carriers(); i++) {
            long best = -1;
            for (int way = 0; way < results.length; way++) {
                results[way][i] = transfer(steps.get(way).transfers().get(i), start, steps.get(way), from.carriers);
                best = Math.max(best, results[way][i].least());
            }
            for (int way = 0; way < results.length; way++) {
                if (results[way][i].least() < best) {
                    results[way][i] = blamed(results[way][i], steps.get(way).branch());
                }
            }
        }
        for (int way = 0; way < results.length; way++) {
            arrive(start, from, steps.get(way), results[way]);
        }
    }

    private void arrive(Start start, Arrival from, Link.Step step, Stamp[] carriers) {
        int best = link.carriers();
        long end = start.date + step.advance().deadline().durationFrom(start.date);
        Stamp[] meanwhile = outputOf(from.carriers);
        carriers[best] = Stamp.NONE;
        if (listener != null) {
            Stamp published = whole(outputOf(carriers));
            listener.published(end, published);
            Stamp newer = published.and(from.carriers[best]);
            carriers[best] = newer.isSure() ? newer.because(published.cause()) : Stamp.NONE.because(published.cause());
            Arrays.fill(meanwhile, from.carriers[best]);
        }
        Arrival arrival = new Arrival(carriers, meanwhile, step.branch() == null ? from.branch : step.branch());
        pending.merge(new Start(end, step.next()), arrival, (one, other) -> join(one, other, true));
    }

    private Stamp[] outputOf(Stamp[] carriers) {
        Stamp[] parts = new Stamp[link.shown().size()];
        for (int i = 0; i < parts.length; i++) {
            int carrier = link.shown().get(i);
            parts[i] = carrier < 0 ? Stamp.NONE : carriers[carrier];
        }
        return parts;
    }

    private Arrival join(Arrival one, Arrival other, boolean joinsCarriers) {
        boolean isWorse = whole(outputOf(other.carriers)).least()
                < whole(outputOf(one.carriers)).least();
        return new Arrival(
                joinsCarriers ? join(one.carriers, one.branch, other.carriers, other.branch) : one.carriers,
                join(one.meanwhile, one.branch, other.meanwhile, other.branch),
                isWorse ? other.branch : one.branch);
    }

    /** Joins the stamps of two paths. A stamp that is behind blames the branch of its path, unless it blames one already. */
    private Stamp[] join(Stamp[] one, Cause branch, Stamp[] other, Cause otherBranch) {
        Stamp[] both = new Stamp[one.length];
        for (int i = 0; i < both.length; i++) {
            int order = Long.compare(one[i].least(), other[i].least());
            both[i] = one[i].or(other[i]);
            if (order != 0 && !branches.contains(both[i].cause())) {
                both[i] = blamed(both[i], order < 0 ? branch : otherBranch);
            }
        }
        return both;
    }

    private static Stamp blamed(Stamp stamp, Cause branch) {
        return stamp.cause() != null && stamp.cause().isHidden() ? stamp : stamp.because(branch);
    }

    private Stamp transfer(Link.Transfer transfer, Start start, Link.Step step, Stamp[] carriers) {
        Stamp[] origins = new Stamp[transfer.origins().size()];
        for (int i = 0; i < origins.length; i++) {
            Link.Origin origin = transfer.origins().get(i);
            Stamp stamp = origin.carrier() >= 0 ? carriers[origin.carrier()] : sample(origin, start.date);
            origins[i] = origin.way().isEmpty() || stamp.oldest() == Stamp.NEVER
                    ? stamp
                    : new Stamp(
                            stamp.oldest(),
                            stamp.isSure(),
                            stamp.cause(),
                            new Stamp.Trail(link, start.state, step, start.date, origin.way(), stamp.trail()));
        }
        Stamp worst = null;
        for (Link.Choice choice : transfer.choices()) {
            budget.spend(1 + choice.origins().size());
            Stamp own = Stamp.NONE;
            for (int origin : choice.origins()) {
                own = own.and(origins[origin]);
            }
            own = own.because(choice.cause());
            worst = worst == null ? own : worst.or(own);
        }
        // Where a run may have no sure stamp, any origin may be the one that gives it an old stamp.
        for (int i = 0; i < origins.length && !worst.isSure(); i++) {
            worst = worst.or(origins[i]);
        }
        return worst;
    }

    private Stamp sample(Link.Origin origin, long read) {
        if (link.input() == null) {
            return new Stamp(read, true, null, null);
        }
        Clock clock = link.input().variable().clock();
        long latest = writers.isEmpty() && !stampsSamples ? read : read - clock.sinceLastTick(read);
        budget.spend((origin.oldest() - origin.newest() + 1) * Math.max(1, writers.size()));
        Stamp all = null;
        for (int age = origin.newest(); age <= origin.oldest(); age++) {
            long date = latest - age * clock.period();
            Stamp one = !writers.isEmpty() ? null : date < 0 ? Stamp.NONE : new Stamp(date, true, null, null);
            for (LinkRun writer : writers) {
                Stamp written = writer.history.at(date)[origin.part()];
                one = one == null ? written : one.or(written);
            }
            all = all == null ? one : all.or(one);
        }
        return all.cause() == null ? all : new Stamp(all.oldest(), all.isSure(), null, all.trail());
    }

    /** Adds the actions under way to a state, and the history that a reader can still see. */
    void describe(StampState state, long kept) {
        state.add(pending.size());
        pending.forEach((start, arrival) -> {
            state.add(start.date - state.date);
            state.add(start.state);
            state.add(arrival.carriers);
            state.add(arrival.meanwhile);
        });
        history.forgetBefore(state.date - kept);
        List<StampHistory.Change> changes = history.from(state.date - kept);
        state.add(changes.size());
        for (StampHistory.Change change : changes) {
            state.add(Math.max(change.date(), state.date - kept) - state.date);
            state.add(change.parts());
        }
    }
}
