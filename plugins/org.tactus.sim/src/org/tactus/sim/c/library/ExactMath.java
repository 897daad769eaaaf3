package org.tactus.sim.c.library;

import static org.tactus.core.c.FloatType.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;

/** The functions of {@code math.h} whose results IEEE 754 fixes to the last bit, so that Java computes the same. */
final class ExactMath implements Family {
    /** No exponent beyond this changes the result of a scaling. */
    private static final int FARTHEST_SCALE = 5000;

    private final Access access;

    ExactMath(Access access) {
        this.access = access;
    }

    @Override
    public LibraryFunction find(String name) {
        LibraryFunction wide = find(name, FloatType.DOUBLE);
        return wide != null || !name.endsWith("f") ? wide : find(name.substring(0, name.length() - 1), FloatType.FLOAT);
    }

    // A double has more than twice the digits of a float, so rounding the double result gives the float result.
    private LibraryFunction find(String name, FloatType type) {
        return switch (name) {
            case "fabs" -> a -> a[0] & Long.MAX_VALUE;
            case "copysign" -> a -> a[0] & Long.MAX_VALUE | a[1] & Long.MIN_VALUE;
            case "sqrt" -> a -> type.bits(root(value(a[0])));
            case "floor" -> a -> type.bits(Math.floor(value(a[0])));
            case "ceil" -> a -> type.bits(Math.ceil(value(a[0])));
            case "trunc" -> a -> type.bits(truncate(value(a[0])));
            case "round" -> a -> type.bits(round(value(a[0])));
            case "rint", "nearbyint" -> a -> type.bits(Math.rint(value(a[0])));
            case "lround", "llround" -> a -> whole(round(value(a[0])));
            case "lrint", "llrint" -> a -> whole(Math.rint(value(a[0])));
            case "fmax" -> a -> value(a[0]) > value(a[1]) || Double.isNaN(value(a[1])) ? a[0] : a[1];
            case "fmin" -> a -> value(a[0]) < value(a[1]) || Double.isNaN(value(a[1])) ? a[0] : a[1];
            case "fdim" -> a -> difference(type, value(a[0]), value(a[1]));
            case "fma" -> type == FloatType.DOUBLE
                    ? a -> type.bits(Math.fma(value(a[0]), value(a[1]), value(a[2])))
                    : a -> type.bits(Math.fma((float) value(a[0]), (float) value(a[1]), (float) value(a[2])));
            case "fmod" -> a -> type.bits(remainder(value(a[0]), value(a[1]), false));
            case "remainder", "drem" -> a -> type.bits(remainder(value(a[0]), value(a[1]), true));
            case "remquo" -> a -> type.bits(remainderAndQuotient(value(a[0]), value(a[1]), a[2]));
            case "nextafter" -> a -> type.bits(next(type, value(a[0]), value(a[1])));
            case "ldexp", "scalbn", "scalbln" -> a -> scale(type, value(a[0]), a[1]);
            case "frexp" -> a -> type.bits(mantissa(value(a[0]), a[1]));
            case "modf" -> a -> type.bits(fraction(type, value(a[0]), a[1]));
            case "ilogb" -> a -> integerExponent(value(a[0]));
            case "logb" -> a -> type.bits(realExponent(value(a[0])));
            case "nan" -> a -> type.bits(NumberReader.nan(access.caller, access.string(a[0])));
            case "isnan", "__isnan" -> a -> Double.isNaN(value(a[0])) ? 1 : 0;
            case "isinf", "__isinf" -> a -> Double.isInfinite(value(a[0])) ? Long.signum(a[0]) : 0;
            case "finite", "__finite" -> a -> Double.isFinite(value(a[0])) ? 1 : 0;
            case "__signbit" -> a -> a[0] >>> Long.SIZE - 1;
            case "__fpclassify" -> a -> classify(type, value(a[0]));
            case "__tactus_lessgreater" -> a -> value(a[0]) < value(a[1]) || value(a[0]) > value(a[1]) ? 1 : 0;
            default -> null;
        };
    }

    private double root(double x) {
        if (x < 0) {
            access.setErrno(Access.EDOM);
        }
        return Math.sqrt(x);
    }

    private static double truncate(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    private static double round(double x) {
        double whole = truncate(x);
        return Math.abs(x - whole) >= 0.5 ? whole + Math.signum(x) : whole;
    }

    private long whole(double x) {
        if (!(x >= -0x1p63 && x < 0x1p63)) {
            throw access.caller.undefined(
                    "this rounds " + Numbers.formatReal(FloatType.DOUBLE, x) + " to 'long', which cannot hold it");
        }
        return (long) x;
    }

    private long difference(FloatType type, double x, double y) {
        long result = x <= y ? 0 : type.bits(x - y);
        if (Double.isInfinite(value(result)) && Double.isFinite(x) && Double.isFinite(y)) {
            access.setErrno(Access.ERANGE);
        }
        return result;
    }

    private double remainder(double x, double y, boolean isNearest) {
        if (Double.isNaN(x) || Double.isNaN(y)) {
            return x + y;
        }
        if (Double.isInfinite(x) || y == 0) {
            access.setErrno(Access.EDOM);
            return invalid(x, y);
        }
        return isNearest ? Math.IEEEremainder(x, y) : x % y;
    }

    /** Returns the processor's own NaN for an infinite x or a zero y, which has the sign that the C library's has. */
    private static double invalid(double x, double y) {
        return x * y / (x * y);
    }

    private double remainderAndQuotient(double x, double y, long quotient) {
        if (!Double.isFinite(x) || Double.isNaN(y) || y == 0) {
            return invalid(x, y);
        }
        // The quotient is that of x modulo 8y, so it may be rounded up to 8.
        int low = Double.isInfinite(y)
                ? 0
                : new BigDecimal(x % (8 * y))
                        .divide(new BigDecimal(y), 0, RoundingMode.HALF_EVEN)
                        .intValue();
        access.store(quotient, Integer.BYTES, low);
        return Math.IEEEremainder(x, y);
    }

    private double next(FloatType type, double x, double toward) {
        if (Double.isNaN(x) || Double.isNaN(toward)) {
            return x + toward;
        }
        double next = type == FloatType.FLOAT ? Math.nextAfter((float) x, toward) : Math.nextAfter(x, toward);
        if (x != toward && x != 0 && (Double.isInfinite(next) || Math.abs(next) < smallestNormal(type))) {
            access.setErrno(Access.ERANGE);
        }
        return next;
    }

    private long scale(FloatType type, double x, long exponent) {
        long result = type.bits(Math.scalb(x, (int) Math.max(-FARTHEST_SCALE, Math.min(FARTHEST_SCALE, exponent))));
        if (isOrdinary(x) && !isOrdinary(value(result))) {
            access.setErrno(Access.ERANGE);
        }
        return result;
    }

    private double mantissa(double x, long exponent) {
        int power = isOrdinary(x) ? exponent(x) + 1 : 0;
        access.store(exponent, Integer.BYTES, power);
        return Math.scalb(x, -power);
    }

    private double fraction(FloatType type, double x, long whole) {
        access.storeReal(whole, type == FloatType.FLOAT, truncate(x));
        return Math.copySign(Double.isInfinite(x) ? 0 : x - truncate(x), x);
    }

    private int integerExponent(double x) {
        if (isOrdinary(x)) {
            return exponent(x);
        }
        access.setErrno(Access.EDOM);
        return Double.isInfinite(x) ? Integer.MAX_VALUE : Integer.MIN_VALUE;
    }

    private static double realExponent(double x) {
        return isOrdinary(x) ? exponent(x) : x == 0 ? Double.NEGATIVE_INFINITY : x * x;
    }

    private static int exponent(double x) {
        return Math.abs(x) < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p64) - 64 : Math.getExponent(x);
    }

    private static boolean isOrdinary(double x) {
        return x != 0 && Double.isFinite(x);
    }

    private static double smallestNormal(FloatType type) {
        return type == FloatType.FLOAT ? Float.MIN_NORMAL : Double.MIN_NORMAL;
    }

    /** Returns FP_NAN, FP_INFINITE, FP_ZERO, FP_SUBNORMAL or FP_NORMAL, which count from zero. */
    private static int classify(FloatType type, double x) {
        if (!Double.isFinite(x)) {
            return Double.isNaN(x) ? 0 : 1;
        }
        return x == 0 ? 2 : Math.abs(x) < smallestNormal(type) ? 3 : 4;
    }
}
