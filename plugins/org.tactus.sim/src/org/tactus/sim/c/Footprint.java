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
    boolean callsUnseen;
    boolean usesStreams;

    void add(Footprint other) {
        reads.addAll(other.reads);
        writes.addAll(other.writes);
        lends.addAll(other.lends);
        readsThroughPointers |= other.readsThroughPointers;
        writesThroughPointers |= other.writesThroughPointers;
        callsUnseen |= other.callsUnseen;
    }

    /** Notes a call of code that may do anything. */
    void callUnseen() {
        readsThroughPointers = true;
        writesThroughPointers = true;
        callsUnseen = true;
    }

    /**
     * Returns whether this code may change something that the other code uses. Where that depends only on whether a
     * pointer leads to some named objects, it adds those to the set instead.
     */
    boolean mayDisturb(Footprint other, Set<Block> ifAddressed) {
        Set<Block> used = new LinkedHashSet<>(other.writes);
        other.reads.stream().filter(block -> !block.isConstant()).forEach(used::add);
        boolean followsPointers = other.readsThroughPointers || other.writesThroughPointers;
        if (writesThroughPointers) {
            ifAddressed.addAll(used);
        }
        if (followsPointers) {
            ifAddressed.addAll(writes);
        }
        return writesThroughPointers && followsPointers
                || callsUnseen && !used.isEmpty()
                || other.callsUnseen && !writes.isEmpty()
                || writes.stream().anyMatch(used::contains);
    }
}
