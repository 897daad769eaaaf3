package org.tactus.sim.psyc;

import java.util.Arrays;
import org.tactus.core.c.Part;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.sim.c.Memory;

/**
 * The published value and the latest samples of a temporal variable. Ticks at which nothing new was published are not
 * visited. The repeated samples of those ticks are worked out from the tick numbers.
 */
final class History {
    private final TemporalVariable variable;
    private final Part whole;
    private final int size;
    private final int length;
    private final byte[] published;
    private final byte[] ring;
    private int newest;
    private long newestTick = -1;
    private String shown;

    /** Whether a sample of the variable is among the coming events. */
    boolean awaitsSample;

    History(TemporalVariable variable, int length, byte[] initial, Memory memory) {
        this.variable = variable;
        this.whole = Part.whole(variable.name(), variable.type());
        this.size = initial.length;
        this.length = length;
        this.published = initial;
        this.ring = memory.reserve((long) size * length, variable.place());
        for (int i = 0; i < length; i++) {
            System.arraycopy(initial, 0, ring, i * size, size);
        }
    }

    TemporalVariable variable() {
        return variable;
    }

    byte[] published() {
        return published;
    }

    /** Takes a sample at a tick of the variable's source. Returns the value's text if it is new, and otherwise null. */
    String sample(long date) {
        long tick = variable.clock().tickNumber(date);
        boolean same = Arrays.equals(published, 0, size, ring, newest * size, (newest + 1) * size);
        for (long repeats = Math.min(tick - newestTick - 1, length - 1L); repeats > 0; repeats--) {
            push(ring, newest * size);
        }
        push(published, 0);
        newestTick = tick;
        String before = shown;
        shown = same && before != null ? before : whole.format(published);
        return shown.equals(before) ? null : shown;
    }

    private void push(byte[] from, int offset) {
        newest = (newest + 1) % length;
        System.arraycopy(from, offset, ring, newest * size, size);
    }

    /** Fills an array with the samples as they are at a date, the latest first. */
    void latch(long date, byte[] into) {
        long repeated = variable.clock().tickNumber(date) - newestTick;
        for (int age = 0; age * size < into.length; age++) {
            int slot = (newest + length - (int) Math.max(0, age - repeated)) % length;
            System.arraycopy(ring, slot * size, into, age * size, size);
        }
    }
}
