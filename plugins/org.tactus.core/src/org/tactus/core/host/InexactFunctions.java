package org.tactus.core.host;

import java.util.List;
import java.util.stream.Stream;

/**
 * The functions of the C library whose results the C standard does not fix. A compiler that computes one of them itself
 * may get another result than the library, and so another result than the simulator.
 */
public final class InexactFunctions {
    /** The functions of libm whose last digit is the library's choice. Each has a twin for float. */
    public static final List<String> MATH = List.of(
            ("acos acosh asin asinh atan atan2 atanh cbrt cos cosh erf erfc exp exp10 exp2 expm1 gamma hypot j0 j1 jn"
                            + " lgamma log log10 log1p log2 pow sin sincos sinh tan tanh tgamma y0 y1 yn")
                    .split(" "));

    /** Those with their twins, the choices between two zeros, and the tests of which only the sign is fixed. */
    public static final List<String> ALL = Stream.concat(
                    Stream.concat(MATH.stream(), Stream.of("fmax", "fmin"))
                            .flatMap(name -> Stream.of(name, name + "f")),
                    Stream.of("isdigit", "memcmp", "strcasecmp", "strcmp", "strncasecmp", "strncmp"))
            .toList();

    private InexactFunctions() {}
}
