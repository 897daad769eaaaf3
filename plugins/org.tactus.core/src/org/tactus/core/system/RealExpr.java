package org.tactus.core.system;

import java.util.List;
import java.util.stream.Stream;

/** An expression over doubles, which has no side effect. */
public sealed interface RealExpr {
    double valueWith(double[] inputs, double[] slots);

    static RealExpr of(RealArithmetic operator, RealExpr... operands) {
        return new Operation(operator, List.of(operands));
    }

    /** Returns the constants, inputs and slots in this expression. */
    default Stream<RealExpr> leaves() {
        return this instanceof Operation operation
                ? operation.operands.stream().flatMap(RealExpr::leaves)
                : Stream.of(this);
    }

    default boolean isConstant() {
        return leaves().allMatch(Literal.class::isInstance);
    }

    /** A constant. */
    record Literal(double value) implements RealExpr {
        @Override
        public double valueWith(double[] inputs, double[] slots) {
            return value;
        }
    }

    /** A latched input, by its index. */
    record Latched(int input) implements RealExpr {
        @Override
        public double valueWith(double[] inputs, double[] slots) {
            return inputs[input];
        }
    }

    /** A slot, by its index. */
    record Kept(int slot) implements RealExpr {
        @Override
        public double valueWith(double[] inputs, double[] slots) {
            return slots[slot];
        }
    }

    /** An operator or a function. */
    record Operation(RealArithmetic operator, List<RealExpr> operands) implements RealExpr {
        @Override
        public double valueWith(double[] inputs, double[] slots) {
            return operator.apply(operand(0, inputs, slots), operand(1, inputs, slots), operand(2, inputs, slots));
        }

        private double operand(int index, double[] inputs, double[] slots) {
            return index < operands.size() ? operands.get(index).valueWith(inputs, slots) : 0;
        }
    }
}
