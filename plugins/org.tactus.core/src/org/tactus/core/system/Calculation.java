package org.tactus.core.system;

import java.util.List;
import java.util.stream.Stream;

/** An expression over doubles, which has no effect. */
public sealed interface Calculation {
    double valueWith(double[] inputs, double[] slots);

    static Calculation of(Arithmetics operator, Calculation... operands) {
        return new Operation(operator, List.of(operands));
    }

    /** The constants, inputs and slots in it. */
    default Stream<Calculation> leaves() {
        return this instanceof Operation operation
                ? operation.operands.stream().flatMap(Calculation::leaves)
                : Stream.of(this);
    }

    /** A constant. */
    record Literal(double value) implements Calculation {
        @Override
        public double valueWith(double[] inputs, double[] slots) {
            return value;
        }
    }

    /** A latched input, by its index. */
    record Latched(int input) implements Calculation {
        @Override
        public double valueWith(double[] inputs, double[] slots) {
            return inputs[input];
        }
    }

    /** A slot, by its index. */
    record Kept(int slot) implements Calculation {
        @Override
        public double valueWith(double[] inputs, double[] slots) {
            return slots[slot];
        }
    }

    /** An operator or a function. */
    record Operation(Arithmetics operator, List<Calculation> operands) implements Calculation {
        @Override
        public double valueWith(double[] inputs, double[] slots) {
            return operator.apply(operand(0, inputs, slots), operand(1, inputs, slots), operand(2, inputs, slots));
        }

        private double operand(int index, double[] inputs, double[] slots) {
            return index < operands.size() ? operands.get(index).valueWith(inputs, slots) : 0;
        }
    }
}
