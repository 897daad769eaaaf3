package org.tactus.core.system;

import java.util.List;

/** An expression over doubles, which has no effect. */
public sealed interface Calculation {
    /** A constant. */
    record Literal(double value) implements Calculation {}

    /** A latched input, by its index. */
    record Latched(int input) implements Calculation {}

    /** A slot, by its index. */
    record Kept(int slot) implements Calculation {}

    /** An operator or a function. */
    record Operation(Arithmetics operator, List<Calculation> operands) implements Calculation {}

    default double valueWith(double[] inputs, double[] slots) {
        if (this instanceof Operation operation) {
            double[] values = new double[Arithmetics.MOST_OPERANDS];
            for (int i = 0; i < operation.operands.size(); i++) {
                values[i] = operation.operands.get(i).valueWith(inputs, slots);
            }
            return operation.operator.apply(values[0], values[1], values[2]);
        }
        return this instanceof Literal literal
                ? literal.value
                : this instanceof Kept kept ? slots[kept.slot] : inputs[((Latched) this).input];
    }
}
