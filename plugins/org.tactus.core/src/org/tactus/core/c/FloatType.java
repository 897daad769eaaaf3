package org.tactus.core.c;

import java.util.Locale;

/** C's floating types. A value of either type is held as the bits of a double. */
public enum FloatType implements CType {
    FLOAT,
    DOUBLE;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public long size() {
        return this == FLOAT ? Float.BYTES : Double.BYTES;
    }

    /** Rounds a value to this type, and returns the result as the bits of a double. */
    public long bits(double value) {
        return Double.doubleToRawLongBits(this == FLOAT ? (float) value : value);
    }

    public static double value(long bits) {
        return Double.longBitsToDouble(bits);
    }
}
