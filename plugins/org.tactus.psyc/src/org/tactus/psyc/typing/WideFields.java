package org.tactus.psyc.typing;

import java.util.IdentityHashMap;
import java.util.Map;
import org.tactus.core.c.Effects;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.diagnostics.Place;

/**
 * Applies GCC's rule for bit-fields of 33 to 63 bits. Such a field has an integer type of its own width, so unsigned
 * arithmetic on it wraps at that width.
 */
public final class WideFields {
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

    private final Typing typing;
    private final Map<Expr, Width> results = new IdentityHashMap<>();

    public WideFields(Typing typing) {
        this.typing = typing;
    }

    private Width widthOf(Expr value) {
        if (!value.type().isInteger()) {
            return NO_INTEGER;
        }
        Expr meant = Effects.meant(value);
        Expr object = Effects.meant(
                meant instanceof Expr.Assign || meant instanceof Expr.Step
                        ? meant.operands().get(0)
                        : meant);
        int bits = object instanceof Expr.Member member && Typing.isBitField(member)
                ? member.field().width()
                : (int) value.type().size() * Byte.SIZE;
        return results.getOrDefault(
                value, new Width(bits, ((IntegerType) value.type().asArithmetic()).isSigned()));
    }

    public Expr binary(Operator operator, Expr left, Expr right, Place place) {
        Width width = operator.isShift() ? widthOf(left) : widthOf(left).common(widthOf(right));
        if (!width.isWide() || operator.isLogical() || operator == Operator.COMMA) {
            return typing.binary(operator, left, right, place);
        }
        Expr result = typing.binary(operator, in(width, left), operator.isShift() ? right : in(width, right), place);
        return operator.isComparison() ? result : in(width, result);
    }

    public Expr unary(char operator, Expr operand, Place place) {
        Width width = widthOf(operand);
        Expr result = typing.unary(operator, operand, place);
        return width.isWide() && operator != '!' ? in(width, result) : result;
    }

    public Expr choice(Expr test, Expr then, Expr otherwise, Place place) {
        Width width = widthOf(then).common(widthOf(otherwise));
        return width.isWide()
                ? in(width, typing.choice(test, in(width, then), in(width, otherwise), place))
                : typing.choice(test, then, otherwise, place);
    }

    /** Converts a value to a width. */
    private Expr in(Width width, Expr value) {
        Place place = value.place();
        IntegerType type = width.signed ? IntegerType.LONG_LONG : IntegerType.UNSIGNED_LONG_LONG;
        Expr result = typing.cast(value, type, place);
        if (width.signed) {
            Expr spare = new Expr.Constant(IntegerType.INT, Long.SIZE - width.bits, null, place);
            Expr bits = typing.cast(result, IntegerType.UNSIGNED_LONG_LONG, place);
            Expr top = typing.cast(typing.binary(Operator.of("<<"), bits, spare, place), type, place);
            result = typing.binary(Operator.of(">>"), top, spare, place);
        } else {
            Expr mask = new Expr.Constant(type, (1L << width.bits) - 1, null, place);
            result = typing.binary(Operator.of("&"), result, mask, place);
        }
        results.put(result, width);
        return result;
    }
}
