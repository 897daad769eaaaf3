package org.tactus.sim.c.library;

import org.tactus.core.host.Definition;

/** The arguments that follow a format. */
final class VariableArguments {
    private static final int SLOT = Definition.Readable.SLOT;

    private final Access access;
    private final long slots;
    private int taken;

    VariableArguments(Access access, long slots) {
        this.access = access;
        this.slots = slots;
    }

    /** Returns an integer or a pointer of some bytes. Positions count from 1, and 0 stands for the next argument. */
    long take(int position, int size) {
        return take(position, false, size);
    }

    /** Returns the bits of a double. */
    long takeReal(int position) {
        return take(position, true, Double.BYTES);
    }

    private long take(int position, boolean floating, int size) {
        long offset = (position == 0 ? taken++ : position - 1L) * SLOT;
        if (slots == 0 || access.caller.remaining(slots) < offset + SLOT) {
            throw access.caller.undefined("this passes fewer arguments than its format needs");
        }
        access.caller.checkArgument(slots + offset, floating, size);
        return access.load(slots + offset, SLOT);
    }
}
