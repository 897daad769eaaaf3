package org.tactus.sim.c.library;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * The libm of this machine, through JNA's direct mapping. It is loaded when a simulation first calls one of its
 * functions. These are the only native functions that a simulation calls, and they are given nothing but numbers.
 */
final class MachineLibm {
    private static final MethodType OF_TWO = MethodType.methodType(double.class, double.class, double.class);

    private MachineLibm() {}

    /** Returns a function, which ignores its second argument if it takes one. Returns nothing if it cannot be loaded. */
    static Optional<DoubleBinaryOperator> find(String name, MethodType type, boolean isStandard) {
        MethodHandle handle;
        try {
            if (!(isStandard ? Standard.IS_LOADED : Extensions.IS_LOADED)) {
                return Optional.empty();
            }
            handle = MethodHandles.lookup().findStatic(isStandard ? Standard.class : Extensions.class, name, type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        MethodHandle ofTwo = MethodHandles.explicitCastArguments(
                type.parameterCount() == 2 ? handle : MethodHandles.dropArguments(handle, 1, double.class), OF_TWO);
        return Optional.of((x, y) -> {
            try {
                return (double) ofTwo.invokeExact(x, y);
            } catch (RuntimeException | Error e) {
                throw e;
            } catch (Throwable e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** Returns the sine and the cosine as {@code sincos} computes them, which is not always as the two functions do. */
    static Optional<double[]> sineAndCosine(double x, boolean isFloat) {
        if (!Extensions.IS_LOADED) {
            return Optional.empty();
        }
        if (isFloat) {
            float[][] results = new float[2][1];
            Extensions.sincosf((float) x, results[0], results[1]);
            return Optional.of(new double[] {results[0][0], results[1][0]});
        }
        double[][] results = new double[2][1];
        Extensions.sincos(x, results[0], results[1]);
        return Optional.of(new double[] {results[0][0], results[1][0]});
    }

    private static boolean register(Class<?> functions) {
        try {
            Native.register(functions, Platform.isLinux() ? "libm.so.6" : Platform.MATH_LIBRARY_NAME);
            return true;
        } catch (LinkageError | RuntimeException e) {
            // JNA or the library is missing, or JNA cannot unpack its own native part.
            return false;
        }
    }

    /** The functions of C99. */
    private static final class Standard {
        static final boolean IS_LOADED = register(Standard.class);

        static native double acos(double x);

        static native float acosf(float x);

        static native double asin(double x);

        static native float asinf(float x);

        static native double atan(double x);

        static native float atanf(float x);

        static native double cos(double x);

        static native float cosf(float x);

        static native double sin(double x);

        static native float sinf(float x);

        static native double tan(double x);

        static native float tanf(float x);

        static native double acosh(double x);

        static native float acoshf(float x);

        static native double asinh(double x);

        static native float asinhf(float x);

        static native double atanh(double x);

        static native float atanhf(float x);

        static native double cosh(double x);

        static native float coshf(float x);

        static native double sinh(double x);

        static native float sinhf(float x);

        static native double tanh(double x);

        static native float tanhf(float x);

        static native double exp(double x);

        static native float expf(float x);

        static native double exp2(double x);

        static native float exp2f(float x);

        static native double expm1(double x);

        static native float expm1f(float x);

        static native double log(double x);

        static native float logf(float x);

        static native double log10(double x);

        static native float log10f(float x);

        static native double log1p(double x);

        static native float log1pf(float x);

        static native double log2(double x);

        static native float log2f(float x);

        static native double cbrt(double x);

        static native float cbrtf(float x);

        static native double erf(double x);

        static native float erff(float x);

        static native double erfc(double x);

        static native float erfcf(float x);

        static native double lgamma(double x);

        static native float lgammaf(float x);

        static native double tgamma(double x);

        static native float tgammaf(float x);

        static native double atan2(double x, double y);

        static native float atan2f(float x, float y);

        static native double hypot(double x, double y);

        static native float hypotf(float x, float y);

        static native double pow(double x, double y);

        static native float powf(float x, float y);
    }

    /** The functions that not every libm has. */
    private static final class Extensions {
        static final boolean IS_LOADED = register(Extensions.class);

        static native double exp10(double x);

        static native float exp10f(float x);

        static native double j0(double x);

        static native float j0f(float x);

        static native double j1(double x);

        static native float j1f(float x);

        static native double y0(double x);

        static native float y0f(float x);

        static native double y1(double x);

        static native float y1f(float x);

        static native double jn(int order, double x);

        static native float jnf(int order, float x);

        static native double yn(int order, double x);

        static native float ynf(int order, float x);

        static native void sincos(double x, double[] sine, double[] cosine);

        static native void sincosf(float x, float[] sine, float[] cosine);
    }
}
