package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.tactus.core.c.Arithmetic;
import org.tactus.core.c.CType;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.UndefinedOperation;
import org.tactus.sim.c.Shortcuts;

/** The simulator's quick operators give what C's arithmetic defines, and notice each overflow and undefined case. */
class ShortcutsTest {
    private static List<CType> types() {
        List<CType> all = new ArrayList<>(List.of(IntegerType.values()));
        all.addAll(List.of(FloatType.values()));
        return all;
    }

    private static long[] edges(CType type) {
        long[] whole = LongStream.of(0, 1, 5, 6, 7, 8, 15, 16, 24, 31, 32, 53, 62, 63)
                .flatMap(bit -> LongStream.of((1L << bit) - 1, 1L << bit, (1L << bit) + 1))
                .flatMap(value -> LongStream.of(value, -value))
                .toArray();
        if (type instanceof IntegerType integer) {
            return LongStream.of(whole).map(integer::wrap).distinct().toArray();
        }
        DoubleStream special =
                DoubleStream.of(-0.0, 0.1, -0.9, 127.5, -128.5, 0x1p63, 0x1p64, 1e38, 1e-45, 1 / 0.0, Double.NaN);
        return DoubleStream.concat(LongStream.of(whole).asDoubleStream(), special)
                .mapToLong(((FloatType) type)::bits)
                .toArray();
    }

    private static Object outcome(LongSupplier work) {
        try {
            return work.getAsLong();
        } catch (UndefinedOperation e) {
            return e.getMessage();
        }
    }

    @Test
    void operators() {
        for (CType type : types()) {
            for (Operator operator : Operator.values()) {
                if (operator != Operator.COMMA
                        && !operator.isLogical()
                        && (type.isInteger() || !operator.needsIntegers())) {
                    check(operator, type);
                }
            }
        }
    }

    private static void check(Operator operator, CType type) {
        LongBinaryOperator defined = (a, b) -> {
            long result = Arithmetic.binary(operator, type, a, b);
            if (type instanceof IntegerType integer && Arithmetic.overflows(operator, integer, a, b, result)) {
                throw new UndefinedOperation("overflows");
            }
            return result;
        };
        LongBinaryOperator quick = Shortcuts.binary(operator, type, defined);
        long[] rights = edges(operator.isShift() ? IntegerType.LONG : type);
        for (long a : edges(type)) {
            for (long b : rights) {
                assertEquals(
                        outcome(() -> defined.applyAsLong(a, b)),
                        outcome(() -> quick.applyAsLong(a, b)),
                        () -> type + " " + a + " " + operator + " " + b);
            }
        }
    }

    @Test
    void conversions() {
        for (CType from : types()) {
            for (CType to : types()) {
                LongUnaryOperator defined = value -> Arithmetic.convert(from, to, value);
                LongUnaryOperator quick = Shortcuts.conversion(from, to, defined);
                for (long value : edges(from)) {
                    assertEquals(
                            outcome(() -> defined.applyAsLong(value)),
                            outcome(() -> quick == null ? value : quick.applyAsLong(value)),
                            () -> from + " " + value + " to " + to);
                }
            }
        }
    }
}
