package org.tactus.sim.c.library;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads one number from a string as {@code strtol} and {@code strtod} do, and sets {@code errno} as they do. */
final class NumberReader {
    private static final long QUIET_NAN = 0x7ff8_0000_0000_0000L;

    private final Access access;
    private final Text text;
    private final int start;
    private final int width;
    private int at;
    private int end;

    /** The number starts at {@code start}, after any white space, and has at most {@code width} characters. */
    NumberReader(Access access, Text text, int start, int width) {
        this.access = access;
        this.text = text;
        this.start = start;
        this.width = width;
        at = start;
        end = start;
    }

    boolean hasNumber() {
        return end > start;
    }

    /** Returns the index after the number. */
    int end() {
        return end;
    }

    /** Returns the character after the number in lower case, or zero if the number fills its width. */
    int next() {
        return peek(end);
    }

    long integer(int givenBase, boolean isSigned) {
        boolean isNegative = sign();
        int base = givenBase;
        if ((base == 0 || base == 16) && has(at, "0x") && Characters.isDigit(peek(at + 2), 16)) {
            base = 16;
            at += 2;
        } else if (base == 0) {
            base = peek(at) == '0' ? 8 : 10;
        }
        long limit = !isSigned ? -1 : isNegative ? Long.MIN_VALUE : Long.MAX_VALUE;
        long value = 0;
        boolean overflows = false;
        while (Characters.isDigit(peek(at), base)) {
            int digit = Characters.digit(peek(at++));
            overflows |= Long.compareUnsigned(value, Long.divideUnsigned(limit - digit, base)) > 0;
            value = value * base + digit;
            end = at;
        }
        access.caller.spend(at - start);
        if (overflows) {
            access.setErrno(Access.ERANGE);
            return limit;
        }
        return isNegative ? -value : value;
    }

    double real(boolean isFloat) {
        boolean isNegative = sign();
        double magnitude;
        if (has(at, "inf")) {
            end = at + (has(at, "infinity") ? "infinity" : "inf").length();
            magnitude = Double.POSITIVE_INFINITY;
        } else if (has(at, "nan")) {
            magnitude = nan();
        } else {
            magnitude = finite(isFloat);
        }
        access.caller.spend(at - start);
        long sign = isNegative && hasNumber() ? Long.MIN_VALUE : 0;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(magnitude) | sign);
    }

    /** Returns the NaN with a tag, which stands between brackets in a text and is the argument of {@code nan}. */
    static double nan(Caller caller, String tag) {
        if (tag.matches("(?s)\\d.*") && !tag.matches("0+")) {
            throw caller.unsupported("a NaN with a payload");
        }
        return Double.longBitsToDouble(QUIET_NAN);
    }

    private double nan() {
        end = at + "nan".length();
        String tag = "";
        if (peek(end) == '(') {
            at = end + 1;
            while (Characters.digit(peek(at)) >= 0 || peek(at) == '_') {
                at++;
            }
            if (peek(at) == ')') {
                tag = text.part(end + 1, at);
                end = at + 1;
            }
        }
        return nan(access.caller, tag);
    }

    private double finite(boolean isFloat) {
        boolean isHex = has(at, "0x") && startsDigits(at + 2, 16);
        int base = isHex ? 16 : 10;
        at += isHex ? 2 : 0;
        if (!startsDigits(at, base)) {
            return 0;
        }
        String whole = digits(base);
        at += peek(at) == '.' ? 1 : 0;
        String fraction = digits(base);
        end = at;
        String exponent = "0";
        if (peek(at) == (isHex ? 'p' : 'e')) {
            int from = ++at;
            sign();
            if (!digits(10).isEmpty()) {
                exponent = text.part(from, at);
                end = at;
            }
        }
        String number = (isHex ? "0x" : "") + whole + "." + fraction + (isHex ? "p" : "e") + exponent;
        double value = isFloat ? Float.parseFloat(number) : Double.parseDouble(number);
        boolean isTiny = value < (isFloat ? Float.MIN_NORMAL : Double.MIN_NORMAL);
        if (Double.isInfinite(value)
                || isTiny && !isExact(value, whole + fraction, fraction.length(), exponent, base)) {
            access.setErrno(Access.ERANGE);
        }
        return value;
    }

    private boolean isExact(double tiny, String digits, int places, String exponent, int base) {
        if (tiny == 0) {
            return digits.chars().allMatch(digit -> digit == '0');
        }
        // Turning digits into a big integer takes quadratic time.
        access.handled((long) digits.length() * digits.length());
        BigDecimal mantissa = new BigDecimal(new BigInteger(digits, base));
        int power = Integer.parseInt(exponent);
        return base == 10
                ? mantissa.scaleByPowerOfTen(power - places).compareTo(new BigDecimal(tiny)) == 0
                : mantissa.compareTo(new BigDecimal(tiny)
                                .multiply(BigDecimal.valueOf(2).pow(4 * places - power)))
                        == 0;
    }

    private boolean startsDigits(int index, int base) {
        return Characters.isDigit(peek(peek(index) == '.' ? index + 1 : index), base);
    }

    private String digits(int base) {
        int from = at;
        while (Characters.isDigit(peek(at), base)) {
            at++;
        }
        return text.part(from, at);
    }

    /** Passes a sign, and returns whether it is a minus. */
    private boolean sign() {
        int c = peek(at);
        at += c == '+' || c == '-' ? 1 : 0;
        return c == '-';
    }

    private boolean has(int index, String word) {
        for (int i = 0; i < word.length(); i++) {
            if (peek(index + i) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private int peek(int index) {
        return index - start < width ? Characters.lower(text.at(index)) : 0;
    }
}
