package org.tactus.sim.c.library;

/** Reads the parts that the formats of {@code printf} and {@code scanf} have in common. */
final class FormatReader {
    private final String format;
    private int at;

    FormatReader(String format) {
        this.format = format;
    }

    boolean isAtEnd() {
        return at >= format.length();
    }

    /** Returns the next character, or zero at the end. */
    char peek() {
        return isAtEnd() ? 0 : format.charAt(at);
    }

    char next() {
        return isAtEnd() ? 0 : format.charAt(at++);
    }

    boolean skip(char wanted) {
        boolean isThere = peek() == wanted;
        at += isThere ? 1 : 0;
        return isThere;
    }

    /** Reads digits, and returns zero if there are none. */
    int number() {
        long number = 0;
        while (Characters.isDigit(peek(), 10)) {
            number = Math.min(Integer.MAX_VALUE, number * 10 + next() - '0');
        }
        return (int) number;
    }

    /** Reads a position such as {@code 2$}, and returns zero if there is none. */
    int position() {
        int start = at;
        int position = number();
        if (position > 0 && skip('$')) {
            return position;
        }
        at = start;
        return 0;
    }

    /** Reads a length modifier. */
    Length length() {
        if (skip('h')) {
            return skip('h') ? Length.CHAR : Length.SHORT;
        }
        if (skip('l')) {
            return skip('l') ? Length.LONGEST : Length.LONG;
        }
        if (skip('L') || skip('q')) {
            return Length.LONGEST;
        }
        return skip('z') || skip('j') || skip('t') ? Length.LONG : Length.INT;
    }

    /** A length modifier, with the size of the integer that it stands for. The longest also means long double. */
    enum Length {
        CHAR(1),
        SHORT(2),
        INT(4),
        LONG(8),
        LONGEST(8);

        final int bytes;

        Length(int bytes) {
            this.bytes = bytes;
        }
    }
}
