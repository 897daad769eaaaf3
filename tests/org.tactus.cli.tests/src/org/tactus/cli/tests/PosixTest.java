package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The POSIX port, under the thread sanitizer. The shortest deadline in real time is 100 ms. */
@Isolated
@Tag("slow")
class PosixTest {
    private static final String FLAGS = "-Wall -Wextra -pedantic -Werror -O1 -g -fsanitize=thread";
    private static final int SHARE_OF_PROGRAMS = 5;

    @TempDir
    Path folder;

    private static void make(Path output, long longestDelay) {
        Tools.write(output, "delays.c", Tools.resource("delays.c"));
        Tools.execute(
                        output,
                        "make",
                        "-f",
                        "posix.mk",
                        "CC=" + Tools.CC,
                        "CFLAGS=" + FLAGS + " -DLONGEST_DELAY_NS=" + longestDelay,
                        "LDFLAGS=delays.c -Wl,--wrap=tactus_execute")
                .output();
    }

    private static Result run(Path output, Object... options) {
        return RealTime.sanitized(output.resolve("p_posix"), options);
    }

    private Path built(String program) {
        Path output = RealTime.build(folder, program, "posix");
        make(output, 10_000_000);
        return output;
    }

    @ParameterizedTest
    @ValueSource(strings = {"on", "off"})
    void aLongActionIsPreempted(String priorities) {
        Result result = run(built(RealTime.PREEMPTED), "--until", 1900, "--priorities", priorities);
        assertEquals(RealTime.simulated(folder, 1900), result.output());
        assertTrue(
                result.err()
                        .matches("(?s).*10 instants; jitter mean \\d+ us.*\nSlow: 2 actions; execution mean \\d+ us.*"),
                result.err());
    }

    /** Without priorities, the system's scheduler lets both run whatever the policy. */
    @ParameterizedTest
    @ValueSource(strings = {"table", "edf"})
    void aTableKeepsTheFrameOfEachAgent(String policy) {
        Path output = RealTime.deploy(folder, policy, "posix");
        make(output, 1);
        Result result = run(output, "--until", 1600);
        if (policy.equals("edf") && !result.err().contains("notice")) {
            assertTrue(result.err().contains("at date 400, agent Greedy"), result.err());
        } else {
            assertEquals(RealTime.simulated(folder, 1600), result.output());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6})
    void theHigherPriorityRunsFirst(int ofPatient) {
        Path output = RealTime.prioritise(folder, ofPatient, "posix");
        make(output, 1);
        Result result = run(output, "--until", 400);
        if (ofPatient == 4 && !result.err().contains("notice")) {
            assertTrue(result.err().contains("at date 400, agent Greedy"), result.err());
        } else {
            assertEquals(RealTime.simulated(folder, 400), result.output());
        }
    }

    static LongStream seeds() {
        return LongStream.range(Tools.SEED, Tools.SEED + Tools.PROGRAMS / SHARE_OF_PROGRAMS);
    }

    /** Before --from, a deadline waits for its action. So the threads interleave freely, and no delay is an overrun. */
    @ParameterizedTest
    @MethodSource("seeds")
    void delaysChangeNoTrace(long seed) {
        Model model = ModelGenerator.generate(seed);
        Reference reference = new Reference(model);
        Tools.tactus("build", Tools.write(folder, "p.psy", model.text()), "--target", "posix", "-o", folder)
                .output();
        make(folder, 1_000_000);
        Path inputs = Tools.write(folder, "inputs.csv", model.inputsText());
        Result result = run(
                folder, "--until", ModelGenerator.UNTIL, "--from", Long.MAX_VALUE, "--tick-ns", 1, "--inputs", inputs);
        assertEquals(reference.trace(), result.out(), model.text() + result.err());
        assertEquals(reference.overflowed() ? 1 : 0, result.status(), result.err());
    }

    @Test
    void anOverrunStopsItAtTheDeadline() {
        RealTime.assertStopsAtTheOverrun(folder, run(built(RealTime.OVERRUNNING), "--until", 60_000));
    }

    @Test
    void theUserMayHandleAnOverrun() {
        Tools.write(folder, "handler.c", RealTime.HANDLER);
        RealTime.assertGoesOnWithoutSlow(run(built(RealTime.OVERRUNNING), "--until", 2500));
    }

    @Test
    void runsPastTwoToThe32() {
        Result result = run(built(RealTime.LATE), "--from", RealTime.LATE_START, "--until", RealTime.LATE_START + 500);
        assertEquals(RealTime.LATE_TRACE, result.output());
    }

    @Test
    void saysWhatItCannotDo() {
        Path output = built(RealTime.LATE.replace(" tick 1 ms", ""));
        assertTrue(run(output, "--until", 1).err().contains("no tick length"));
        assertEquals(2, run(output, "--pin", "Nobody=0").status());
        Result unpinned = run(output, "--until", 1, "--tick-ns", 1, "--pin", "A=100000");
        assertTrue(
                unpinned.status() == 0 && unpinned.err().contains("notice: agent A cannot be pinned"), unpinned.err());
    }

    @Test
    void theCommandLineRunsIt() {
        Path program = Tools.write(folder, "p.psy", "source s; agent A { body start { advance 1 with s; } }");
        Result refused = Tools.tactus("run", program, "--until", 3, "--port", "posix");
        assertTrue(refused.status() == 2 && refused.err().contains("as in --tick 1ms"), refused.err());
        assertEquals(
                RealTime.simulated(folder, 3),
                Tools.tactus("run", program, "--until", 3, "--port", "posix", "--tick", "250ms")
                        .output());
    }
}
