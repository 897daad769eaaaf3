package org.tactus.sim.c.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.tactus.sim.c.bytecode.Instruction.Shape;
import org.tactus.sim.c.bytecode.Operand.Register;

/** Collects the instructions of one procedure. The first lasting registers receive the procedure's arguments. */
public final class Assembler {
    /** A call is one instruction, which must fit into a method. */
    public static final int MOST_ARGUMENTS = 2000;

    private final List<Instruction> instructions = new ArrayList<>();
    private final int parameters;
    private int lasting;
    private int temporaries;
    private int mostTemporaries;

    /** The target of jumps. */
    public static final class Label {
        int position = -1;

        public boolean isPlaced() {
            return position >= 0;
        }
    }

    public Assembler(int parameters) {
        this.parameters = parameters;
        this.lasting = parameters;
    }

    public Register parameter(int index) {
        return new Register(index, false);
    }

    public Register lasting() {
        return new Register(lasting++, false);
    }

    public Register temporary() {
        mostTemporaries = Math.max(mostTemporaries, temporaries + 1);
        return new Register(temporaries++, true);
    }

    /** Assembles some code, and then frees the temporary registers that the code took. */
    public void scoped(Runnable code) {
        int before = temporaries;
        code.run();
        temporaries = before;
    }

    /** Returns the number of instructions so far. */
    public int size() {
        return instructions.size();
    }

    public Register apply(LongUnaryOperator operator, Operand operand) {
        return apply(operator, Shape.UNARY, List.of(operand));
    }

    public Register apply(LongBinaryOperator operator, Operand left, Operand right) {
        return apply(operator, Shape.BINARY, List.of(left, right));
    }

    public Register call(Procedure procedure, List<Operand> arguments) {
        return apply(procedure, Shape.PROCEDURE, List.copyOf(arguments));
    }

    private Register apply(Object function, Shape shape, List<Operand> operands) {
        Register result = temporary();
        instructions.add(new Instruction.Apply(result, function, shape, operands));
        return result;
    }

    public void move(Register result, Operand value) {
        instructions.add(new Instruction.Move(result, value));
    }

    public void place(Label label) {
        label.position = instructions.size();
    }

    public void jump(Label target) {
        jumpIf(Operand.ZERO, false, target);
    }

    /** Jumps if the truth of a value is the wanted one. Every value but zero is true. */
    public void jumpIf(Operand condition, boolean wanted, Label target) {
        if (!(condition instanceof Operand.Constant constant) || constant.value() != 0 == wanted) {
            instructions.add(new Instruction.Jump(condition, wanted, target));
        }
    }

    public void leave(Operand result) {
        instructions.add(new Instruction.Return(result));
    }

    /** Returns the procedure. All labels must be placed, and the code must end with a jump or a return. */
    public Procedure finish(String name) {
        return new Listing(name, List.copyOf(instructions), parameters, lasting, lasting + mostTemporaries).load();
    }
}
