package org.tactus.core.c;

/**
 * C's arithmetic on values held as longs, for constant folding and for the simulator. Signed overflow wraps, as it does
 * in the generated C under -fwrapv; whatever else C leaves undefined throws {@link UndefinedOperation}.
 */
public final class Arithmetic {
    private static final double TWO_TO_THE_63 = 0x1p63;

    private Arithmetic() {}

    public static boolean isTrue(CType arithmetic, long value) {
        return arithmetic instanceof FloatType ? FloatType.value(value) != 0 : value != 0;
    }

    public static long unary(char operator, CType arithmetic, long value) {
        return switch (operator) {
            case '!' -> isTrue(arithmetic, value) ? 0 : 1;
            case '~' -> ((IntegerType) arithmetic).wrap(~value);
            case '-' -> arithmetic instanceof IntegerType integer ? integer.wrap(-value) : value ^ Long.MIN_VALUE;
            default -> value;
        };
    }

    /** Applies an operator other than &&, || and the comma, in the type of its left operand. */
    public static long binary(Operator operator, CType arithmetic, long left, long right) {
        if (arithmetic instanceof IntegerType integer) {
            return integer(operator, integer, left, right);
        }
        return floating(operator, (FloatType) arithmetic, FloatType.value(left), FloatType.value(right));
    }

    private static long integer(Operator operator, IntegerType type, long a, long b) {
        return switch (operator) {
            case ADD -> type.wrap(a + b);
            case SUBTRACT -> type.wrap(a - b);
            case MULTIPLY -> type.wrap(a * b);
            case DIVIDE, REMAINDER -> divide(operator, type, a, b);
            case SHIFT_LEFT -> type.wrap(a << shiftCount(type, b));
            case SHIFT_RIGHT -> type.isSigned() ? a >> shiftCount(type, b) : a >>> shiftCount(type, b);
            case BIT_AND -> a & b;
            case BIT_OR -> a | b;
            case BIT_XOR -> a ^ b;
            default -> compare(operator, type.isSigned() ? Long.compare(a, b) : Long.compareUnsigned(a, b));
        };
    }

    private static long divide(Operator operator, IntegerType type, long a, long b) {
        if (b == 0) {
            throw new UndefinedOperation("this divides by zero");
        }
        if (!type.isSigned()) {
            return operator == Operator.DIVIDE ? Long.divideUnsigned(a, b) : Long.remainderUnsigned(a, b);
        }
        if (b == -1 && a != 0 && type.wrap(-a) == a) {
            throw new UndefinedOperation("this divides the smallest " + type.spelling() + " by -1");
        }
        return operator == Operator.DIVIDE ? a / b : a % b;
    }

    private static long shiftCount(IntegerType type, long count) {
        if (count < 0 || count >= type.bits()) {
            throw new UndefinedOperation("this shifts a " + type.bits() + "-bit value by " + count + " bits");
        }
        return count;
    }

    /** Returns the result of a comparison, 1 or 0, given the sign of the difference between the operands. */
    public static long compare(Operator operator, int order) {
        boolean holds =
                switch (operator) {
                    case EQUAL -> order == 0;
                    case NOT_EQUAL -> order != 0;
                    case LESS -> order < 0;
                    case LESS_OR_EQUAL -> order <= 0;
                    case GREATER -> order > 0;
                    case GREATER_OR_EQUAL -> order >= 0;
                    default -> throw new IllegalArgumentException(operator + " is not a comparison");
                };
        return holds ? 1 : 0;
    }

    // A double has more than twice the digits of a float, so rounding a double result gives the exact float result.
    private static long floating(Operator operator, FloatType type, double a, double b) {
        return switch (operator) {
            case ADD -> type.bits(a + b);
            case SUBTRACT -> type.bits(a - b);
            case MULTIPLY -> type.bits(a * b);
            case DIVIDE -> type.bits(a / b);
            default -> {
                if (Double.isNaN(a) || Double.isNaN(b)) {
                    yield operator == Operator.NOT_EQUAL ? 1 : 0;
                }
                yield compare(operator, a == b ? 0 : Double.compare(a, b));
            }
        };
    }

    /** Returns whether the result of a signed operation differs from the mathematical result. */
    public static boolean overflows(Operator operator, IntegerType type, long a, long b, long result) {
        if (!type.isSigned()) {
            return false;
        }
        return switch (operator) {
            case ADD -> ((a ^ result) & (b ^ result)) < 0;
            case SUBTRACT -> ((a ^ b) & (a ^ result)) < 0;
            case MULTIPLY -> result != a * b || Math.multiplyHigh(a, b) != result >> Long.SIZE - 1;
            case SHIFT_LEFT -> result >> b != a;
            default -> false;
        };
    }

    /** Converts between two arithmetic types. */
    public static long convert(CType from, CType to, long value) {
        if (to == IntegerType.BOOL) {
            return isTrue(from, value) ? 1 : 0;
        }
        if (to instanceof IntegerType integer) {
            return from instanceof FloatType ? truncate(FloatType.value(value), integer) : integer.wrap(value);
        }
        FloatType floating = (FloatType) to;
        if (from instanceof IntegerType integer) {
            if (value < 0 && !integer.isSigned()) {
                // Halving keeps the lowest bit as a sticky bit, so the value is rounded only once.
                return floating.bits(2 * round(floating, value >>> 1 | value & 1));
            }
            return floating.bits(round(floating, value));
        }
        return floating.bits(FloatType.value(value));
    }

    private static double round(FloatType type, long value) {
        return type == FloatType.FLOAT ? (double) (float) value : (double) value;
    }

    private static long truncate(double value, IntegerType type) {
        double whole = value < 0 ? Math.ceil(value) : Math.floor(value);
        double limit = Math.scalb(1.0, type.isSigned() ? type.bits() - 1 : type.bits());
        if (!(whole < limit && whole >= (type.isSigned() ? -limit : 0))) {
            throw new UndefinedOperation("this converts " + Numbers.formatReal(FloatType.DOUBLE, value) + " to '"
                    + type.spelling() + "', which cannot hold it");
        }
        return whole >= TWO_TO_THE_63 ? (long) (whole - TWO_TO_THE_63) ^ Long.MIN_VALUE : (long) whole;
    }
}
