package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random C functions give the same results in the simulator and under the C compiler. */
class RandomCTest {
    private static final int FUNCTIONS = 40;
    private static final int ROUNDS = 4;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Math.max(1, Tools.PROGRAMS / 4)).map(i -> Tools.SEED + i);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSimulatorComputesWhatTheCompilerDoes(long seed) {
        Tools.write(folder, "cases.h", "#include <stdint.h>\nuint64_t run_case(int number);\n");
        Tools.write(folder, "cases.c", new RandomC(Tools.random(seed)).file(FUNCTIONS));
        Path program = Tools.write(
                folder,
                "p.psy",
                """
                #include "cases.h"
                source ms;
                temporal struct { int number; uint64_t hash; } shown with ms;
                agent A { display shown : all;
                  body start { shown.hash = run_case(shown.number); shown.number++; advance 1 with ms; } }
                """);
        int until = FUNCTIONS * ROUNDS + 1;
        Result simulated = Tools.tactus("simulate", program, "--until", until);
        List<String> messages = simulated
                .err()
                .lines()
                .filter(line -> line.matches(".*: (error|warning): .*") && !line.endsWith("[sim.overflow]"))
                .toList();
        assertEquals(List.of(), messages);
        List<String> expected = Tools.tactusWithFlags("-O0 -w", "run", program, "--until", until)
                .rowsOf("shown");
        List<String> actual = simulated.rowsOf("shown");
        assertEquals(until, expected.size());
        for (int i = 0; i < until; i++) {
            assertEquals(expected.get(i), actual.get(i), "f" + Math.floorMod(i - 1, FUNCTIONS) + " of seed " + seed);
        }
    }
}
