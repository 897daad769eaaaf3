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

    /** Returns the bits of the argument at a position, which counts from 1. Position 0 stands for the next argument. */
    long take(int position) {
        long offset = (position == 0 ? taken++ : position - 1L) * SLOT;
        if (slots == 0 || access.caller.remaining(slots) < offset + SLOT) {
            throw access.caller.undefined("this passes fewer arguments than its format needs");
        }
        return access.load(slots + offset, SLOT);
    }
}
