package org.tactus.sim.c.library;

import java.math.BigInteger;
import java.util.function.LongUnaryOperator;

/** The built-in functions of gcc that have no twin in the standard library, and those behind {@code builtins.h}. */
final class Builtins implements Family {
    private final Access access;

    Builtins(Access access) {
        this.access = access;
    }

    @Override
    public LibraryFunction find(String name) {
        return switch (name) {
            case "__builtin_clz" -> ofNonZero(name, x -> Integer.numberOfLeadingZeros((int) x));
            case "__builtin_clzl", "__builtin_clzll" -> ofNonZero(name, Long::numberOfLeadingZeros);
            case "__builtin_ctz", "__builtin_ctzl", "__builtin_ctzll" -> ofNonZero(name, Long::numberOfTrailingZeros);
            case "__builtin_clrsb" -> a -> Integer.numberOfLeadingZeros((int) (a[0] ^ a[0] >> 63)) - 1;
            case "__builtin_clrsbl", "__builtin_clrsbll" -> a -> Long.numberOfLeadingZeros(a[0] ^ a[0] >> 63) - 1;
            case "__builtin_popcount", "__builtin_popcountl", "__builtin_popcountll" -> a -> Long.bitCount(a[0]);
            case "__builtin_parity", "__builtin_parityl", "__builtin_parityll" -> a -> Long.bitCount(a[0]) & 1;
            case "__builtin_ffs", "__builtin_ffsl", "__builtin_ffsll", "ffs", "ffsl", "ffsll" -> a ->
                    a[0] == 0 ? 0 : Long.numberOfTrailingZeros(a[0]) + 1;
            case "__builtin_bswap16" -> a -> Long.reverseBytes(a[0]) >>> 48;
            case "__builtin_bswap32" -> a -> Long.reverseBytes(a[0]) >>> 32;
            case "__builtin_bswap64" -> a -> Long.reverseBytes(a[0]);
            case "__builtin_trap" -> a -> {
                throw access.caller.ended("__builtin_trap()");
            };
            case "__builtin_unreachable" -> a -> {
                throw access.caller.undefined("this reaches '__builtin_unreachable'");
            };
            case "__tactus_overflow" -> this::overflows;
            default -> null;
        };
    }

    private LibraryFunction ofNonZero(String name, LongUnaryOperator count) {
        return a -> {
            if (a[0] == 0) {
                throw access.caller.undefined("this calls '" + name + "' with zero");
            }
            return count.applyAsLong(a[0]);
        };
    }

    /** Takes the operator, two operands with their signedness, and the result's address, size and signedness. */
    private long overflows(long[] a) {
        BigInteger left = exact(a[1], a[2] != 0);
        BigInteger right = exact(a[3], a[4] != 0);
        BigInteger result = a[0] == '+' ? left.add(right) : a[0] == '-' ? left.subtract(right) : left.multiply(right);
        access.store(a[5], (int) a[6], result.longValue());
        long bits = a[6] * Byte.SIZE;
        boolean fits = a[7] != 0 ? result.bitLength() < bits : result.signum() >= 0 && result.bitLength() <= bits;
        return fits ? 0 : 1;
    }

    private static BigInteger exact(long value, boolean isSigned) {
        BigInteger signed = BigInteger.valueOf(value);
        return isSigned || value >= 0 ? signed : signed.add(BigInteger.ONE.shiftLeft(Long.SIZE));
    }
}
