package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tactus.core.c.CType;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.IntegerType;
import org.tactus.sim.c.library.CLibrary;

/** What the simulator's C library refuses, and what it does without the machine's libm. */
class LibraryFaultTest {
    private final LibraryCaller caller = new LibraryCaller();
    private CLibrary library = new CLibrary(caller);

    @Test
    void overlappingCopiesAndUnterminatedStringsAreFaults() {
        long text = caller.string("abcdef");
        assertStops("overlap", "memcpy", text + 1, text, 2);
        assertStops("overlap", "strcpy", text, text + 1);
        assertStops("outside", "strcpy", caller.allocate(6), caller.string("abcdef"));
        assertStops("size 18446744073709551615", "memset", text, 0, -1);
        assertEquals(text + 2, call("memcpy", text + 2, text, 2));

        long open = caller.object(new byte[] {'1', ','});
        assertStops("terminating zero", "strlen", open);
        assertStops("terminating zero", "printf", caller.string("%s"), caller.slots(open));
        assertEquals(2, call("strnlen", open, 2));
        assertEquals(1, call("atoi", open));
        assertEquals(2, call("printf", caller.string("%.2s"), caller.slots(open)));
    }

    @Test
    void aFormatNeverDiffersSilently() {
        long to = caller.allocate(64);
        assertStops("fewer arguments", "printf", caller.string("%d %d"), caller.slots(1));
        assertStops("unknown conversion '%y'", "printf", caller.string("%y"), caller.slots(1));
        assertStops("null pointer", "printf", caller.string("%s"), caller.slots(0));
        assertStops("unsupported: a real address", "sprintf", to, caller.string("%p"), caller.slots(to));
        assertStops("unsupported: the format of a long double", "printf", caller.string("%Lf"), caller.slots(0, 0));
        assertStops("unsupported: a formatted text", "printf", caller.string("%2000000000d"), caller.slots(0));
        assertStops("unsupported: a stream", "fputs", caller.string("x"), to);
        assertEquals("", caller.printed.toString(StandardCharsets.UTF_8));
    }

    @Test
    void undefinedArithmeticAndLostEffectsStop() {
        assertStops("divides by zero", "div", 1, 0);
        assertStops("smallest", "ldiv", Long.MIN_VALUE, -1);
        assertStops("with zero", "__builtin_clz", 0);
        assertStops("not a character", "isalpha", 256);
        assertStops("cannot hold", "lround", Double.doubleToLongBits(1e19));
        assertStops("ended: exit(3)", "exit", 3);
        assertStops("false: x > 0", "__assert_fail", caller.string("x > 0"), 0, 0, 0);
        assertStops("rounding", "fesetround", 0x800);
        assertStops("locale", "setlocale", 6, caller.string(""));
    }

    @Test
    void nothingReachesFilesProcessesOrTheClock() {
        for (String name :
                "fopen remove popen system getenv time clock read write getpid scanf __builtin_sin".split(" ")) {
            assertFalse(library.function(name).isPresent(), name);
        }
    }

    @Test
    void aFunctionWithOtherTypesIsNotTheLibrarys() {
        CType wide = FloatType.DOUBLE;
        assertTrue(isFound("gamma", wide, wide));
        assertTrue(isFound("__builtin_fabs", wide, wide));
        assertFalse(isFound("gamma", IntegerType.INT, IntegerType.INT));
        assertFalse(isFound("gamma", FloatType.FLOAT, wide));
        assertFalse(isFound("pow", wide, wide));
        assertFalse(isFound("printf", IntegerType.INT, new CType.Pointer(IntegerType.CHAR)));
    }

    private boolean isFound(String name, CType result, CType parameter) {
        return library.function(name, new CType.Function(result, List.of(parameter), false, true))
                .isPresent();
    }

    @Test
    void allOfTheStringAndMathHeadersIsThere() throws IOException {
        Path headers = Tools.ROOT.resolve("plugins/org.tactus.psyc/src/org/tactus/psyc/host/include");
        for (String header : List.of("string.h", "strings.h", "ctype.h", "math.h", "inttypes.h")) {
            List<String> missing = Pattern.compile("(?m)^(?!#|.*long double).*?(\\w+)\\(.*;$")
                    .matcher(Files.readString(headers.resolve(header)))
                    .results()
                    .map(found -> found.group(1))
                    .filter(name -> library.function(name).isEmpty())
                    .toList();
            assertEquals(List.of(), missing);
        }
    }

    @Test
    void withoutTheMachinesLibmTheResultsAreCloseAndTheUserIsToldOnce() {
        CLibrary machine = library;
        library = new CLibrary(caller, false);
        for (String name : ("acos asin atan cos sin tan acosh asinh atanh cosh sinh tanh exp exp2 exp10 expm1 log log10"
                        + " log1p log2 cbrt atan2 hypot pow")
                .split(" ")) {
            for (double x : new double[] {-3, -0.75, 1e-9, 0.3, 1, 1.0001, 8, 1e30}) {
                long[] arguments = {Double.doubleToLongBits(x), Double.doubleToLongBits(3)};
                double expected = Double.longBitsToDouble(
                        machine.function(name).orElseThrow().call(arguments));
                double tolerance = Double.isFinite(expected) ? 2 * Math.ulp(expected) : 0;
                assertEquals(expected, Double.longBitsToDouble(call(name, arguments)), tolerance, name + " " + x);
            }
        }
        assertEquals(1, caller.printed.toString(StandardCharsets.UTF_8).split("last digit").length - 1);
        assertStops("unsupported: 'erf'", "erf", 0);
    }

    private long call(String name, long... arguments) {
        return library.function(name).orElseThrow().call(arguments);
    }

    private void assertStops(String words, String name, long... arguments) {
        String message = assertThrows(LibraryCaller.Stop.class, () -> call(name, arguments))
                .getMessage();
        assertTrue(message.contains(words), message);
    }
}
