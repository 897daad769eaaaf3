package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Priorities, overheads and second sources, on systems whose answers can be worked out by hand. */
class PolicyTest {
    private static final String CRANK =
            """
            source us tick 1 us; source tooth tick 100 us;
            clock c10 = 10000 * us; clock c10b = 10000 * us + 5000; clock c1 = 1000 * us; clock tdc = 60 * tooth;
            agent A { body start { @w advance 2 with c1; advance 1 with c10; } }
            agent B (starttime 1 with c10b) { body start { @w advance 2 with c1; advance 1 with c10b; } }
            agent Ign { body start { advance 1 with tdc; } }
            """;

    @TempDir
    Path folder;

    private void assertSays(String program, String members, int status, String text) {
        Result result = Tools.tactus("analyze", Systems.write(folder, program, members));
        assertTrue(result.status() == status && (result.out() + result.err()).contains(text), result.toString());
    }

    private static String on(String properties, String... budgets) {
        return Systems.budgets(budgets).replace("node cpu;", "node cpu { " + properties + " }");
    }

    /** A and B never meet. They can need 3.301 ms within 12 ms, which leaves 8.699 ms for two actions of Ign. */
    @ParameterizedTest
    @CsvSource({
        "edf, 10 us, 0, all actions fit",
        "edf, 4349 us, 0, all actions fit",
        "edf, 4350 us, 1, system.schedule.unproved",
        "priority, 10 us, 0, Ign 1.11 ms"
    })
    void aSecondSourceKeepsThePhasesOfTheFirst(String policy, String budget, int status, String text) {
        assertSays(
                CRANK,
                "node n { policy " + policy + "; } agent A, B on n { budget w 1100 us; budget 1 us; }"
                        + " agent Ign on n { budget " + budget + "; }",
                status,
                text);
    }

    /** The recurrence of Joseph and Pandya gives 3, 3 + 3 = 6, and 5 + 3 * 3 + 2 * 3 = 20. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "5 ms; 0; the exact response-time test",
                "5 ms; 0; A2 3 ms, A1 6 ms, A0 20 ms",
                "5000001 ns; 1; A0.go, which starts at 0 ms, can still be running at 20 ms"
            })
    void theShortestDeadlineHasTheHighestPriority(String budget, int status, String text) {
        assertSays(Systems.periodic(20, 12, 7), on("policy priority;", budget, "3 ms", "3 ms"), status, text);
    }

    @Test
    void statedPrioritiesDecide() {
        String program = Systems.periodic(4, 10);
        assertSays(program, on("policy priority;", "1 ms; priority 1", "3 ms; priority 2"), 0, "A1 3 ms, A0 4 ms");
        assertSays(
                program, on("policy priority;", "1 ms; priority 1", "4 ms; priority 2"), 1, "[system.schedule.late]");
        assertSays(program, on("policy priority;", "1 ms", "3 ms; priority 2"), 1, "agent A0 needs a priority");
        assertSays(program, on("", "1 ms; priority 1", "3 ms; priority 2"), 1, "needs 'policy priority;'");
    }

    /** Periods that have no common factor meet at some date, and a test without phases finds that response. */
    @Test
    void aLongHyperperiodStillGetsResponses() {
        assertSays(
                Systems.periodic(999_983, 999_979, 999_961),
                on("policy priority;", "1 s", "2 s", "3 s"),
                0,
                "A2 3 s, A1 5 s, A0 6 s");
    }

    /** In 4 ms there are two instants, and three actions with two context switches each. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "instant 500 us; | 1 ms | 0 | exact demand test",
                "instant 500 us; | 1000001 ns | 1 | and the instants (1 ms)",
                "policy edf; context_switch 100 us; | 1400 us | 0 | a context switch costs 100 us",
                "policy edf; context_switch 100 us; | 1401 us | 1 | [system.schedule.unproved]",
                "policy edf; context_switch 100 us; | 2001 us | 1 | [system.schedule.overload]",
                "policy priority; instant 100 us; context_switch 100 us; | 1 ms | 0 | A0 1.3 ms, A1 3.8 ms",
                "instant 2 ms; | 1 ms | 1 | one can come every 2 ms"
            })
    void overheadsCount(String properties, String budget, int status, String text) {
        assertSays(Systems.periodic(2, 4), on(properties, "1 ms", budget), status, text);
    }

    @Test
    void aPortOfTheFirstReleaseReadsTheFramesThatThePackedTablesHold() {
        Random random = Tools.random(Tools.SEED);
        long[] choices = {1, 2, 5, 10, 20, 50, 100, 200, 1000};
        long[] periods = IntStream.range(0, 60)
                .mapToLong(i -> choices[i % choices.length])
                .toArray();
        String placements = IntStream.range(0, periods.length)
                .mapToObj(i -> "agent A%d on c%d { budget %d ns; }"
                        .formatted(i, i % 4, periods[i] * (20_000 + random.nextInt(30_000))))
                .collect(Collectors.joining("\n", "node n { core c0; core c1; core c2; core c3; }\n", ""));
        Tools.tactus(
                        "build",
                        Systems.write(folder, Systems.periodic(periods), placements),
                        "--target",
                        "c",
                        "-o",
                        folder)
                .output();
        Tools.write(
                folder,
                "other.c",
                """
                #include "tactus_schedule.h"
                size_t index_of(const tactus_core *core) { return (size_t)(core - tactus_app_schedule.cores); }
                """);
        Tools.write(
                folder,
                "port.c",
                """
                #include <stdio.h>
                #include "tactus_schedule.h"
                size_t index_of(const tactus_core *core);
                int main(void) {
                    size_t equal = 0, all = 0;
                    for (const tactus_core *core = tactus_app_schedule.cores; core < tactus_app_schedule.cores + 4; core++) {
                        for (size_t i = 0; i < core->count; i++, all++) {
                            uint64_t start = i == 0 ? 0 : core->frames[i - 1].end_ns;
                            tactus_turn turn = tactus_packed_turn_at(&tactus_app_packed_schedule.cores[index_of(core)], 3000, start, 1000000);
                            equal += turn.agent == core->frames[i].agent && turn.left_ns == core->frames[i].end_ns - start;
                        }
                    }
                    printf("%d %d", equal == all, all > 10000);
                    return 0;
                }
                """);
        Tools.compile(folder, "-o", "port", "port.c", "other.c", "p_schedule.c");
        assertEquals("1 1", Tools.execute(folder, folder.resolve("port")).output());
    }
}
