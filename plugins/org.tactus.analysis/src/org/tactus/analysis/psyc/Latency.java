package org.tactus.analysis.psyc;

import java.util.List;
import java.util.Optional;
import org.tactus.analysis.flow.Cause;
import org.tactus.analysis.flow.Horizon;
import org.tactus.analysis.flow.Link;

/** The worst reaction time or data age of a chain, in ticks of its source. */
public final class Latency {
    /** The two ends of the worst case or, if there is no bound, of a stretch that shows the cut. */
    final long from;

    final long to;
    final List<Link> route;
    final Stamp.Trail trail;

    private final String cut;
    private final Cause cause;
    private boolean isSilent;
    private Horizon horizon;

    private Latency(long from, long to, List<Link> route, Stamp.Trail trail, String cut, Cause cause) {
        this.from = from;
        this.to = to;
        this.route = route;
        this.trail = trail;
        this.cut = cut;
        this.cause = cause;
    }

    static Latency bounded(long from, long to, List<Link> route, Stamp.Trail trail) {
        return new Latency(from, to, route, trail, null, null);
    }

    static Latency cut(long from, long to, List<Link> route, Link link, Cause cause) {
        String agent = link.agent().name();
        String input =
                link.input() == null ? "a new value" : link.input().variable().name();
        String output =
                link.output() == null ? "" : " to " + link.output().variable().name();
        String text;
        if (cause == null) {
            text = agent + (link.flows() ? " does not keep passing " : " never passes ") + input + " on" + output;
        } else if (cause.isHidden()) {
            text = "Tactus cannot tell whether " + agent + " passes " + input + " on" + output + ", because "
                    + cause.describe();
        } else {
            text = agent + " does not pass " + input + " on" + output + " as long as " + cause.describe();
        }
        return new Latency(from, to, route, null, text, cause);
    }

    static Latency unconnected(String why) {
        return new Latency(0, 0, List.of(), null, why, null);
    }

    public boolean isBounded() {
        return cut == null;
    }

    /** Returns whether pointers or unreadable C hide the flow, so that there may or may not be a bound. */
    public boolean isUnknown() {
        return cause != null && cause.isHidden();
    }

    /** Notes that no stamp ever reaches the end of the route, and returns this latency. */
    Latency silent() {
        isSilent = true;
        return this;
    }

    /** Returns whether there is no bound because no stamp ever reaches the end. */
    public boolean isSilent() {
        return isSilent || route.isEmpty();
    }

    /** Returns the bound, if there is one. */
    public long ticks() {
        return to - from;
    }

    /** Returns a clause that says why there is no bound, or null if there is one. */
    public String why() {
        return cut;
    }

    /** Returns this missing bound with a note that no single run was found that never answers. */
    Latency unconfirmed() {
        String note = "; the runs are too many to follow one by one, so each of them may still answer";
        Latency noted = new Latency(from, to, route, trail, cut + note, cause);
        noted.isSilent = isSilent;
        return noted;
    }

    void holdsUntil(Horizon end) {
        horizon = horizon == null || end.ticks().compareTo(horizon.ticks()) < 0 ? end : horizon;
    }

    /** Returns a clause that says until when the bound holds, or null if it holds for ever or there is none. */
    public String proviso() {
        return horizon == null || !isBounded() ? null : horizon.describe();
    }

    /** Returns the branch or the hidden code that cuts the chain, if there is one. */
    public Optional<Cause> cause() {
        return Optional.ofNullable(cause);
    }

    Latency worse(Latency other) {
        return other.rank() > rank() ? other : this;
    }

    private long rank() {
        return isBounded() ? ticks() : isUnknown() ? Long.MAX_VALUE - 1 : Long.MAX_VALUE;
    }

    @Override
    public String toString() {
        return isBounded() ? Long.toString(ticks()) : isUnknown() ? "unknown" : "unbounded";
    }
}
