package org.tactus.analysis.flow;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;

/**
 * What the analysis knows of a value.
 *
 * @param known null unless the value is the same in every run that is being followed
 * @param parts for a struct or an array, the values of the parts of its {@link Shape}, and otherwise null
 */
record Value(Known known, Flow flow, List<Value> parts) {
    static final Value UNKNOWN = of(Flow.NONE);
    static final Value ZERO = new Value(new Scalar(null, 0), Flow.NONE, null);

    /** A value that is known. */
    sealed interface Known {}

    /** A number. The zero that fills an object has no type. */
    record Scalar(CType type, long bits) implements Known {}

    /**
     * An integer of which only the remainder by a power of two is known, such as a counter that never stops.
     *
     * @param most a bound if the integer is known not to be negative, and otherwise -1
     */
    record Residue(long remainder, long modulus, long most) implements Known {}

    /** The value that a counter had at the start of an action, plus an offset. It is not negative and has not wrapped. */
    record Count(Counter counter, IntegerType type, long remainder, long modulus, long offset) implements Known {}

    /** The address of a function. */
    record Code(Expr.Host name) implements Known {}

    /** One of {@code count} addresses in a region, which lie {@code stride} bits apart. */
    record Address(Region region, long offset, long stride, long count) implements Known {
        Address(Region region) {
            this(region, 0, 0, 1);
        }

        Address plus(long bits) {
            return new Address(region, offset + bits, stride, count);
        }

        /** Returns the addresses after any number of steps below the given number. */
        Address spread(long step, long steps) {
            if (step == 0 || steps <= 1) {
                return this;
            }
            long common =
                    BigInteger.valueOf(step).gcd(BigInteger.valueOf(stride)).longValue();
            return new Address(region, offset, common, (stride * (count - 1) + step * (steps - 1)) / common + 1);
        }
    }

    static Value of(Flow flow) {
        return new Value(null, flow, null);
    }

    static Value of(Known known, Flow flow) {
        return new Value(known, flow, null);
    }

    static Value ofParts(List<Value> parts) {
        return new Value(null, parts.stream().map(Value::flow).reduce(Flow.NONE, Flow::and), parts);
    }

    /** Returns the bits of a known number, or null. */
    Long number() {
        return known instanceof Scalar scalar ? Long.valueOf(scalar.bits) : null;
    }

    Value and(Flow other) {
        return other.isNone()
                ? this
                : new Value(
                        known,
                        flow.and(other),
                        parts == null
                                ? null
                                : parts.stream().map(part -> part.and(other)).toList());
    }

    /** Returns the value that is this one or another. The causes say when, and may be null. */
    Value or(Cause when, Value other, Cause otherwise) {
        if (this == other) {
            return this;
        }
        if (parts != null && other.parts != null && parts.size() == other.parts.size()) {
            return ofParts(IntStream.range(0, parts.size())
                    .mapToObj(i -> parts.get(i).or(when, other.parts.get(i), otherwise))
                    .toList());
        }
        return of(Objects.equals(known, other.known) ? known : null, flow.or(when, other.flow, otherwise));
    }

    boolean isSameAs(Value other) {
        return this == other || Objects.equals(known, other.known) && flow.isSameAs(other.flow);
    }
}
