package org.tactus.core.c;

import java.util.stream.LongStream;

/**
 * Rounds a number of ordinary size to decimal digits with 128-bit integers. This method of rounding is exact, and many
 * times faster than BigDecimal.
 */
final class QuickReal {
    private static final long[] FIVES =
            LongStream.iterate(1, power -> power * 5).limit(28).toArray();

    private QuickReal() {}

    /**
     * Returns the shortest rounding, of at least {@code fewestDigits} digits, that reads back as the same number.
     * Returns null when 128 bits are not enough to decide.
     */
    static String of(double magnitude, int mantissaBits, int fewestDigits) {
        int binary = Math.getExponent(magnitude) - mantissaBits + 1;
        long mantissa = (long) Math.scalb(magnitude, -binary);
        int exponent = (int) Math.floor(Math.log10(magnitude));
        for (int digits = fewestDigits; ; digits++) {
            int scale = digits - 1 - exponent;
            int shift = -binary - scale;
            if (scale < 0 || scale >= FIVES.length || shift < 1 || shift > Long.SIZE - 3) {
                return null;
            }
            // The number times 10^scale is mantissa * 5^scale / 2^shift.
            long low = mantissa * FIVES[scale];
            long whole = Math.multiplyHigh(mantissa, FIVES[scale]) << -shift | low >>> shift;
            long rest = low & (1L << shift) - 1;
            long least = FIVES[digits - 1] << digits - 1;
            if (whole < least || whole + 1 >= least * 10) {
                return null;
            }
            boolean goesUp = 2 * rest + (whole & 1) > 1L << shift;
            // The neighbouring number of the type is 5^scale away, or half as far just below a power of two.
            long error = goesUp ? (1L << shift) - rest : Long.bitCount(mantissa) == 1 ? 2 * rest : rest;
            if (2 * error < FIVES[scale]) {
                return Numbers.spell(Long.toString(goesUp ? whole + 1 : whole), exponent, digits);
            }
        }
    }
}
