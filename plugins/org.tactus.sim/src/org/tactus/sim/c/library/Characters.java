package org.tactus.sim.c.library;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** The functions of {@code ctype.h} in the C locale. A test that holds returns the class's bit, as glibc does. */
final class Characters implements Family {
    private static final int EOF = -1;

    private final Caller caller;

    Characters(Caller caller) {
        this.caller = caller;
    }

    @Override
    public LibraryFunction find(String name) {
        return switch (name) {
            case "isblank" -> test(name, 0x1, c -> c == ' ' || c == '\t');
            case "iscntrl" -> test(name, 0x2, c -> c >= 0 && c < ' ' || c == 0x7f);
            case "ispunct" -> test(name, 0x4, c -> c > ' ' && c <= '~' && digit(c) < 0);
            case "isalnum" -> test(name, 0x8, c -> digit(c) >= 0);
            case "isupper" -> test(name, 0x100, c -> c >= 'A' && c <= 'Z');
            case "islower" -> test(name, 0x200, c -> c >= 'a' && c <= 'z');
            case "isalpha" -> test(name, 0x400, c -> digit(c) >= 10);
            case "isdigit" -> test(name, 0x800, c -> isDigit(c, 10));
            case "isxdigit" -> test(name, 0x1000, c -> isDigit(c, 16));
            case "isspace" -> test(name, 0x2000, Characters::isSpace);
            case "isprint" -> test(name, 0x4000, c -> c >= ' ' && c <= '~');
            case "isgraph" -> test(name, 0x8000, c -> c > ' ' && c <= '~');
            case "isascii" -> a -> (a[0] & ~0x7f) == 0 ? 1 : 0;
            case "toascii" -> a -> a[0] & 0x7f;
            case "tolower" -> mapping(Characters::lower);
            case "toupper" -> mapping(c -> c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
            default -> null;
        };
    }

    static boolean isSpace(int c) {
        return c == ' ' || c >= '\t' && c <= '\r';
    }

    static int lower(int c) {
        return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
    }

    /** Returns the value of a digit in base 36, or -1. */
    static int digit(int c) {
        return c >= 0 && c <= 'z' ? Character.digit(c, Character.MAX_RADIX) : -1;
    }

    static boolean isDigit(int c, int base) {
        int digit = digit(c);
        return digit >= 0 && digit < base;
    }

    // The tables of glibc also cover a negative char.
    private LibraryFunction test(String name, int bit, IntPredicate holds) {
        return a -> {
            if (a[0] < Byte.MIN_VALUE || a[0] > 0xff) {
                throw caller.undefined("this calls '" + name + "' with " + a[0] + ", which is not a character");
            }
            return holds.test((int) a[0]) ? bit : 0;
        };
    }

    private static LibraryFunction mapping(IntUnaryOperator map) {
        return a -> a[0] >= Byte.MIN_VALUE && a[0] < EOF ? a[0] & 0xff : map.applyAsInt((int) a[0]);
    }
}
