package org.tactus.sim.c.library;

import static org.tactus.core.c.FloatType.value;

import java.lang.invoke.MethodType;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.tactus.core.c.FloatType;
import org.tactus.core.host.InexactFunctions;

/**
 * The functions of {@code math.h} whose last digit depends on the C library. The simulator calls the same libm that the
 * compiled program is linked with. Where that cannot be loaded, it computes the functions in Java and says so.
 */
final class Libm implements Family {
    private static final Set<String> OF_TWO = Set.of("atan2", "hypot", "pow");
    private static final Set<String> WITH_ORDER = Set.of("jn", "yn");

    private final Access access;
    private final boolean usesMachine;
    private boolean hasWarned;
    private long signOfGamma;

    Libm(Access access, boolean usesMachine) {
        this.access = access;
        this.usesMachine = usesMachine;
    }

    @Override
    public LibraryFunction find(String name) {
        FloatType type = InexactFunctions.MATH.contains(name) ? FloatType.DOUBLE : FloatType.FLOAT;
        String wide = type == FloatType.FLOAT && name.endsWith("f") ? name.substring(0, name.length() - 1) : name;
        if (!InexactFunctions.MATH.contains(wide)) {
            return null;
        }
        if (wide.equals("sincos")) {
            return a -> sineAndCosine(type, value(a[0]), a[1], a[2]);
        }
        return new Call(wide.equals("gamma") ? "lgamma" : wide, type);
    }

    /** Returns the address of {@code signgam}. */
    long signOfGamma() {
        if (signOfGamma == 0) {
            signOfGamma = access.caller.reserve(Integer.BYTES);
        }
        return signOfGamma;
    }

    private long sineAndCosine(FloatType type, double x, long sine, long cosine) {
        boolean isFloat = type == FloatType.FLOAT;
        double[] results = (usesMachine ? MachineLibm.sineAndCosine(x, isFloat) : Optional.<double[]>empty())
                .orElseGet(() -> {
                    warn("sincos");
                    return new double[] {StrictMath.sin(x), StrictMath.cos(x)};
                });
        if (Double.isInfinite(x)) {
            access.setErrno(Access.EDOM);
        }
        access.storeReal(sine, isFloat, results[0]);
        access.storeReal(cosine, isFloat, results[1]);
        return 0;
    }

    private void warn(String name) {
        if (!hasWarned) {
            hasWarned = true;
            access.print("tactus: the simulator cannot load '" + name + "' from this machine's libm, so the last digit"
                    + " of such functions may differ from that of 'tactus run'\n");
        }
    }

    private DoubleBinaryOperator portable(String name) {
        return switch (name) {
            case "acos" -> (x, y) -> StrictMath.acos(x);
            case "asin" -> (x, y) -> StrictMath.asin(x);
            case "atan" -> (x, y) -> StrictMath.atan(x);
            case "cos" -> (x, y) -> StrictMath.cos(x);
            case "sin" -> (x, y) -> StrictMath.sin(x);
            case "tan" -> (x, y) -> StrictMath.tan(x);
            case "acosh" -> (x, y) -> x > 0x1p28 ? logOfTwice(x) : logOfSum(x - 1, (x - 1) * (x + 1));
            case "asinh" -> (x, y) -> Math.copySign(inverseSinh(Math.abs(x)), x);
            case "atanh" -> (x, y) -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2;
            case "cosh" -> (x, y) -> StrictMath.cosh(x);
            case "sinh" -> (x, y) -> StrictMath.sinh(x);
            case "tanh" -> (x, y) -> StrictMath.tanh(x);
            case "exp" -> (x, y) -> StrictMath.exp(x);
            case "exp2" -> (x, y) -> StrictMath.pow(2, x);
            case "exp10" -> (x, y) -> StrictMath.pow(10, x);
            case "expm1" -> (x, y) -> StrictMath.expm1(x);
            case "log" -> (x, y) -> StrictMath.log(x);
            case "log10" -> (x, y) -> StrictMath.log10(x);
            case "log1p" -> (x, y) -> StrictMath.log1p(x);
            case "log2" -> (x, y) -> binaryLog(x);
            case "cbrt" -> (x, y) -> StrictMath.cbrt(x);
            case "atan2" -> StrictMath::atan2;
            case "hypot" -> StrictMath::hypot;
            case "pow" -> (x, y) -> x == 1 || x == -1 && Double.isInfinite(y) ? 1 : StrictMath.pow(x, y);
            default -> throw access.caller.unsupported("'" + name + "' from this machine's libm");
        };
    }

    private static double logOfTwice(double x) {
        return StrictMath.log(x) + StrictMath.log(2);
    }

    private static double logOfSum(double aboveOne, double square) {
        return aboveOne < 0 ? Double.NaN : StrictMath.log1p(aboveOne + Math.sqrt(square));
    }

    private static double inverseSinh(double x) {
        return x > 0x1p28 ? logOfTwice(x) : StrictMath.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
    }

    // Programs truncate the logarithm of a power of two, so that one has to be exact.
    private static double binaryLog(double x) {
        double quotient = StrictMath.log(x) / StrictMath.log(2);
        return x > 0 && Math.scalb(1.0, (int) Math.rint(quotient)) == x && Double.isFinite(x)
                ? Math.rint(quotient)
                : quotient;
    }

    /** A function of one or two numbers, which is loaded at its first call. */
    private final class Call implements LibraryFunction {
        private final String name;
        private final FloatType type;
        private final boolean takesTwo;
        private final boolean takesOrder;
        private final boolean setsSign;
        private DoubleBinaryOperator function;

        Call(String name, FloatType type) {
            this.name = name;
            this.type = type;
            takesOrder = WITH_ORDER.contains(name);
            takesTwo = takesOrder || OF_TWO.contains(name);
            setsSign = name.equals("lgamma");
        }

        @Override
        public long call(long[] arguments) {
            if (function == null) {
                function = load();
            }
            double x = takesOrder ? arguments[0] : value(arguments[0]);
            double y = takesTwo ? value(arguments[1]) : 0;
            if (takesOrder) {
                access.caller.spend(Math.abs(arguments[0]));
            }
            long bits = type.bits(function.applyAsDouble(x, y));
            if (value(bits) == 0 || !Double.isFinite(value(bits))) {
                setErrno(x, y, value(bits));
            } else if (type == FloatType.FLOAT && Math.abs(value(bits)) == Float.MIN_VALUE && isRoundedUp(x, y)) {
                access.setErrno(Access.ERANGE);
            }
            if (setsSign) {
                boolean isNegative = x == 0 ? arguments[0] < 0 : x < 0 && x != Math.floor(x) && Math.floor(x) % 2 != 0;
                access.store(signOfGamma(), Integer.BYTES, isNegative ? -1 : 1);
            }
            return bits;
        }

        private DoubleBinaryOperator load() {
            Class<?> real = type == FloatType.FLOAT ? float.class : double.class;
            MethodType signature = takesTwo
                    ? MethodType.methodType(real, takesOrder ? int.class : real, real)
                    : MethodType.methodType(real, real);
            String symbol = type == FloatType.FLOAT ? name + "f" : name;
            boolean isStandard = !name.matches("exp10|[jy][01n]");
            return (usesMachine
                            ? MachineLibm.find(symbol, signature, isStandard)
                            : Optional.<DoubleBinaryOperator>empty())
                    .orElseGet(() -> {
                        DoubleBinaryOperator portable = portable(name);
                        warn(symbol);
                        return portable;
                    });
        }

        // The JVM may change the thread's own errno at any time, so the number is worked out from the result.
        private void setErrno(double x, double y, double result) {
            if (Double.isNaN(result)) {
                if (!Double.isNaN(x) && !Double.isNaN(y)) {
                    access.setErrno(Access.EDOM);
                }
            } else if (Double.isFinite(x) && Double.isFinite(y) && (result != 0 || underflows(x, y))) {
                access.setErrno(Access.ERANGE);
            }
        }

        /** Returns whether a power lies below the smallest float, which glibc takes for an underflow. */
        private boolean isRoundedUp(double x, double y) {
            return name.matches("exp(2|10)?|pow") && Math.abs(portable(name).applyAsDouble(x, y)) < Float.MIN_VALUE;
        }

        private boolean underflows(double x, double y) {
            return switch (name) {
                case "exp", "exp2", "exp10", "erfc", "tgamma" -> true;
                case "pow", "atan2", "j1" -> x != 0;
                case "jn" -> y != 0;
                default -> false;
            };
        }
    }
}
