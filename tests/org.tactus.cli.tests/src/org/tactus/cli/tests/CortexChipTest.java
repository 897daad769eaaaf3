package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the Cortex-M port meets the chip, the toolchain and the C library. */
@Tag("slow")
class CortexChipTest {
    private static final long CYCLES_PER_SECOND = 25_000_000;

    private static final String PREEMPTING =
            """
            source ms tick 1 ms; clock slow = 100 * ms;
            int work(int seed, int rounds);
            temporal int a with slow; temporal int b with slow;
            agent Slow { display a : all; body start { a = work(1, 2000); advance 1 with slow; } }
            agent Fast { display b : all; body start { b += work(b % 7, 7); advance 1 with ms; } }
            """;

    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    @Test
    void noOptionReachesTheUsersCode() {
        sample.with("p.psy", Sample.publishing("", "LIMIT + TABLE[1] + FROM"))
                .with(
                        "config.h",
                        """
                        #if defined TRACE || defined UNTIL || defined AGENTS || defined GRANULE || defined TICK_NS \\
                            || defined PROCESSOR_HZ || defined STACK_BYTES || defined JOURNAL_BYTES
                        #define LIMIT 1000
                        #else
                        #define LIMIT 10
                        #endif
                        static const int TABLE[] = { 1, 2 };
                        enum { FROM = 30 };
                        """)
                .build("-DPERIOD=5", "-DVALUE=6");
        assertEquals(List.of("0=0", "1=42"), sample.onCortex("UNTIL=2").rowsOf("y"));
        sample.make("-f", "posix.mk").output();
        assertEquals(
                List.of("0=0", "1=42"),
                sample.execute("./p_posix", "--until", 2, "--from", 9).rowsOf("y"));
    }

    /** A free-running timer of the board is the reference. The longer ticks are more than SysTick can count. */
    @ParameterizedTest
    @ValueSource(longs = {16_666_667, 1_000_020, 700_000_001})
    void eachInstantComesAtItsTime(long tick) {
        Result result = sample.with("p.psy", Sample.publishing("", "1"))
                .with(
                        "watch.c",
                        """
                        #include <stdio.h>
                        #include "tactus_cortex_m.h"
                        #define TIMER ((volatile uint32_t *)0x40001000)
                        void tactus_board_instant(tactus_runtime *runtime, tactus_date date) {
                          static uint32_t at[99];
                          (void)runtime;
                          if (date == 0) { TIMER[2] = TIMER[1] = UINT32_MAX; TIMER[0] = 1; }
                          at[date] = UINT32_MAX - TIMER[1];
                          for (int i = 1; date == LAST && i <= LAST; i++) fprintf(stderr, "\\nat %lu", (unsigned long)(at[i] - at[1]));
                        }
                        /* QEMU skips time while the processor sleeps. */
                        void __wrap_tactus_board_idle(void) {}
                        """)
                .build("-DLAST=" + (tick > 100_000_000 ? 3 : 40))
                .onCortex(
                        "TICK_NS=" + tick,
                        "UNTIL=" + (tick > 100_000_000 ? 4 : 41),
                        "LDFLAGS=-Wl,--wrap=tactus_board_idle");
        List<String> times =
                result.err().lines().filter(line -> line.startsWith("at ")).toList();
        assertTrue(times.size() >= 3, result.err());
        for (int i = 0; i < times.size(); i++) {
            assertEquals(
                    i * tick * (CYCLES_PER_SECOND / 1e9),
                    Double.parseDouble(times.get(i).replaceFirst("at (\\d+).*", "$1")),
                    8,
                    result.err());
        }
    }

    @Test
    void anInstantThatOutlastsItsPeriodIsReported() {
        Result result = sample.with("p.psy", Sample.publishing("", "1"))
                .with(
                        "slow.c",
                        """
                        #include "tactus_cortex_m.h"
                        void tactus_board_instant(tactus_runtime *r, tactus_date date) { (void)r; for (volatile int i = 0; date == 1 && i < 200000; i++) {} }
                        """)
                .build()
                .onCortex("UNTIL=4");
        assertTrue(result.err().matches("(?s).*instant at date 1 took longer.*\\[run.late].*"), result.err());
    }

    @Test
    void enumsFitTheToolchainsLibrariesAndTheSimulator() {
        sample.with(
                        "p.psy",
                        Sample.publishing(
                                "int got(void); enum own { ONE = 1 };",
                                "got() + 1000 * sizeof(enum own) + ((enum own)300 - 301 > 0) * 10000"))
                .with("lib/vendor.h", "typedef struct { enum { SLOW, FAST } mode; char gain; int spare; } config;\n")
                .with("lib/vendor.c", "#include \"vendor.h\"\nint gain(const config *c) { return 100 + c->gain; }\n")
                .with(
                        "host.c",
                        "#include \"lib/vendor.h\"\nint gain(const config *c);\n"
                                + "int got(void) { config c = { FAST, 7, 0 }; return gain(&c); }\n")
                .build();
        List<String> compiler = List.of("arm-none-eabi-gcc", "-mcpu=cortex-m3", "-mthumb", "-c", "../lib/vendor.c");
        sample.execute(compiler).output();
        Result result = sample.onCortex("UNTIL=2", "LDLIBS=vendor.o");
        assertEquals(List.of("0=0", "1=14107"), result.rowsOf("y"));
        assertFalse(result.err().contains("warning"), result.err());
        sample.execute(compiler, "-fno-short-enums").output();
        assertTrue(sample.onCortex("UNTIL=2", "LDLIBS=vendor.o").err().contains("32-bit enums"));
    }

    @Test
    void mallocWorksUpToTheEndOfTheMemory() {
        sample.with("p.psy", Sample.publishing("int got(int);", "got(8192) + 2 * got(3000000) + 4 * got(5000000)"))
                .with(
                        "host.c",
                        "#include <stdlib.h>\nint got(int n) { void *volatile p = malloc(n); int ok = p != NULL; free(p); return ok; }\n")
                .build();
        assertEquals(List.of("0=0", "1=3"), sample.onCortex("UNTIL=2").rowsOf("y"));
        sample.make("-f", "cortex-m.mk", "TRACE=0").output();
    }

    private void assertAsOnTheHost(Object... variables) {
        assertEquals(
                Tools.tactus("run", sample.folder(), "--until", 101).output(),
                sample.onCortex("UNTIL=101", List.of(variables)).output());
    }

    @Test
    void agentsThatPreemptEachOtherShareTheHeap() {
        sample.with("p.psy", PREEMPTING)
                .with(
                        "host.c",
                        """
                        #include <stdlib.h>
                        int work(int seed, int rounds) {
                          int *held[5] = { 0 }, sum = 0;
                          for (int i = 0; i < rounds + 5; i++) {
                            sum += held[i % 5] == NULL ? 0 : *held[i % 5];
                            free(held[i % 5]);
                            held[i % 5] = i < rounds ? malloc(8 + 8 * (i % 11)) : NULL;
                            if (held[i % 5] != NULL) *held[i % 5] = seed + i;
                          }
                          return sum;
                        }
                        """)
                .build();
        assertAsOnTheHost();
    }

    /** The values that live across the call are in s16 to s31, which the processor does not save. */
    @ParameterizedTest
    @ValueSource(strings = {"CPU=cortex-m4 FLOAT_ABI=hard", "CPU=cortex-m7 FLOAT_ABI=softfp"})
    void agentsThatPreemptEachOtherKeepTheirFloatingPointRegisters(String variables) {
        sample.with(
                        "p.psy",
                        """
                        source ms tick 1 ms; clock slow = 100 * ms;
                        float mix(float x);
                        temporal float a with slow; temporal float b with slow; temporal float c with slow;
                        #define WORK(out, seed, rounds) { float p = seed, q = 2, r = 3, s = 4; \\
                          for (int i = 0; i < rounds; i++) { p += mix(q); q += mix(r); r -= mix(s); s += mix(p); } \\
                          out = p + q + r + s; }
                        agent Slow { display a : all; body start { WORK(a, 1, 3000) advance 1 with slow; } }
                        agent Middle { display b : all; body start { WORK(b, b / 64, 500) advance 20 with ms; } }
                        agent Fast { display c : all; body start { WORK(c, c / 64, 30) advance 1 with ms; } }
                        """)
                .with("host.c", "float mix(float x) { return x / (1 + x * x); }\n")
                .build();
        assertAsOnTheHost(List.of(variables.split(" ")));
        assertTrue(sample.execute("arm-none-eabi-objdump", "--disassemble=psy_run_Slow", "p.elf")
                .output()
                .contains("s16"));
    }

    @Test
    void whatHostCodePrintsStaysOutOfTheTrace() {
        Result result = sample.with("p.psy", Sample.publishing("int say(void);", "say()"))
                .with("host.c", "#include <stdio.h>\nint say(void) { puts(\"hello\"); return 1; }\n")
                .build()
                .onCortex("UNTIL=2");
        assertEquals(Tools.tactus("run", sample.folder(), "--until", 2).output(), result.output());
        assertTrue(result.err().contains("hello"), result.err());
    }
}
