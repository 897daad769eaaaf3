package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No stack of the Cortex-M port overflows silently. */
@Tag("slow")
class CortexStackTest {
    private static final String NO_MPU = "QEMU=qemu-system-arm -M mps2-an385 -display none -semihosting"
            + " -icount shift=5,sleep=off -global cortex-m3-arm-cpu.pmsav7-dregion=0";

    /** Fast preempts Slow, whose stack lies below its own and holds 400 ones. */
    private static final String NEIGHBOURS =
            """
            source ms tick 1 ms; clock fast = 2 * ms; clock slow = 100 * ms;
            int sum(void); int work(int);
            temporal int total with slow; temporal int n with fast;
            agent Slow { display total : all; body start { total = sum(); advance 1 with slow; } }
            agent Fast { display n : all; body start { n = work(n); advance 1 with fast; } }
            """;

    private static final String HOST =
            """
            #include <alloca.h>
            #include <stdio.h>
            #include <string.h>
            #define APART __attribute__((noipa))
            int sum(void) {
              volatile int v[400]; int s = 0;
              for (int i = 0; i < 400; i++) v[i] = 1;
              for (volatile int k = 0; k < 20000; k++) {}
              for (int i = 0; i < 400; i++) s += v[i];
              return s;
            }
            APART int large(int n) { volatile char line[3072]; for (int i = 0; i < 16; i++) line[i] = 0; return n + 1 + line[0]; }
            APART int huge(int n) { volatile char line[300000]; line[0] = 0; return n + 1 + line[0]; }
            APART int deep(int n) { volatile char line[900]; line[0] = 0; return n == 0 ? 1 : deep(n - 1) + line[0]; }
            APART int varying(int n) { volatile char line[n]; line[0] = 0; return 1 + line[0]; }
            APART int piling(int n) { int s = 1; while (n-- > 0) { volatile char *p = alloca(500); *p = 0; s += *p; } return s; }
            int (*volatile pointer)(int) = large;
            APART int formatted(int n) { char text[40]; snprintf(text, sizeof text, "%f", n + 0.5); return n + (text[0] != 0); }
            """;

    @TempDir
    Path folder;

    private Result run(String work, Object... variables) {
        return new Sample(folder)
                .with("p.psy", NEIGHBOURS)
                .with("host.c", HOST + "int work(int n) { return " + work + "; }\n")
                .build()
                .onCortex("UNTIL=101", List.of(variables));
    }

    private static void assertOverflows(Result result) {
        assertTrue(
                result.status() != 0 && result.err().matches("(?s).*agent Fast overflows its stack.*\\[run.stack].*"),
                result.err());
    }

    @ParameterizedTest
    @CsvSource({"large(n), 3072", "huge(n), 300000"})
    void aStackGrowsToAKnownNeed(String work, int frame) {
        Result result = run(work);
        assertEquals(List.of("0=0", "100=400"), result.rowsOf("total"));
        Matcher need = Pattern.compile("agent Fast needs at most (\\d+) bytes").matcher(result.err());
        assertTrue(need.find() && Math.abs(Integer.parseInt(need.group(1)) - frame - 150) < 100, result.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"large(n)", "huge(n)"})
    void aChosenSizeThatIsTooSmallIsReported(String work) {
        Result result = run(work, "STACK_BYTES=2048");
        assertTrue(result.err().contains("warning: agent Fast needs at most"), result.err());
        assertOverflows(result);
    }

    @ParameterizedTest
    @CsvSource({
        "n + deep(n), deep is recursive",
        "n + varying(n > 1 ? 3000 : 1), varying has a frame of variable size",
        "n + varying(n > 1 ? 70000 : 1), varying has a frame of variable size",
        "n + piling(n), piling has a frame of variable size",
        "n > 1 ? pointer(n) : n + 1, work calls through a pointer"
    })
    void anOverflowWithoutABoundIsCaught(String work, String why) {
        Result result = run(work);
        assertTrue(result.err().contains("no bound is known, because " + why), result.err());
        assertOverflows(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n + varying(n > 1 ? 3000 : 1)", "n > 1 ? pointer(n) : n + 1"})
    void withoutAnMpuItIsCaughtAtTheNextSwitch(String work) {
        assertOverflows(run(work, NO_MPU));
    }

    @Test
    void whatFitsWithoutABoundRuns() {
        assertEquals(
                List.of("0=0", "100=400"),
                run("formatted(n) + deep(1) - 1", "STACK_BYTES=4096").rowsOf("total"));
    }

    /** A watermark shows what the agent has really used, here through the compiler's library for doubles. */
    @ParameterizedTest
    @ValueSource(strings = {"-O0", "-Os", "-O2 -flto"})
    void theReportedNeedIsNoLessThanTheUse(String optimisation) {
        Result result = new Sample(folder)
                .with("p.psy", Sample.publishing("int used(void);", "used()"))
                .with(
                        "host.c",
                        """
                        #include <math.h>
                        #include <stdint.h>
                        volatile double x = 1e9;
                        int used(void) {
                          volatile unsigned char mark = 0, *end = (unsigned char *)((uintptr_t)&mark - 1800);
                          x = pow(sin(x), 2.5) / (double)((uint64_t)x % 77);
                          while (*end == 0xA5) end++;
                          return (int)(&mark - end);
                        }
                        """)
                .build()
                .onCortex("UNTIL=2", "CFLAGS=-w " + optimisation);
        int used = Integer.parseInt(result.rowsOf("y").get(1).substring(2));
        int need = Integer.parseInt(result.err().replaceFirst("(?s).*needs at most (\\d+).*", "$1"));
        assertTrue(used > 500 && used < need, used + " of " + need);
    }

    @Test
    void theMainStackIsWatchedToo() {
        Result result = new Sample(folder)
                .with("p.psy", Sample.publishing("", "1"))
                .with(
                        "hook.c",
                        """
                        #include "tactus_cortex_m.h"
                        static int deep(int n) { volatile char line[900]; line[0] = 0; return n == 0 ? 0 : deep(n - 1) + line[0]; }
                        void tactus_board_instant(tactus_runtime *r, tactus_date date) { (void)r; deep(100000 * (int)date); }
                        """)
                .build()
                .onCortex("UNTIL=3");
        assertTrue(result.status() != 0 && result.err().contains("the main stack"), result.err());
    }
}
