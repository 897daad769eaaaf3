package org.tactus.sim.c.library;

import java.nio.charset.StandardCharsets;

/** A string in the simulated program's memory. Only the bytes that a function looks at have to exist. */
final class Text {
    private final Caller caller;
    private final byte[] bytes;
    private final int start;
    private final long size;

    Text(Caller caller, long pointer) {
        this.caller = caller;
        bytes = caller.readable(pointer, 1);
        start = caller.offsetOf(pointer);
        size = caller.remaining(pointer);
    }

    /** Returns a byte as an unsigned char. */
    int at(int index) {
        if (index >= size) {
            throw caller.undefined("this reads past the end of an object, in a string that has no terminating zero");
        }
        return bytes[start + index] & 0xff;
    }

    /** Returns bytes that {@link #at} has returned before. */
    String part(int from, int to) {
        return new String(bytes, start + from, to - from, StandardCharsets.ISO_8859_1);
    }

    /** Returns the first index, from a given one, whose byte is not white space. */
    int afterSpace(int from) {
        int index = from;
        while (Characters.isSpace(at(index))) {
            index++;
        }
        return index;
    }
}
