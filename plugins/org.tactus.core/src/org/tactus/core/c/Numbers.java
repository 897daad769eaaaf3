package org.tactus.core.c;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;

/** Formats numbers as traces show them. The virtual-time port follows the same rules with printf. */
public final class Numbers {
    private static final int SMALLEST_PLAIN_EXPONENT = -4;

    private Numbers() {}

    public static String format(CType arithmetic, long bits) {
        if (arithmetic instanceof IntegerType integer) {
            return integer.isSigned() ? Long.toString(bits) : Long.toUnsignedString(bits);
        }
        return formatReal((FloatType) arithmetic, FloatType.value(bits));
    }

    /** Parses {@code nan}, {@code inf} or {@code -inf}, in any of the spellings that C and spreadsheets print. */
    public static OptionalDouble nonFinite(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "nan", "+nan", "-nan" -> OptionalDouble.of(Double.NaN);
            case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }

    /**
     * Formats a number like %g, with 6 digits for a float and 15 for a double. More digits are used where they are
     * needed to read the same value back.
     */
    public static String formatReal(FloatType type, double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
        double magnitude = Math.abs(value);
        if (Double.isInfinite(value) || value == 0) {
            return sign + (value == 0 ? "0" : "inf");
        }
        int fewest = type == FloatType.FLOAT ? 6 : 15;
        String quick = QuickReal.of(magnitude, type == FloatType.FLOAT ? 24 : 53, fewest);
        if (quick != null) {
            return value < 0 ? "-" + quick : quick;
        }
        BigDecimal exact = new BigDecimal(magnitude);
        for (int digits = fewest; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            String text = spell(rounded.unscaledValue().toString(), rounded.precision() - rounded.scale() - 1, digits);
            if ((type == FloatType.FLOAT ? Float.parseFloat(text) : Double.parseDouble(text)) == magnitude) {
                return sign + text;
            }
        }
    }

    /** Lays out digits as %g does. The exponent is the power of ten of the first digit. */
    static String spell(String digits, int exponent, int precision) {
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        boolean isPlain = exponent >= SMALLEST_PLAIN_EXPONENT && exponent < precision;
        int point = isPlain ? exponent + 1 : 1;
        String number = point <= 0
                ? "0." + "0".repeat(-point) + digits.substring(0, end)
                : point >= end
                        ? digits.substring(0, end) + "0".repeat(point - end)
                        : digits.substring(0, point) + "." + digits.substring(point, end);
        return isPlain
                ? number
                : number + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }
}
