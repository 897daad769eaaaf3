package org.tactus.sim.c;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.tactus.core.c.Arithmetic;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Types;
import org.tactus.core.c.UndefinedOperation;
import org.tactus.core.diagnostics.Place;

/** C's operators and conversions on simulated values, with the checks that C leaves out. */
final class Operations {
    private final Memory memory;
    private final Faults faults;

    Operations(Memory memory, Faults faults) {
        this.memory = memory;
        this.faults = faults;
    }

    LongUnaryOperator unary(char operator, CType type, Place place) {
        CType arithmetic = Cell.of(type).type();
        if (operator == '-' && arithmetic instanceof IntegerType) {
            LongBinaryOperator subtract = binary(Operator.SUBTRACT, type, type, place);
            return value -> subtract.applyAsLong(0, value);
        }
        return value -> Arithmetic.unary(operator, arithmetic, value);
    }

    /** Returns the function for a binary operator other than {@code &&}, {@code ||} and the comma. */
    LongBinaryOperator binary(Operator operator, CType left, CType right, Place place) {
        if (left.isPointer() || right.isPointer()) {
            return onPointers(operator, left, right, place);
        }
        CType type = left.asArithmetic();
        if (!(type instanceof IntegerType integer)) {
            return (a, b) -> Arithmetic.binary(operator, type, a, b);
        }
        return (a, b) -> {
            try {
                long result = Arithmetic.binary(operator, integer, a, b);
                if (Arithmetic.overflows(operator, integer, a, b, result)) {
                    faults.overflow(place, integer);
                }
                return result;
            } catch (UndefinedOperation e) {
                throw faults.undefined(place, e.getMessage());
            }
        };
    }

    private LongBinaryOperator onPointers(Operator operator, CType left, CType right, Place place) {
        if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
            return (a, b) -> Arithmetic.compare(operator, Long.compare(a, b));
        }
        if (operator.isComparison()) {
            return (a, b) -> Arithmetic.compare(operator, Long.signum(memory.distance(a, b, place)));
        }
        CType element = Types.target(left.isPointer() ? left : right);
        long size = element.size();
        if (size < 0) {
            return (a, b) -> {
                throw faults.needsHost(place, "the size of '" + Types.describe(element) + "'");
            };
        }
        if (left.isPointer() && right.isPointer()) {
            return (a, b) -> memory.distance(a, b, place) / size;
        }
        if (right.isPointer()) {
            return (a, b) -> memory.move(b, a, size, place);
        }
        return (a, b) -> memory.move(a, operator == Operator.ADD ? b : -b, size, place);
    }

    /** Returns the conversion between two scalar types. */
    LongUnaryOperator conversion(CType from, CType to, Place place) {
        if (from.isPointer() && to.plain() == IntegerType.BOOL) {
            return value -> value == 0 ? 0 : 1;
        }
        if (from.isPointer() != to.isPointer()) {
            return value -> {
                if (value != 0) {
                    throw faults.needsHost(place, "a real address");
                }
                return 0;
            };
        }
        CType source = from.asArithmetic();
        CType target = to.asArithmetic();
        if (source == target) {
            return LongUnaryOperator.identity();
        }
        return value -> {
            try {
                return Arithmetic.convert(source, target, value);
            } catch (UndefinedOperation e) {
                throw faults.undefined(place, e.getMessage());
            }
        };
    }
}
