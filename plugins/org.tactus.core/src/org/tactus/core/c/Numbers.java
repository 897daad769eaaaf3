package org.tactus.core.c;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as traces show them. The virtual-time port follows the same rules with printf. */
public final class Numbers {
    private static final int SMALLEST_PLAIN_EXPONENT = -4;

    private Numbers() {}

    public static String format(CType arithmetic, long bits) {
        if (arithmetic instanceof IntegerType integer) {
            return integer.isSigned() ? Long.toString(bits) : Long.toUnsignedString(bits);
        }
        return formatReal((FloatType) arithmetic, FloatType.value(bits));
    }

    /** As %g with 6 digits for a float and 15 for a double, and more where it takes more to read the value back. */
    public static String formatReal(FloatType type, double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
        double magnitude = Math.abs(value);
        if (Double.isInfinite(value) || value == 0) {
            return sign + (value == 0 ? "0" : "inf");
        }
        BigDecimal exact = new BigDecimal(magnitude);
        for (int digits = type == FloatType.FLOAT ? 6 : 15; ; digits++) {
            String text = general(exact, digits);
            if ((type == FloatType.FLOAT ? Float.parseFloat(text) : Double.parseDouble(text)) == magnitude) {
                return sign + text;
            }
        }
    }

    private static String general(BigDecimal exact, int digits) {
        BigDecimal rounded =
                exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent < digits) {
            return rounded.toPlainString();
        }
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + String.format(Locale.ROOT, "e%+03d", exponent);
    }
}
