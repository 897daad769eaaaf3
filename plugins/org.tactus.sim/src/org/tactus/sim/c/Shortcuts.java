package org.tactus.sim.c;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.tactus.core.c.CType;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;

/**
 * Quick forms of C's operators, for the values on which Java's operator gives the same result. {@code Arithmetic} alone
 * defines what overflows and what is undefined: each form hands all such values to a {@code general} function.
 */
public final class Shortcuts {
    private Shortcuts() {}

    public static LongBinaryOperator binary(Operator operator, CType type, LongBinaryOperator general) {
        if (!(type instanceof IntegerType integer)) {
            if (operator.isComparison()) {
                return compareReals(operator);
            }
            return type == FloatType.FLOAT ? onFloats(operator, general) : onDoubles(operator, general);
        }
        if (operator.isComparison()) {
            return compare(operator, integer.isSigned() ? 0 : Long.MIN_VALUE);
        }
        if (integer.bits() < Integer.SIZE) {
            return general;
        }
        return switch (operator) {
            case BIT_AND -> (a, b) -> a & b;
            case BIT_OR -> (a, b) -> a | b;
            case BIT_XOR -> (a, b) -> a ^ b;
            case DIVIDE -> (a, b) -> b > 0 && a >= 0 ? a / b : general.applyAsLong(a, b);
            case REMAINDER -> (a, b) -> b > 0 && a >= 0 ? a % b : general.applyAsLong(a, b);
            default -> integer.isSigned()
                    ? onSigned(operator, integer, general)
                    : onUnsigned(operator, integer, general);
        };
    }

    /** Returns a comparison. With the highest bit as the bias, it compares unsigned values. */
    static LongBinaryOperator compare(Operator operator, long bias) {
        return switch (operator) {
            case EQUAL -> (a, b) -> a == b ? 1 : 0;
            case NOT_EQUAL -> (a, b) -> a != b ? 1 : 0;
            case LESS -> (a, b) -> a + bias < b + bias ? 1 : 0;
            case LESS_OR_EQUAL -> (a, b) -> a + bias <= b + bias ? 1 : 0;
            case GREATER -> (a, b) -> a + bias > b + bias ? 1 : 0;
            default -> (a, b) -> a + bias >= b + bias ? 1 : 0;
        };
    }

    private static LongBinaryOperator onUnsigned(Operator operator, IntegerType type, LongBinaryOperator general) {
        long mask = type.wrap(-1);
        long bits = type.bits();
        return switch (operator) {
            case ADD -> (a, b) -> a + b & mask;
            case SUBTRACT -> (a, b) -> a - b & mask;
            case MULTIPLY -> (a, b) -> a * b & mask;
            case SHIFT_LEFT -> (a, b) -> (b & -bits) == 0 ? a << b & mask : general.applyAsLong(a, b);
            case SHIFT_RIGHT -> (a, b) -> (b & -bits) == 0 ? a >>> b : general.applyAsLong(a, b);
            default -> general;
        };
    }

    private static LongBinaryOperator onSigned(Operator operator, IntegerType type, LongBinaryOperator general) {
        long bits = type.bits();
        if (operator == Operator.SHIFT_RIGHT) {
            return (a, b) -> (b & -bits) == 0 ? a >> b : general.applyAsLong(a, b);
        }
        if (bits == Integer.SIZE) {
            return switch (operator) {
                case ADD -> (a, b) -> a + b == (int) (a + b) ? a + b : general.applyAsLong(a, b);
                case SUBTRACT -> (a, b) -> a - b == (int) (a - b) ? a - b : general.applyAsLong(a, b);
                case MULTIPLY -> (a, b) -> a * b == (int) (a * b) ? a * b : general.applyAsLong(a, b);
                case SHIFT_LEFT -> (a, b) ->
                        (b & -bits) == 0 && a << b == (int) (a << b) ? a << b : general.applyAsLong(a, b);
                default -> general;
            };
        }
        return switch (operator) {
            case ADD -> (a, b) -> ((a ^ a + b) & (b ^ a + b)) >= 0 ? a + b : general.applyAsLong(a, b);
            case SUBTRACT -> (a, b) -> ((a ^ b) & (a ^ a - b)) >= 0 ? a - b : general.applyAsLong(a, b);
            case MULTIPLY -> (a, b) -> Math.multiplyHigh(a, b) == a * b >> 63 ? a * b : general.applyAsLong(a, b);
            case SHIFT_LEFT -> (a, b) -> (b & -bits) == 0 && a << b >> b == a ? a << b : general.applyAsLong(a, b);
            default -> general;
        };
    }

    private static LongBinaryOperator onDoubles(Operator operator, LongBinaryOperator general) {
        return switch (operator) {
            case ADD -> (a, b) -> Double.doubleToRawLongBits(real(a) + real(b));
            case SUBTRACT -> (a, b) -> Double.doubleToRawLongBits(real(a) - real(b));
            case MULTIPLY -> (a, b) -> Double.doubleToRawLongBits(real(a) * real(b));
            case DIVIDE -> (a, b) -> Double.doubleToRawLongBits(real(a) / real(b));
            default -> general;
        };
    }

    private static LongBinaryOperator onFloats(Operator operator, LongBinaryOperator general) {
        return switch (operator) {
            case ADD -> (a, b) -> Double.doubleToRawLongBits((float) (real(a) + real(b)));
            case SUBTRACT -> (a, b) -> Double.doubleToRawLongBits((float) (real(a) - real(b)));
            case MULTIPLY -> (a, b) -> Double.doubleToRawLongBits((float) (real(a) * real(b)));
            case DIVIDE -> (a, b) -> Double.doubleToRawLongBits((float) (real(a) / real(b)));
            default -> general;
        };
    }

    private static LongBinaryOperator compareReals(Operator operator) {
        return switch (operator) {
            case EQUAL -> (a, b) -> real(a) == real(b) ? 1 : 0;
            case NOT_EQUAL -> (a, b) -> real(a) != real(b) ? 1 : 0;
            case LESS -> (a, b) -> real(a) < real(b) ? 1 : 0;
            case LESS_OR_EQUAL -> (a, b) -> real(a) <= real(b) ? 1 : 0;
            case GREATER -> (a, b) -> real(a) > real(b) ? 1 : 0;
            default -> (a, b) -> real(a) >= real(b) ? 1 : 0;
        };
    }

    private static double real(long bits) {
        return Double.longBitsToDouble(bits);
    }

    /** Returns the conversion between two arithmetic types, or null if it changes no value. */
    public static LongUnaryOperator conversion(CType from, CType to, LongUnaryOperator general) {
        if (from == to || from == FloatType.FLOAT && to == FloatType.DOUBLE) {
            return null;
        }
        if (from instanceof IntegerType source) {
            if (to instanceof IntegerType target) {
                return betweenIntegers(source, target);
            }
            boolean fitsLong = source.isSigned() || source.bits() < Long.SIZE;
            if (to == FloatType.FLOAT) {
                return a -> fitsLong || a >= 0 ? Double.doubleToRawLongBits((float) a) : general.applyAsLong(a);
            }
            return a -> fitsLong || a >= 0 ? Double.doubleToRawLongBits(a) : general.applyAsLong(a);
        }
        if (!(to instanceof IntegerType target)) {
            return a -> Double.doubleToRawLongBits((float) real(a));
        }
        if (target == IntegerType.BOOL) {
            return a -> real(a) != 0 ? 1 : 0;
        }
        double high = Math.scalb(1.0, target.bits() - 1);
        double low = target.isSigned() ? -high : -1;
        return a -> real(a) > low && real(a) < high ? (long) real(a) : general.applyAsLong(a);
    }

    private static LongUnaryOperator betweenIntegers(IntegerType from, IntegerType to) {
        if (to == IntegerType.BOOL) {
            return a -> a != 0 ? 1 : 0;
        }
        boolean holdsAll =
                from.isSigned() == to.isSigned() ? to.bits() >= from.bits() : to.isSigned() && to.bits() > from.bits();
        if (holdsAll || to.bits() == Long.SIZE) {
            return null;
        }
        int unused = Long.SIZE - to.bits();
        long mask = to.wrap(-1);
        return to.isSigned() ? a -> a << unused >> unused : a -> a & mask;
    }
}
