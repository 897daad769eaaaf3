package org.tactus.analysis.flow;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the slots whose values are followed from one action to the next. Only a value that decides a branch, an index
 * or a pointer is worth the states that it costs. The choice is learnt while the actions are explored, and an
 * exploration that has learnt something is repeated.
 */
final class Tracking {
    /** The largest modulus by which a counter is followed. */
    private static final int MOST_REMAINDERS = 1024;

    private final Set<Region.Slot> followed = new LinkedHashSet<>();
    private final Set<Region.Slot> givenUp = new HashSet<>();
    private final Map<Region.Slot, Long> divisors = new HashMap<>();
    private final Set<Region.Slot> reduced = new HashSet<>();
    private final Set<Region> addressed = new LinkedHashSet<>();
    private final Set<Region> escaped = new LinkedHashSet<>();
    private final Map<Region.Slot, Counter> counters = new LinkedHashMap<>();
    private boolean hasLearnt;

    Set<Region.Slot> followed() {
        return followed;
    }

    /** Returns the objects to which a pointer may lead. */
    List<Region> addressed() {
        return List.copyOf(addressed);
    }

    /** Returns the objects that unreadable C may use in any call. */
    List<Region> escaped() {
        return List.copyOf(escaped);
    }

    void follow(Region.Slot slot) {
        hasLearnt |= !givenUp.contains(slot) && followed.add(slot);
    }

    /** Notes that the program takes the remainder of a value that comes from a slot. */
    void divides(Region.Slot slot, long divisor) {
        if (divisor > 1 && divisor <= MOST_REMAINDERS) {
            Long before = divisors.get(slot);
            Long after = divisors.merge(slot, divisor, (one, other) -> {
                long multiple = one
                        / BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue()
                        * other;
                return multiple <= MOST_REMAINDERS ? multiple : one;
            });
            hasLearnt |= reduced.contains(slot) && !after.equals(before);
        }
    }

    /** Follows less of a slot that takes too many values: first only its remainder, and then nothing. */
    void coarsen(Region.Slot slot) {
        if (!divisors.containsKey(slot) || !reduced.add(slot)) {
            followed.remove(slot);
            givenUp.add(slot);
        }
        hasLearnt = true;
    }

    /** Returns what is remembered of a followed slot's value when the action ends, or null. */
    Value.Known remembered(Region.Slot slot, Value.Known known) {
        if (!reduced.contains(slot)) {
            return known;
        }
        if (Long.bitCount(divisors.get(slot)) > 1) {
            count(slot);
        }
        if (counters.containsKey(slot)) {
            return counters.get(slot).remembered(known, divisors.get(slot));
        }
        return known instanceof Value.Scalar number ? Residues.of(number, divisors.get(slot)) : known;
    }

    /** Notes that the low bits of a slot do not give its remainder. */
    void count(Region.Slot slot) {
        if (reduced.contains(slot) && !counters.containsKey(slot)) {
            counters.put(slot, new Counter(slot, () -> hasLearnt = true));
            hasLearnt = true;
        }
    }

    /** Returns the counters that are taken not to wrap. */
    List<Counter> counters() {
        return counters.values().stream()
                .filter(counter -> followed.contains(counter.slot))
                .toList();
    }

    void address(Region region) {
        hasLearnt |= region.isWritable() && addressed.add(region);
    }

    void escape(Region region) {
        address(region);
        hasLearnt |= region.isWritable() && escaped.add(region);
    }

    /** Returns whether anything was learnt since the last call. */
    boolean takeNews() {
        boolean had = hasLearnt;
        hasLearnt = false;
        return had;
    }
}
