package org.tactus.sim.c.bytecode;

import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** One step of a procedure. No value stays on the JVM's stack between two steps, so a method may end after any step. */
sealed interface Instruction {
    /** Stores the result of a unary operator, a binary operator or a {@link Procedure}. */
    record Apply(Operand.Register result, Object function, Shape shape, List<Operand> operands)
            implements Instruction {}

    /** Copies a value. */
    record Move(Operand.Register result, Operand value) implements Instruction {}

    /** Jumps if the condition's truth is the wanted one. */
    record Jump(Operand condition, boolean wanted, Assembler.Label target) implements Instruction {}

    /** Ends the procedure. */
    record Return(Operand value) implements Instruction {}

    /** The interfaces that the function of an {@link Apply} may have. */
    enum Shape {
        UNARY(LongUnaryOperator.class, "applyAsLong", "(J)J"),
        BINARY(LongBinaryOperator.class, "applyAsLong", "(JJ)J"),
        PROCEDURE(Procedure.class, "run", "([J)J");

        final Class<?> type;
        final String method;
        final String descriptor;

        Shape(Class<?> type, String method, String descriptor) {
            this.type = type;
            this.method = method;
            this.descriptor = descriptor;
        }
    }

    /** Returns the most bytes that the instruction takes in a method whose registers are local variables. */
    default int bytes() {
        if (this instanceof Apply apply) {
            return apply.shape == Shape.PROCEDURE ? 15 + 8 * apply.operands.size() : 16;
        }
        return 8;
    }
}
