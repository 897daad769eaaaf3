package org.tactus.sim.c;

import java.util.LinkedHashSet;
import java.util.Set;

/** What some code may do to the objects that outlive it. */
final class Footprint {
    final Set<Block> reads = new LinkedHashSet<>();
    /** The objects that the code assigns by their names. */
    final Set<Block> writes = new LinkedHashSet<>();
    /** The objects and the functions to which the code makes a pointer that allows a write or a call. */
    final Set<Block> lends = new LinkedHashSet<>();

    final Set<Callee> callees = new LinkedHashSet<>();
    boolean readsThroughPointers;
    boolean writesThroughPointers;
    boolean usesStreams;

    void add(Footprint other) {
        reads.addAll(other.reads);
        writes.addAll(other.writes);
        lends.addAll(other.lends);
        readsThroughPointers |= other.readsThroughPointers;
        writesThroughPointers |= other.writesThroughPointers;
    }

    void followsAnyPointer() {
        readsThroughPointers = true;
        writesThroughPointers = true;
    }

    /** Returns whether this code may change something that the other code uses. */
    boolean mayDisturb(Footprint other) {
        boolean followsPointers = other.readsThroughPointers || other.writesThroughPointers;
        if (writesThroughPointers) {
            return followsPointers
                    || !other.writes.isEmpty()
                    || other.reads.stream().anyMatch(block -> !block.isConstant());
        }
        return writes.stream()
                .anyMatch(block -> followsPointers || other.reads.contains(block) || other.writes.contains(block));
    }
}
