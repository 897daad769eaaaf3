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

    /** Returns the value of the float with these bits. Unlike a conversion, this keeps a signalling NaN as it is. */
    public static long widen(int bits) {
        float value = Float.intBitsToFloat(bits);
        return !Double.isNaN(value)
                ? Double.doubleToRawLongBits(value)
                : (long) bits & Long.MIN_VALUE | 0x7ffL << 52 | (bits & 0x7fffffL) << 29;
    }

    /** Returns the bits of a float, given its value. This undoes {@link #widen}. */
    public static int narrow(long bits) {
        double value = value(bits);
        return !Double.isNaN(value)
                ? Float.floatToRawIntBits((float) value)
                : (int) (bits >>> 32) & Integer.MIN_VALUE | 0xff << 23 | (int) (bits >>> 29) & 0x7fffff;
    }
}
