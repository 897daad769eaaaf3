package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tactus.core.diagnostics.Place;

/** The memory of an agent at one point of an action, for some of the paths that lead there. */
final class State {
    /** The slots that the action has written. */
    final Map<Region.Slot, Value> written = new LinkedHashMap<>();

    /** The conditions that decide whether this point is reached, with their stamps. */
    final Map<Guard, Flow> guards = new LinkedHashMap<>();

    /** The ways that all the paths have taken at the branches that could go either way. */
    final List<Cause> ways = new ArrayList<>();

    /** The index of the body that follows the running body. */
    int following;

    /** Whether a jump has left the expression that is being evaluated, so that no path continues here. */
    boolean isDead;

    /** A condition, which passes its stamp to everything that is written on any of its ways. */
    static final class Guard {
        /** The nesting depth of the construct with whose end the condition stops mattering. */
        final int depth;

        /** Where the stamp waits while an advance inside the branch lasts, or null if there is no such advance. */
        final Region.Slot keeper;

        /** Whether the end of the action or of the body can come before the end of the branch. */
        final boolean isLeft;

        final Map<Region.Slot, Place> assigned = new LinkedHashMap<>();

        Guard(int depth, Region.Slot keeper, boolean isLeft) {
            this.depth = depth;
            this.keeper = keeper;
            this.isLeft = isLeft;
        }
    }

    State copy() {
        State copy = new State();
        copy.become(this);
        return copy;
    }

    void become(State other) {
        if (other != this) {
            written.clear();
            written.putAll(other.written);
            guards.clear();
            guards.putAll(other.guards);
            ways.clear();
            ways.addAll(other.ways);
            following = other.following;
            isDead = other.isDead;
        }
    }

    /** Returns the first way that the paths of this state take and those of the other do not, or null. */
    Cause wayApartFrom(State other) {
        int shared = sharedWays(other);
        return shared < ways.size() ? ways.get(shared) : null;
    }

    private int sharedWays(State other) {
        int count = 0;
        while (count < Math.min(ways.size(), other.ways.size())
                && ways.get(count).equals(other.ways.get(count))) {
            count++;
        }
        return count;
    }

    /** Adds the paths of another state, and returns whether they bring anything new. */
    boolean absorb(State other, Memory memory) {
        if (other.isDead || isDead) {
            boolean revives = !other.isDead;
            become(revives ? other : this);
            return revives;
        }
        memory.spend(written.size() + other.written.size());
        Cause own = wayApartFrom(other);
        Cause others = other.wayApartFrom(this);
        boolean changed = false;
        Set<Region.Slot> slots = new LinkedHashSet<>(written.keySet());
        slots.addAll(other.written.keySet());
        for (Region.Slot slot : slots) {
            Value before = memory.get(this, slot);
            Value after = before.or(own, memory.get(other, slot), others);
            changed |= !after.isSameAs(before);
            written.put(slot, after);
        }
        other.guards.keySet().forEach(guard -> guards.putIfAbsent(guard, Flow.NONE));
        for (Map.Entry<Guard, Flow> guard : guards.entrySet()) {
            Flow after = guard.getValue().or(own, other.guards.getOrDefault(guard.getKey(), Flow.NONE), others);
            changed |= !after.isSameAs(guard.setValue(after));
        }
        ways.subList(sharedWays(other), ways.size()).clear();
        return changed;
    }

    /** Ends the conditions from a depth on. Deciding not to write is an answer, so it gets the stamp too. */
    void closeGuards(int depth, Memory memory) {
        closeGuards(guard -> guard.depth >= depth, memory);
    }

    void closeGuards(Predicate<Guard> isOver, Memory memory) {
        for (Guard guard : List.copyOf(guards.keySet())) {
            if (isOver.test(guard)) {
                Flow flow = guards.remove(guard);
                guard.assigned.forEach((slot, place) -> stamp(slot, flow, place, memory));
            }
        }
    }

    void stamp(Region.Slot slot, Flow flow, Place place, Memory memory) {
        memory.spend(1);
        written.put(slot, memory.get(this, slot).and(flow.through(new Access(true, slot.region().name, place))));
    }
}
