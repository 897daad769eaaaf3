package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The stamp of a value, in terms of the numbered sources that exist when the action starts. Each run takes the newest
 * stamp among the sources of some choice, and perhaps among further possible sources. Code without branches has one
 * choice, which holds all the possible sources. A flow never changes.
 */
final class Flow {
    static final Flow NONE = new Flow(List.of(new Choice(new BitSet(), List.of())), new BitSet(), null, null, null);

    /** More choices than this are replaced by what they have in common. */
    private static final int MOST_CHOICES = 256;

    private static final int MOST_REASONS = 6;

    /** No choice contains another, because the smaller one is always the worse. */
    final List<Choice> choices;

    final BitSet possible;

    private final Access access;
    private final Flow first;
    private final Flow second;

    /** Sources that all reach the value in some run, and the reasons why that run has no others. */
    record Choice(BitSet sources, List<Reason> reasons) {
        Choice and(Choice other) {
            return new Choice(union(sources, other.sources), joined(reasons, other.reasons));
        }

        Choice because(Reason reason) {
            return new Choice(sources, joined(reasons, List.of(reason)));
        }
    }

    /** A cause, with the sources that it can keep from the value. */
    record Reason(Cause cause, BitSet withheld) {}

    private Flow(List<Choice> choices, BitSet possible, Access access, Flow first, Flow second) {
        this.choices = choices;
        this.possible = possible;
        this.access = access;
        this.first = first;
        this.second = second;
    }

    static Flow of(int source) {
        BitSet only = new BitSet();
        only.set(source);
        return new Flow(List.of(new Choice(only, List.of())), only, null, null, null);
    }

    boolean isNone() {
        return possible.isEmpty();
    }

    /** Returns the flow of a value that is computed from two others. */
    Flow and(Flow other) {
        if (other.isNone() || other == this) {
            return this;
        }
        if (isNone()) {
            return other;
        }
        boolean fits = choices.size() * other.choices.size() <= MOST_CHOICES;
        List<Choice> all = new ArrayList<>();
        for (Choice own : fits || choices.size() > other.choices.size() ? choices : common(choices)) {
            (fits || choices.size() <= other.choices.size() ? other.choices : common(other.choices))
                    .forEach(each -> all.add(own.and(each)));
        }
        return new Flow(least(all), union(possible, other.possible), null, this, other);
    }

    /** Returns the flow of a value that is one of two others. The causes say when, and may be null. */
    Flow or(Cause when, Flow other, Cause otherwise) {
        if (other == this || isNone() && other.isNone()) {
            return this;
        }
        List<Choice> all = new ArrayList<>(explained(when, other));
        all.addAll(other.explained(otherwise, this));
        return new Flow(least(all), union(possible, other.possible), null, this, other);
    }

    /** Returns the flow of a value that may or may not depend on this one. */
    Flow perhaps(Cause cause) {
        List<Reason> reasons = cause == null ? List.of() : List.of(new Reason(cause, possible));
        return isNone() ? this : new Flow(List.of(new Choice(new BitSet(), reasons)), possible, null, this, null);
    }

    Flow through(Access passed) {
        return isNone() ? this : new Flow(choices, possible, passed, this, null);
    }

    private List<Choice> explained(Cause cause, Flow other) {
        if (cause == null) {
            return choices;
        }
        List<Choice> all = new ArrayList<>();
        for (Choice choice : choices) {
            BitSet withheld = (BitSet) other.possible.clone();
            withheld.andNot(choice.sources);
            boolean isShared = other.choices.stream().anyMatch(each -> each.sources.equals(choice.sources));
            all.add(isShared || withheld.isEmpty() ? choice : choice.because(new Reason(cause, withheld)));
        }
        return all;
    }

    boolean isSameAs(Flow other) {
        return this == other || possible.equals(other.possible) && sourceSets().equals(other.sourceSets());
    }

    private Set<BitSet> sourceSets() {
        return choices.stream().map(Choice::sources).collect(Collectors.toSet());
    }

    /** Returns the reads and writes on one way from a possible source to this value, in order. */
    List<Access> wayFrom(int source) {
        Set<Access> way = new LinkedHashSet<>();
        for (Flow flow = this; flow != null; ) {
            if (flow.access != null) {
                way.add(flow.access);
            }
            flow = flow.first != null && flow.first.possible.get(source) ? flow.first : flow.second;
        }
        List<Access> ordered = new ArrayList<>(way);
        Collections.reverse(ordered);
        return ordered;
    }

    private static List<Choice> least(List<Choice> all) {
        if (all.size() == 1) {
            return all;
        }
        all.sort(Comparator.comparingInt(choice -> choice.sources.cardinality()));
        List<Choice> kept = new ArrayList<>();
        for (Choice choice : all) {
            if (kept.stream().noneMatch(smaller -> contains(choice.sources, smaller.sources))) {
                kept.add(choice);
            }
        }
        return kept.size() > MOST_CHOICES ? common(kept) : kept;
    }

    private static List<Choice> common(List<Choice> all) {
        BitSet shared = (BitSet) all.get(0).sources.clone();
        all.forEach(choice -> shared.and(choice.sources));
        return List.of(new Choice(shared, all.stream().map(Choice::reasons).reduce(List.of(), Flow::joined)));
    }

    private static boolean contains(BitSet all, BitSet part) {
        for (int i = part.nextSetBit(0); i >= 0; i = part.nextSetBit(i + 1)) {
            if (!all.get(i)) {
                return false;
            }
        }
        return true;
    }

    private static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }

    /** Keeps the reasons that hide a flow first, since a verdict depends on them. */
    private static List<Reason> joined(List<Reason> one, List<Reason> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() ? other : one;
        }
        return Stream.concat(one.stream(), other.stream())
                .distinct()
                .sorted(Comparator.comparing(reason -> !reason.cause.isHidden()))
                .limit(MOST_REASONS)
                .toList();
    }
}
