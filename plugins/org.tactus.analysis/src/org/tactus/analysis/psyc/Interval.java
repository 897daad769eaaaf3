package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;

/** The integers from the least to the most, both included. */
record Interval(BigInteger least, BigInteger most) {
    static final Interval TRUTH = new Interval(BigInteger.ZERO, BigInteger.ONE);
    private static final BigInteger LONGEST_SHIFT = BigInteger.valueOf(Long.SIZE);

    static Interval of(BigInteger value) {
        return new Interval(value, value);
    }

    static Interval of(IntegerType type) {
        if (type == IntegerType.BOOL) {
            return TRUTH;
        }
        BigInteger limit = BigInteger.ONE.shiftLeft(type.bits() - (type.isSigned() ? 1 : 0));
        return new Interval(type.isSigned() ? limit.negate() : BigInteger.ZERO, limit.subtract(BigInteger.ONE));
    }

    boolean fits(IntegerType type) {
        return of(type).join(this).equals(of(type));
    }

    /** Returns what is left of these values after a conversion to a type. */
    Interval as(IntegerType type) {
        if (fits(type)) {
            return this;
        }
        return least.equals(most) ? of(type.exact(type.wrap(least.longValue()))) : of(type);
    }

    Interval join(Interval other) {
        return new Interval(least.min(other.least), most.max(other.most));
    }

    Interval negated() {
        return new Interval(most.negate(), least.negate());
    }

    Interval complemented() {
        return new Interval(most.not(), least.not());
    }

    private boolean isNatural() {
        return least.signum() >= 0;
    }

    private BigInteger magnitude() {
        return least.abs().max(most.abs());
    }

    /** Returns the results of an arithmetic operator, as if integers had no bounds. */
    Interval apply(Operator operator, Interval right) {
        return switch (operator) {
            case ADD -> corners(right, BigInteger::add);
            case SUBTRACT -> corners(right, BigInteger::subtract);
            case MULTIPLY -> corners(right, BigInteger::multiply);
            case SHIFT_LEFT -> corners(right, (value, count) -> value.shiftLeft(shift(count)));
            case SHIFT_RIGHT -> corners(right, (value, count) -> value.shiftRight(shift(count)));
            case DIVIDE -> right.least.signum() * right.most.signum() > 0
                    ? corners(right, BigInteger::divide)
                    : upTo(magnitude(), isNatural() && right.isNatural());
            case REMAINDER -> upTo(
                    magnitude().min(right.magnitude().subtract(BigInteger.ONE).abs()), isNatural());
            default -> bitwise(operator, right);
        };
    }

    private static int shift(BigInteger count) {
        return count.max(BigInteger.ZERO).min(LONGEST_SHIFT).intValue();
    }

    private static Interval upTo(BigInteger magnitude, boolean isNatural) {
        return new Interval(isNatural ? BigInteger.ZERO : magnitude.negate(), magnitude);
    }

    private Interval bitwise(Operator operator, Interval right) {
        if (operator == Operator.BIT_AND && (isNatural() || right.isNatural())) {
            return upTo(!isNatural() ? right.most : right.isNatural() ? most.min(right.most) : most, true);
        }
        Interval both = join(right);
        BigInteger limit = BigInteger.ONE.shiftLeft(Math.max(both.least.bitLength(), both.most.bitLength()));
        return new Interval(both.isNatural() ? BigInteger.ZERO : limit.negate(), limit.subtract(BigInteger.ONE));
    }

    private Interval corners(Interval right, BinaryOperator<BigInteger> operation) {
        return List.of(least, most).stream()
                .flatMap(left -> List.of(right.least, right.most).stream().map(other -> operation.apply(left, other)))
                .map(Interval::of)
                .reduce(Interval::join)
                .orElseThrow();
    }
}
