package org.tactus.sim.c;

import org.tactus.core.c.CType;
import org.tactus.core.c.Variable;

/** One object of the simulated program, or one function whose address is taken. */
final class Block {
    /** Fills the free slots of the memory. Every access to it takes the slow path. */
    static final Block NONE = new Block(0, new byte[0], null);

    static {
        NONE.readLimit = -1;
        NONE.writeLimit = -1;
    }

    final int id;
    final byte[] bytes;
    /** The type of the object, or null if it has no declared type. */
    final CType type;

    /** The offsets at which reads and writes must end. A limit is -1 if each access needs a closer look. */
    int readLimit;

    int writeLimit;

    /** The agent's variable that this block holds, or null. */
    Variable variable;
    /** The function that this block stands for, or null. */
    Callee function;

    /** For the variable arguments of a call, the type of the argument that starts in each slot. */
    CType[] argumentTypes;

    /** The name for messages, or null. */
    String name;
    /** Whether the object lies outside the simulator, so that not even a write makes its value known. */
    boolean foreign;

    /** The rank among the live local objects, or -1 for any other object of the program. */
    int frameIndex = -1;

    /** Whether a pointer may lead here. For a named scalar, that is so only once compiled code takes its address. */
    boolean isAddressed;
    /** The number of the latest watched expression that has used the object. */
    long watchedIn;

    private boolean constant;
    private String unknownBecause;

    Block(int id, byte[] bytes, CType type) {
        this.id = id;
        this.bytes = bytes;
        this.type = type;
        isAddressed = type == null || !type.isScalar();
        readLimit = bytes.length;
        writeLimit = bytes.length;
    }

    long address() {
        return (long) id << Integer.SIZE;
    }

    boolean isConstant() {
        return constant;
    }

    void setConstant(boolean wanted) {
        constant = wanted;
        setLimits();
    }

    /** Returns the clause that says why the simulator does not know the object's value, or null if it does know. */
    String unknownBecause() {
        return unknownBecause;
    }

    void setUnknown(String because) {
        unknownBecause = because;
        setLimits();
    }

    /** Prepares the object for a new initial value. */
    void renew() {
        constant = false;
        setUnknown(null);
    }

    private void setLimits() {
        readLimit = unknownBecause == null ? bytes.length : -1;
        writeLimit = constant ? -1 : readLimit;
    }
}
