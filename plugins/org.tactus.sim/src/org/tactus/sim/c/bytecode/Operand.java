package org.tactus.sim.c.bytecode;

/** What an instruction reads. */
public sealed interface Operand {
    Constant ZERO = new Constant(0);

    /** A value that is known when the code is assembled. */
    record Constant(long value) implements Operand {}

    /** A register, which is zero at the start. The lasting registers and the temporary ones are numbered apart. */
    record Register(int number, boolean temporary) implements Operand {}
}
