package org.tactus.psyc.host;

import java.util.IdentityHashMap;
import java.util.Map;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.diagnostics.Place;
import org.tactus.psyc.typing.Typing;

/**
 * Applies GCC's rule for bit-fields of 33 to 63 bits. Such a field has an integer type of its own width, so unsigned
 * arithmetic on it wraps at that width.
 */
final class WideFields {
    /** The type in which an operation is done. */
    private record Width(int bits, boolean signed) {
        boolean isWide() {
            return bits > Integer.SIZE && bits < Long.SIZE;
        }

        Width common(Width other) {
            return bits == other.bits ? new Width(bits, signed && other.signed) : bits > other.bits ? this : other;
        }
    }

    private static final Width NO_INTEGER = new Width(Long.SIZE, true);

    private final Reading reading;
    private final Map<Expr, Width> results = new IdentityHashMap<>();

    WideFields(Reading reading) {
        this.reading = reading;
    }

    private Width widthOf(Expr value) {
        if (!value.type().isInteger()) {
            return NO_INTEGER;
        }
        Expr object = value instanceof Expr.Assign || value instanceof Expr.Step
                ? value.operands().get(0)
                : value;
        int bits = object instanceof Expr.Member member && Typing.isBitField(member)
                ? member.field().width()
                : (int) value.type().size() * Byte.SIZE;
        return results.getOrDefault(
                value, new Width(bits, ((IntegerType) value.type().asArithmetic()).isSigned()));
    }

    Expr binary(Operator operator, Expr left, Expr right, Place place) {
        Width width = operator.isShift() ? widthOf(left) : widthOf(left).common(widthOf(right));
        if (!width.isWide() || operator.isLogical()) {
            return reading.arrays.binary(operator, left, right, place);
        }
        Expr result =
                reading.typing.binary(operator, in(width, left), operator.isShift() ? right : in(width, right), place);
        return operator.isComparison() ? result : in(width, result);
    }

    Expr unary(char operator, Expr operand, Place place) {
        Width width = widthOf(operand);
        Expr result = reading.typing.unary(operator, operand, place);
        return width.isWide() && operator != '!' ? in(width, result) : result;
    }

    Expr choice(Expr test, Expr then, Expr otherwise, Place place) {
        Width width = widthOf(then).common(widthOf(otherwise));
        return width.isWide()
                ? in(width, reading.typing.choice(test, in(width, then), in(width, otherwise), place))
                : reading.typing.choice(test, then, otherwise, place);
    }

    /** Converts a value to a width. */
    private Expr in(Width width, Expr value) {
        Place place = value.place();
        IntegerType type = width.signed ? IntegerType.LONG_LONG : IntegerType.UNSIGNED_LONG_LONG;
        Expr result = reading.typing.cast(value, type, place);
        if (width.signed) {
            Expr spare = new Expr.Constant(IntegerType.INT, Long.SIZE - width.bits, null, place);
            Expr bits = reading.typing.cast(result, IntegerType.UNSIGNED_LONG_LONG, place);
            Expr top = reading.typing.cast(reading.typing.binary(Operator.of("<<"), bits, spare, place), type, place);
            result = reading.typing.binary(Operator.of(">>"), top, spare, place);
        } else {
            Expr mask = new Expr.Constant(type, (1L << width.bits) - 1, null, place);
            result = reading.typing.binary(Operator.of("&"), result, mask, place);
        }
        results.put(result, width);
        return result;
    }
}
