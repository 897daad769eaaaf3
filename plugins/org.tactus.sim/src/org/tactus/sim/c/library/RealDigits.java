package org.tactus.sim.c.library;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The digits of a finite number without its sign, rounded from its exact value with ties to even. */
final class RealDigits {
    private static final int DEFAULT_PRECISION = 6;
    private static final int FRACTION_BITS = 52;
    private static final int HEX_DIGITS = FRACTION_BITS / 4;

    private final double magnitude;
    private final boolean keepsPoint;

    /** {@code keepsPoint} is the flag {@code #}. */
    RealDigits(double magnitude, boolean keepsPoint) {
        this.magnitude = magnitude;
        this.keepsPoint = keepsPoint;
    }

    /** The style is f, e, g or a. A negative precision stands for none. */
    String spell(char style, int precision) {
        int places = precision < 0 ? DEFAULT_PRECISION : precision;
        return switch (style) {
            case 'f' -> fixed(places, false);
            case 'e' -> scientific(places, false);
            case 'g' -> general(Math.max(1, places));
            default -> hexadecimal(precision);
        };
    }

    private String fixed(int places, boolean isTrimmed) {
        BigDecimal exact = new BigDecimal(magnitude);
        String[] parts = (exact.scale() > places ? exact.setScale(places, RoundingMode.HALF_EVEN) : exact)
                .toPlainString()
                .split("\\.");
        return join(parts[0], parts.length > 1 ? parts[1] : "", places, isTrimmed);
    }

    private String scientific(int places, boolean isTrimmed) {
        BigDecimal rounded = rounded(places + 1);
        String digits = rounded.unscaledValue().toString();
        int exponent = exponent(rounded);
        return join(digits.substring(0, 1), digits.substring(1), places, isTrimmed)
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private String general(int digits) {
        int exponent = exponent(rounded(digits));
        if (exponent == digits && exponent(new BigDecimal(magnitude)) < digits) {
            // When rounding makes the number too long for the fixed style, glibc prints no zeros even for '#'.
            return scientific(0, false);
        }
        return exponent >= -4 && exponent < digits
                ? fixed(digits - 1 - exponent, !keepsPoint)
                : scientific(digits - 1, !keepsPoint);
    }

    private String hexadecimal(int precision) {
        boolean isNormal = magnitude >= Double.MIN_NORMAL;
        long fraction = Double.doubleToRawLongBits(magnitude) & (1L << FRACTION_BITS) - 1;
        long mantissa = isNormal ? 1L << FRACTION_BITS | fraction : fraction;
        int exponent = magnitude == 0 ? 0 : Math.max(Double.MIN_EXPONENT, Math.getExponent(magnitude));
        int kept = precision < 0 ? HEX_DIGITS : Math.min(precision, HEX_DIGITS);
        // The mantissa has 53 bits, so a double holds its quotient exactly.
        String digits = Long.toHexString((long) Math.rint(Math.scalb((double) mantissa, 4 * (kept - HEX_DIGITS))));
        digits = "0".repeat(kept + 1 - digits.length()) + digits;
        return join(digits.substring(0, 1), digits.substring(1), precision, precision < 0)
                + (exponent < 0 ? "p" : "p+")
                + exponent;
    }

    private BigDecimal rounded(int digits) {
        return new BigDecimal(magnitude).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private String join(String whole, String fraction, int places, boolean isTrimmed) {
        int length = fraction.length();
        while (length > 0 && fraction.charAt(length - 1) == '0') {
            length--;
        }
        String shown = fraction.substring(0, length) + (isTrimmed ? "" : "0".repeat(places - length));
        return shown.isEmpty() && !keepsPoint ? whole : whole + "." + shown;
    }
}
