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
    static final LongUnaryOperator UNCHANGED = value -> value;

    private final Memory memory;
    private final Faults faults;
    private final boolean strict;

    /**
     * Creates the operations. An agent's own text gets the strict ones, which keep a pointer inside its object and out
     * of integers. Much working C does neither, so for host C only an access is checked.
     */
    Operations(Memory memory, Faults faults, boolean strict) {
        this.memory = memory;
        this.faults = faults;
        this.strict = strict;
    }

    LongUnaryOperator unary(char operator, CType type, Place place) {
        CType arithmetic = Cell.of(type).type();
        if (operator == '!') {
            LongBinaryOperator equal = binary(Operator.EQUAL, type, type, place);
            return value -> equal.applyAsLong(value, 0);
        }
        if (operator == '+') {
            return UNCHANGED;
        }
        if (!(arithmetic instanceof IntegerType integer)) {
            long sign = Arithmetic.unary(operator, arithmetic, 0);
            return value -> value ^ sign;
        }
        if (operator == '~') {
            long ones = Arithmetic.unary(operator, integer, 0);
            return value -> value ^ ones;
        }
        LongBinaryOperator subtract = binary(Operator.SUBTRACT, type, type, place);
        return value -> subtract.applyAsLong(0, value);
    }

    /** Returns the function for a binary operator other than {@code &&}, {@code ||} and the comma. */
    LongBinaryOperator binary(Operator operator, CType left, CType right, Place place) {
        if (left.isPointer() || right.isPointer()) {
            return operator.isComparison()
                    ? comparePointers(operator, place)
                    : onPointers(operator, left, right, place);
        }
        CType type = left.asArithmetic();
        if (!(type instanceof IntegerType integer)) {
            return Shortcuts.binary(operator, type, (a, b) -> Arithmetic.binary(operator, type, a, b));
        }
        Runnable overflow = faults.overflow(place, integer);
        return Shortcuts.binary(operator, type, (a, b) -> {
            try {
                long result = Arithmetic.binary(operator, integer, a, b);
                if (Arithmetic.overflows(operator, integer, a, b, result)) {
                    overflow.run();
                }
                return result;
            } catch (UndefinedOperation e) {
                throw faults.undefined(place, e.getMessage());
            }
        });
    }

    private LongBinaryOperator comparePointers(Operator operator, Place place) {
        LongBinaryOperator compare = Shortcuts.compare(operator, Long.MIN_VALUE);
        if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
            return compare;
        }
        return (a, b) -> {
            if ((a ^ b) >>> Integer.SIZE != 0) {
                checkOrdered(a, b, place);
            }
            return compare.applyAsLong(a, b);
        };
    }

    private void checkOrdered(long a, long b, Place place) {
        if (strict) {
            memory.distance(a, b, place);
        } else if (a != 0 && b != 0 && Memory.areApart(a, b)) {
            faults.unspecified(place, "this compares the addresses of different objects");
        }
    }

    private LongBinaryOperator onPointers(Operator operator, CType left, CType right, Place place) {
        CType element = Types.target(left.isPointer() ? left : right);
        long size = element.isVoid() ? 1 : element.size();
        if (size < 0) {
            return (a, b) -> {
                throw new Unavailable(place, "the size of '" + Types.describe(element) + "'", "");
            };
        }
        if (left.isPointer() && right.isPointer()) {
            long divisor = Math.max(1, size);
            return (a, b) -> memory.distance(a, b, place) / divisor;
        }
        LongBinaryOperator move = move(size, place);
        if (right.isPointer()) {
            return (a, b) -> move.applyAsLong(b, a);
        }
        return operator == Operator.ADD ? move : (a, b) -> move.applyAsLong(a, -b);
    }

    /** Returns the sum of a pointer and a number of elements of some size. */
    LongBinaryOperator move(long size, Place place) {
        Memory objects = memory;
        if (strict) {
            return (pointer, count) -> objects.moveInside(pointer, count, size, place);
        }
        return (pointer, count) -> {
            long offset = (int) pointer + count * size;
            return count == (int) count && offset == (int) offset
                    ? pointer + count * size
                    : objects.moveFar(pointer, count, size, place);
        };
    }

    /** Returns the conversion between two scalar types. It is {@link #UNCHANGED} if it changes no value. */
    LongUnaryOperator conversion(CType from, CType to, Place place) {
        if (strict && from.isPointer() && !to.isPointer() && to.plain() != IntegerType.BOOL) {
            LongUnaryOperator convert = conversion(IntegerType.UNSIGNED_LONG, to, place);
            return value -> {
                if (Memory.isSimulated(value)) {
                    throw Memory.hardware(place);
                }
                return convert.applyAsLong(value);
            };
        }
        CType source = Cell.of(from).type();
        CType target = Cell.of(to).type();
        LongUnaryOperator quick = Shortcuts.conversion(source, target, value -> {
            try {
                return Arithmetic.convert(source, target, value);
            } catch (UndefinedOperation e) {
                throw faults.undefined(place, e.getMessage());
            }
        });
        return quick == null ? UNCHANGED : quick;
    }
}
