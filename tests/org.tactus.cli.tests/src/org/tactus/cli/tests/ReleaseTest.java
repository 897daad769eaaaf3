package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What was written against the first release keeps working. Nothing under cases/release-1 may ever change. */
@Tag("slow")
class ReleaseTest {
    private static final Path RELEASE = Tools.ROOT.resolve("tests/org.tactus.cli.tests/cases/release-1");
    private static final Path EXAMPLES = RELEASE.resolve("examples");
    private static final Path PORTS = RELEASE.resolve("ports");

    @TempDir
    Path folder;

    private static String trace(String name) throws IOException {
        return Files.readString(RELEASE.resolve("traces").resolve(name + ".csv"));
    }

    @Test
    void itsExamplesCheckWithoutAWarning() {
        assertEquals(new Result(0, "", ""), Tools.tactus("check", "--strict", EXAMPLES));
    }

    static Stream<String> runs() throws IOException {
        return Files.readAllLines(RELEASE.resolve("runs.csv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("runs")
    void itsExamplesGiveTheSameTraces(String run) throws IOException {
        String[] cells = run.split(",", -1);
        List<?> inputs = cells[4].isEmpty() ? List.of() : List.of("--inputs", EXAMPLES.resolve(cells[4]));
        for (String command : cells[1].split(" ")) {
            assertEquals(
                    trace(cells[0]),
                    Tools.tactusWithFlags("-O0", command, EXAMPLES.resolve(cells[2]), "--until", cells[3], inputs)
                            .output());
        }
    }

    private Result afterBuilding(String example, String target, Object... command) {
        Tools.tactus("build", EXAMPLES.resolve(example), "--target", target, "-o", folder)
                .output();
        return Tools.execute(folder, "timeout", 120, List.of(command));
    }

    @Test
    void aPortOfPsycStillBuildsAndRuns() throws IOException {
        afterBuilding("gnc", "c", "make", "PORT=tactus_value.c " + PORTS.resolve("psyc.c"), "CFLAGS=" + Tools.STRICT)
                .output();
        assertEquals(trace("gnc"), Tools.execute(folder, "./gnc_sim").output());
    }

    @Test
    void aPortOfArgosStillBuildsAndRuns() throws IOException {
        afterBuilding("abro", "c", "make", "PORT=" + PORTS.resolve("argos.c"), "CFLAGS=" + Tools.STRICT)
                .output();
        assertEquals(
                trace("abro").lines().filter(row -> row.contains(",emit,")).toList(),
                Tools.execute(folder, "./abro_sim").output().lines().toList());
    }

    @Test
    void aBoardStillBuildsAndRunsWithTheSameVariables() throws IOException {
        List<String> make = List.of("make", "-s", "-f", "cortex-m.mk", "BOARD=" + PORTS.resolve("board.c"));
        List<String> variables = List.of(
                "UNTIL=420", "FROM=0", "TRACE=1", "TABLE=1", "TICK_NS=500000", "STACK_BYTES=4096", "CPU=cortex-m3");
        assertEquals(
                trace("gnc"),
                afterBuilding("gnc", "cortex-m", make, variables, "MEMORY=" + PORTS.resolve("board.ld"), "run")
                        .output());
        Result full = Tools.execute(folder, make, variables, "JOURNAL_BYTES=64", "PROCESSOR_HZ=20000000", "run");
        assertTrue(full.err().contains("[run.trace]"), full.err());
    }

    @Test
    void aBuildOfTheUsersOwnStillNamesTheSameFilesAndMacros() throws IOException {
        String shared = " -fwrapv -ffp-contract=off -fsigned-char -I. gnc_psy.c gnc_ports.c tactus_runtime.c"
                + " tactus_value.c tactus_journal.c " + EXAMPLES.resolve("gnc/host.c") + " -lm";
        afterBuilding(
                        "gnc",
                        "posix,cortex-m",
                        List.of(("cc -pthread -DJOURNAL_BYTES=65536 tactus_posix.c tactus_port_posix.c" + shared)
                                .split(" ")))
                .output();
        assertEquals(
                trace("gnc"),
                Tools.execute(folder, "./a.out", "--until", 420, "--from", 9999).output());
        String arm = "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -Os -DAGENTS=3 -DGRANULE=10 -DTICK_NS=1000000"
                + " -DPROCESSOR_HZ=25000000 -DSTACK_BYTES=2048 -DFROM=0 -DUNTIL=420 -DTRACE=1 -DJOURNAL_BYTES=65536"
                + " -nostartfiles -T mps2.ld -Wl,--gc-sections --specs=rdimon.specs tactus_port_cortex_m.c tactus_board_mps2.c";
        Tools.execute(folder, List.of((arm + shared).split(" "))).output();
        String qemu = "timeout 120 qemu-system-arm -M mps2-an385 -display none -semihosting -icount shift=5,sleep=off";
        assertEquals(
                trace("gnc"),
                Tools.execute(folder, List.of(qemu.split(" ")), "-kernel", "a.out")
                        .output());
    }
}
