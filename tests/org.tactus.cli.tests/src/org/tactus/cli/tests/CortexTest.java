package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Cortex-M port, in QEMU. Its time follows the count of instructions, so the machine's load does not matter. */
@Tag("slow")
class CortexTest {
    private static final int FLASH_BYTES = 4096;
    private static final int SHARE_OF_PROGRAMS = 6;

    @TempDir
    Path folder;

    private static Result make(Path output, Object... arguments) {
        return Tools.execute(
                output,
                "timeout",
                120,
                "make",
                "-s",
                "-f",
                "cortex-m.mk",
                "CFLAGS=-Os -Wall -Wextra -pedantic -Werror",
                Arrays.asList(arguments));
    }

    private Result run(String program, Object... variables) {
        return make(RealTime.build(folder, program, "cortex-m"), "run", Arrays.asList(variables));
    }

    @Test
    void aLongActionIsPreempted() {
        String trace = run(RealTime.PREEMPTED, "UNTIL=2900", "TICK_NS=20000").output();
        assertEquals(RealTime.simulated(folder, 2900), trace);
    }

    @ParameterizedTest
    @ValueSource(longs = {1_000_000, 100_000})
    void aTableKeepsTheFrameOfEachAgent(long tick) {
        Path output = RealTime.deploy(folder, "table", "cortex-m");
        assertEquals(
                RealTime.simulated(folder, 1600),
                make(output, "run", "UNTIL=1600", "TICK_NS=" + tick).output());
        assertTrue(make(output, "run", "UNTIL=1600", "TICK_NS=100000", "TABLE=0")
                .err()
                .contains("at date 400, agent Greedy"));
    }

    @Test
    void theHigherPriorityRunsFirst() {
        Result high = make(RealTime.prioritise(folder, 6, "cortex-m"), "run", "UNTIL=400", "TICK_NS=100000");
        assertEquals(RealTime.simulated(folder, 400), high.output());
        Result low = make(RealTime.prioritise(folder, 4, "cortex-m"), "run", "UNTIL=400", "TICK_NS=100000");
        assertTrue(low.err().contains("at date 400, agent Greedy"), low.err());
    }

    /** Slow waits for Fast, whose deadline comes first. So Slow must not go first just for being on a further source. */
    @Test
    void aFurtherSourceHasTheDeadlineThatTheAnalysisAssumes() {
        Tools.write(
                folder,
                "host.c",
                """
                #include "tactus_cortex_m.h"
                static volatile int beats;
                void beat(void) { beats = 1; }
                void await_beat(void) { while (!beats) {} }
                void tactus_board_instant(tactus_runtime *runtime, tactus_date date) {
                    if (date == 0) { tactus_tick(runtime, 1, 0); }
                }
                """);
        Path system = Systems.write(
                folder,
                """
                source ms tick 1 ms; source tooth tick 2 ms; void beat(void); void await_beat(void);
                agent Slow { body start { await_beat(); advance 6 with tooth; } }
                agent Fast { body start { beat(); advance 10 with ms; } }
                """,
                "node cpu { policy edf; } agent Slow, Fast on cpu { budget 1 ms; }");
        Tools.tactus("build", system, "--target", "cortex-m").output();
        String trace =
                make(folder.resolve("src-gen/s_system"), "run", "UNTIL=20").output();
        assertTrue(trace.contains("0,action,Slow,") && trace.contains("10,action,Fast,20"), trace);
    }

    @Test
    void refusesSeveralCores() {
        Result result = Tools.tactus(
                "build", Tools.ROOT.resolve("examples/radio/radio.tsys"), "--target", "cortex-m", "-o", folder);
        assertTrue(result.status() == 1 && result.err().contains("runs one core"), result.err());
    }

    /** The time between two instants is more than SysTick can count, and no whole number of its periods. */
    @Test
    void keepsASlowPace() {
        assertEquals(
                RealTime.LATE_TRACE,
                run(
                                RealTime.LATE,
                                "FROM=" + RealTime.LATE_START,
                                "UNTIL=" + (RealTime.LATE_START + 500),
                                "TICK_NS=4000001")
                        .output());
    }

    @Test
    void runsPastTwoToThe32() {
        assertEquals(
                RealTime.LATE_TRACE,
                run(RealTime.LATE, "FROM=" + RealTime.LATE_START, "UNTIL=" + (RealTime.LATE_START + 500))
                        .output());
    }

    static LongStream seeds() {
        return LongStream.iterate(Tools.SEED, seed -> seed + 1)
                .filter(seed -> !ModelGenerator.generate(seed).text().contains("source crank"))
                .limit(Tools.PROGRAMS / SHARE_OF_PROGRAMS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithTheSimulator(long seed) {
        Path program =
                Tools.write(folder, "p.psy", ModelGenerator.generate(seed).text());
        Result simulated = Tools.tactus("simulate", program, "--until", ModelGenerator.UNTIL);
        Tools.tactus("build", program, "--target", "cortex-m", "-o", folder).output();
        Result result = make(folder, "run", "UNTIL=" + ModelGenerator.UNTIL, "TICK_NS=1000000");
        assertEquals(simulated.out(), result.out(), result.err());
        assertEquals(simulated.status() == 0, result.status() == 0, result.err());
    }

    @Test
    void anOverrunStopsItAtTheDeadline() {
        RealTime.assertStopsAtTheOverrun(folder, run(RealTime.OVERRUNNING, "TICK_NS=20000"));
    }

    @Test
    void theUserMayHandleAnOverrun() {
        Tools.write(folder, "handler.c", RealTime.HANDLER);
        RealTime.assertGoesOnWithoutSlow(run(RealTime.OVERRUNNING, "UNTIL=2500", "TICK_NS=20000"));
    }

    @ParameterizedTest
    @CsvSource({
        "STACK_BYTES=80, run.stack",
        "JOURNAL_BYTES=256, run.trace",
        "TICK_NS=1, raise TICK_NS",
        "TICK_NS=0, no tick length"
    })
    void saysWhatIsTooSmall(String variable, String message) {
        Result result = run(RealTime.PREEMPTED, "UNTIL=2000", "TICK_NS=20000", variable);
        assertTrue(result.status() != 0 && result.err().contains(message), result.err());
    }

    @Test
    void isSmallAndHasNoHeapWithoutItsTrace() {
        Path output = RealTime.build(folder, RealTime.PREEMPTED, "cortex-m");
        make(output, "TRACE=0", "LDFLAGS=-save-temps").output();
        String symbols = Tools.execute(output, "arm-none-eabi-nm", "p.elf").output();
        assertTrue(symbols.contains("PendSV_Handler") && !symbols.matches("(?s).*(alloc|sbrk|printf).*"), symbols);
        String totals = Tools.execute(
                        output, "arm-none-eabi-size", "-t", "p.elf-tactus_runtime.o", "p.elf-tactus_port_cortex_m.o")
                .output();
        assertTrue(
                Integer.parseInt(totals.lines()
                                .reduce((first, last) -> last)
                                .orElseThrow()
                                .strip()
                                .split("\\s")[0])
                        < FLASH_BYTES,
                totals);
    }
}
