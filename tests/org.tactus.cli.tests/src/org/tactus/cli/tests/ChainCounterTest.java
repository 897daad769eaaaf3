package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ring buffers with endless counters. A delay of d actions gives a reaction of 20 + 10 d and an age of 10 + 10 d. */
class ChainCounterTest {
    private static final String PROGRAM =
            """
            #include <stdint.h>
            source ms tick 1 ms; clock c = 10 * ms; temporal int x with c; temporal int y with c;
            int ring(int v);
            agent A { consult 0 $ x; display y : all; global { %s; int b[8]; } body start { %s advance 1 with c; } }
            """;

    @TempDir
    Path folder;

    private Result analyze(String counter, String code) {
        Tools.write(
                folder,
                "ring.c",
                "int ring(int v) { static int b[5], n; int o = b[n % 5]; b[n++ % 5] = v; return o; }");
        return Tools.tactus(
                "analyze", Tools.write(folder, "p.psy", PROGRAM.formatted(counter, code)), "--chain", "x,y");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "int n # y = b[n % 3]; b[n++ % 3] = $[0]x; # 50 40 # 248 days",
                "int n # y = b[n % 4]; b[n % 4] = $[0]x; n++; # 60 50 # 248 days",
                "int n # y = b[n % 3]; b[n % 3] = $[0]x; n += 2; # 50 40 # 124 days",
                "int n # b[n % 5] = $[0]x; if (n >= 2) y = b[(n - 2) % 5]; n++; # 40 30 # 248 days",
                "int n # y = ring($[0]x); # 70 60 # 248 days",
                "uint32_t n # b[n % 5] = $[0]x; y = b[(1 + n) % 5]; n = n + 1; # 60 50 # 497 days",
                "uint16_t n # y = b[n % 3]; b[n++ % 3] = $[0]x; # 50 40 # 10 minutes",
                "uint16_t n # b[n % 4] = $[0]x; y = b[(n + 1) % 4]; n++; # 50 40 #",
                "uint32_t n # y = b[n % 4]; b[n++ % 4] = $[0]x; # 60 50 #",
                // The slots around the wrap are 0 1 2 0 0 1 2, so two values wait for four actions.
                "uint8_t n # y = b[n % 3]; b[n++ % 3] = $[0]x; # 50 50 #",
                "uint32_t n = 4294967200u # y = b[n % 3]; b[n++ % 3] = $[0]x; # 50 50 # 497 days",
                "int n # y = b[n]; b[n] = $[0]x; n = (n + 1) % 7; # 90 80 #",
                "int n # y = b[n]; b[n] = $[0]x; if (++n == 7) n = 0; # 90 80 #"
            })
    void countsTheWrapOrSaysWhenItComes(String counter, String code, String figures, String until) {
        Result result = analyze(counter, code);
        assertEquals("max_reaction=" + figures.replace(" ", " max_age=") + "\n", result.out(), result.err());
        assertEquals(until != null, result.err().contains("the counter n of A wraps"), result.err());
        assertTrue(until == null || result.err().contains("(" + until + ")"), result.err());
    }

    @Test
    void aCounterThatFallsGivesNoFigure() {
        Result result = analyze("unsigned n = 100000", "y = b[n % 3]; b[n-- % 3] = $[0]x;");
        assertTrue(result.out().startsWith("max_reaction=unknown"), result.toString());
    }

    @Test
    void aFindingSaysUntilWhenItHolds() {
        String program = PROGRAM.formatted("int n", "y = b[n % 3]; b[n++ % 3] = $[0]x;");
        Result result = Tools.tactus("analyze", Systems.write(folder, program, "require max_age(x, y) <= 40 ms;"));
        assertTrue(result.out().contains("holds only until the counter n of A wraps"), result.toString());
    }
}
