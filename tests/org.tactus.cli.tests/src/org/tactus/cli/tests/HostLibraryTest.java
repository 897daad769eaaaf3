package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs whose C uses the C library, in the simulator and compiled. */
class HostLibraryTest {
    private static final String PROGRAM =
            """
            $$#include "law.h"
            source ms;
            temporal double y = 0 with ms;
            agent A {
              display y : all;
              global { int n = 0; }
              body start {
                y = law(n++);
                advance 1 with ms;
              }
            }
            """;
    private static final String INCLUDES =
            """
            #include <assert.h>
            #include <ctype.h>
            #include <errno.h>
            #include <inttypes.h>
            #include <math.h>
            #include <stdarg.h>
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            """;
    /** Each term is zero unless the compiler works out a call by itself. */
    private static final String FOLDABLE =
            """
            double law(int n) {
                volatile double two = 2, minus = -1, big = 1e22, four = 4.0f, third = 0.3;
                double sum = 0;
                for (int i = 1; i < 4000; i++) {
                    double x = n + i / 997.0;
                    volatile double same = x;
                    sum += (pow(x, 2) != pow(x, two)) + (pow(x, -1) != pow(x, minus));
                    sum += (sin(x) != sin(same)) + (cos(x) != cos(same));
                }
                sum += (cbrt(0.3) != cbrt(third)) + (tanh(0.3) != tanh(third)) + (sinh(0.3) != sinh(third));
                return sum + (tgamma(0.3) != tgamma(third)) + (cos(1e22) != cos(big)) + (erfcf(4) != erfcf(four));
            }
            """;

    @TempDir
    Path folder;

    @Test
    void theCompilerLeavesInexactCallsToTheLibrary() {
        Path program = program(FOLDABLE);
        List<String> zero = List.of("0=0");
        assertEquals(zero, run(program).rowsOf("y"));
        assertEquals(zero, make(program).rowsOf("y"));
        Tools.write(folder, "main.c", "double law(int);\nint main(void) { return law(1) != 0; }\n");
        Tools.execute(folder, "gcc", "-O2", "main.c", "law.c", "-o", "plain", "-lm")
                .output();
        assertEquals(1, Tools.execute(folder, "./plain").status(), "without the options, gcc gives other results");
    }

    @Test
    void aCallInAStaticInitializerStillCompilesWithGcc() {
        Path program = program("static const double gain = pow(2, 3);\ndouble law(int n) { return gain + n; }\n");
        Result run = Tools.tactusIn(Map.of("CC", "gcc"), "run", program, "--until", 3);
        assertEquals(List.of("0=0", "1=8", "2=9"), run.rowsOf("y"));
        assertTrue(run.err().contains("last digits may differ") && !run.err().contains("error"), run.err());
        assertEquals(run.rowsOf("y"), make(program).rowsOf("y"));
    }

    @Test
    void aFalseAssertionStopsBothAfterTheSameRows() {
        Path program = program("double law(int n) {\n printf(\"%d;\", n);\n assert(n < 2);\n return n + 1;\n}\n");
        Result run = run(program);
        Result simulated = Tools.tactus("simulate", program, "--until", 5);
        for (Result result : List.of(run, simulated)) {
            assertEquals(1, result.status());
            assertTrue(result.err().startsWith("0;1;2;") && result.err().contains("law.c:12:"), result.err());
            assertTrue(result.err().contains("at date 2, in agent A, the assertion 'n < 2' is false"), result.err());
            assertTrue(result.err().contains("[sim.assert]"), result.err());
        }
        assertTrue(run.out().endsWith("2,sample,y,2\n"), run.out());
        assertEquals(run.out(), simulated.out());
    }

    @Test
    void anAbortLosesNoRow() {
        Result run = run(program("double law(int n) { if (n == 2) abort(); return n + 1; }\n"));
        assertEquals(1, run.status());
        assertTrue(run.out().endsWith("2,sample,y,2\n"), run.out());
        assertTrue(run.err().contains("at date 2, agent A aborts"), run.err());
    }

    @Test
    void theTraceAndThePrintedTextAreThoseOfRun() {
        Path program = program(Tools.resource("library.c"));
        Result run = run(program);
        assertFalse(run.err().isEmpty());
        assertEquals(5, run.rowsOf("y").size());
        assertEquals(run, Tools.tactus("simulate", program, "--until", 5));
    }

    private Path program(String law) {
        Tools.write(folder, "law.h", "double law(int n);\n");
        Tools.write(folder, "law.c", INCLUDES + law);
        return Tools.write(folder, "p.psy", PROGRAM);
    }

    private static Result run(Path program) {
        return Tools.tactusWithFlags("-O2 -w", "run", program, "--until", 5);
    }

    private Result make(Path program) {
        Path output = folder.resolve("out");
        Tools.tactus("build", program, "--target", "c", "-o", output).output();
        Tools.execute(output, "make", "CC=gcc").output();
        return Tools.execute(output, "./p_sim", "--until", 3);
    }
}
