package org.tactus.sim.c.library;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.tactus.sim.c.library.FormatReader.Length;

/** One call of {@code sscanf}. */
final class Scanf {
    private static final int EOF = -1;

    private final Access access;
    private final Text text;
    private final FormatReader format;
    private final VariableArguments arguments;
    private int at;
    private int assigned;
    private boolean hasRunOut;

    Scanf(Access access, long text, long format, long arguments) {
        this.access = access;
        // The C library measures the string first, so the string needs its zero even if the format stops earlier.
        access.length(text);
        this.text = access.text(text);
        this.format = new FormatReader(access.string(format));
        this.arguments = new VariableArguments(access, arguments);
    }

    int scan() {
        boolean matches = true;
        while (matches && !format.isAtEnd()) {
            char c = format.next();
            if (Characters.isSpace(c)) {
                at = text.afterSpace(at);
            } else {
                matches = c == '%' ? convert() : literal(c);
            }
        }
        access.caller.spend(at);
        return hasRunOut && assigned == 0 ? EOF : assigned;
    }

    private boolean literal(char c) {
        return hasInput() && text.at(at++) == c;
    }

    private boolean hasInput() {
        hasRunOut = text.at(at) == 0;
        return !hasRunOut;
    }

    private boolean convert() {
        int position = format.position();
        boolean assigns = !format.skip('*');
        int givenWidth = format.number();
        Length length = format.length();
        char conversion = format.next();
        refuseUnsupported(conversion, length);
        at = "c[n".indexOf(conversion) < 0 ? text.afterSpace(at) : at;
        if (conversion == '%') {
            return literal('%');
        }
        if (conversion != 'n' && !hasInput()) {
            return false;
        }
        int width = givenWidth > 0 ? givenWidth : conversion == 'c' ? 1 : Integer.MAX_VALUE;
        Item item =
                switch (conversion) {
                    case 'n' -> target -> access.store(target, length.bytes, at);
                    case 'c' -> characters(width, c -> true, "");
                    case 's' -> characters(width, c -> !Characters.isSpace(c), "\0");
                    case '[' -> characters(width, set(), "\0");
                    case 'd', 'i', 'u', 'o', 'x', 'X' -> integer(conversion, width, length);
                    default -> real(width, length != Length.LONG);
                };
        if (item != null && assigns) {
            item.storeAt(arguments.take(position, Long.BYTES));
            assigned += conversion == 'n' ? 0 : 1;
        }
        return item != null;
    }

    private void refuseUnsupported(char conversion, Length length) {
        boolean isReal = "aAeEfFgG".indexOf(conversion) >= 0;
        boolean isText = "cs[".indexOf(conversion) >= 0;
        if ("pmCS".indexOf(conversion) >= 0
                || isReal && length == Length.LONGEST
                || isText && length.bytes == Long.BYTES) {
            throw access.caller.unsupported("the conversion '%" + conversion + "' in this form");
        }
        if (!isReal && !isText && "%ndiuoxX".indexOf(conversion) < 0) {
            throw Printf.unknown(access.caller, conversion);
        }
    }

    private Item characters(int width, IntPredicate belongs, String terminator) {
        int start = at;
        while (at - start < width && text.at(at) != 0 && belongs.test(text.at(at))) {
            at++;
        }
        String found = text.part(start, at);
        return found.isEmpty() ? null : target -> access.write(target, found + terminator);
    }

    private IntPredicate set() {
        boolean isInverted = format.skip('^');
        BitSet members = new BitSet();
        char previous = 0;
        do {
            char c = format.next();
            if (c == 0) {
                throw access.caller.undefined("this passes a format in which a '%[' has no ']'");
            }
            if (c == '-' && previous != 0 && format.peek() != ']' && previous <= format.peek()) {
                members.set(previous, format.peek());
            } else {
                members.set(c);
            }
            previous = c;
        } while (!format.skip(']'));
        return c -> members.get(c) != isInverted;
    }

    private Item integer(char conversion, int width, Length length) {
        int base = conversion == 'i' ? 0 : conversion == 'o' ? 8 : conversion == 'x' || conversion == 'X' ? 16 : 10;
        NumberReader reader = new NumberReader(access, text, at, width);
        long value = reader.integer(base, conversion == 'd' || conversion == 'i');
        return passes(reader, base % 16 == 0 ? "[+-]?0x" : "")
                ? target -> access.store(target, length.bytes, value)
                : null;
    }

    private Item real(int width, boolean isFloat) {
        NumberReader reader = new NumberReader(access, text, at, width);
        double value = reader.real(isFloat);
        return passes(reader, "[+-]?(0x|[\\d.]+e|0x[\\p{XDigit}.]+p|infi|nan\\(.*)")
                ? target -> access.storeReal(target, isFloat, value)
                : null;
    }

    /** Passes a number. C libraries disagree on one that breaks off, such as "1e", and {@code brokenOff} matches those. */
    private boolean passes(NumberReader reader, String brokenOff) {
        String seen = text.part(at, reader.end()) + (char) reader.next();
        if (reader.next() > ' ' && seen.matches("(?is)" + brokenOff) || seen.indexOf(')') > 0 && seen.contains("(")) {
            throw access.caller.unsupported("the C library's reading of a number that breaks off");
        }
        at = reader.end();
        return reader.hasNumber();
    }

    /** What a conversion has read. */
    private interface Item {
        void storeAt(long target);
    }
}
