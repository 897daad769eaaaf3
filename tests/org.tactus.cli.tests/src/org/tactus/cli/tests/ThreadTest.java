package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clauses of Definitions 4 to 6 of Verhoef and others. Dates are nanoseconds. */
class ThreadTest {
    private static final String PLANT =
            "plant P { actuator u, v; state x = 0; der(x) = 1e9; state sum = 0; der(sum) = 1e9 * u; }\n";

    @TempDir
    Path folder;

    private String rows(String members, String events) {
        String trace = Tools.tactus("simulate", Systems.write(folder, PLANT + members), "--until", "100ns")
                .output();
        return Systems.rows(
                trace.replaceAll(",write,P.(\\w),", ",send,$1,")
                        .replaceAll(",(finish|create|block),(\\w+),.*", ",$1,$2,$2"),
                ".*",
                events.replace("write", "send"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            4, skip takes no time           | {} {} P.u = 1;                                                   | 0 u=1
            4, a local changes at once      | local a; a = 2; a = a * 3; P.u = a;                              | 0 u=6
            4, a write is recorded          | P.u = 1; P.u = P.u + 1; duration(5 ns);                          | 5 u=2
            4, if                           | if (P.x < 1) P.u = 1; else P.u = 2;                              | 0 u=1
            4, else                         | duration(3 ns); if (P.x < 1) P.u = 1; else P.u = 2;              | 3 u=2
            4, while                        | local i; while (i < 3) duration(2 ns) { i = i + 1; P.u = i; }    | 2 u=1, 4 u=2, 6 u=3
            4, while that is false          | while (false) duration(2 ns); P.u = 1;                           | 0 u=1
            5, a duration of 0 commits      | P.u = 1; duration(0 s); P.u = 2; duration(4 ns);                 | 0 u=1, 4 u=2
            5, cycles count at the speed    | cycles(3) P.u = 1;                                               | 6 u=1
            5, the solver sees no write     | duration(10 ns) P.u = 1; duration(7 ns); P.v = floor(P.sum + .5); | 10 u=1, 17 v=7
            """)
    void oneThread(String clause, String body, String writes) {
        assertEquals(writes, rows("node n { speed 500 MHz; } thread T on n { " + body + " }", "write"), clause);
    }

    @Test
    void aWriteIsInvisibleUntilItCommits() {
        assertEquals(
                "0 v=10, 5 u=1, 8 v=11",
                rows(
                        "node m; node n; thread W on m { duration(5 ns) P.u = 1; }"
                                + "thread R on n { while (P.x < 9) { P.v = P.u + 10; duration(0 s); duration(4 ns); } }",
                        "write"));
    }

    @Test
    void aSecondWriterWaitsForTheTransaction() {
        assertEquals(
                "2 block B, 5 u=1, 8 u=2",
                rows(
                        "node m; node n; thread A on m { duration(5 ns) P.u = 1; } thread B on n at 2 ns { duration(3 ns) P.u = 2; }",
                        "write|block"));
    }

    @Test
    void writersThatWaitForEachOtherAreReported() {
        Path system = Tools.write(
                folder,
                "s.tsys",
                """
                system S { plant P { actuator u, v, w; } node l; node m; node n;
                  thread C on l { duration(5 ns) P.w = 3; }
                  thread A on m at 1 ns { P.u = 1; P.w = 1; P.v = 1; }
                  thread B on n at 2 ns { P.v = 2; P.u = 2; } }
                """);
        assertTrue(Tools.tactus("simulate", system, "--until", "1s")
                .err()
                .matches("(?s).*0.000000005 s.*\\[sim.deadlock].*"));
    }

    @Test
    void theShortestDurationEndsTheStepAndOnlyItsThreadCommits() {
        assertEquals(
                "3 v=1, 7 u=1",
                rows(
                        "node m; node n; thread A on m { duration(7 ns) P.u = 1; } thread B on n { duration(3 ns) P.v = 1; }",
                        "write"));
    }

    @Test
    void theSolverStopsEarlyAndTheDurationKeepsItsRest() {
        assertEquals(
                "0 create A, 20 rising 19.5, 20 create H, 20 v=1, 50 u=1",
                rows(
                        "node m; node n; thread A on m { duration(50 ns) P.u = 1; } thread H on n when rising(P.x, 19.5) { P.v = 1; }",
                        "write|rising|create"));
    }

    @Test
    void eachEventMakesAFreshThreadWithLocalsOfItsOwn() {
        assertEquals(
                "15 u=101, 30 u=102",
                rows(
                        "node n; thread T on n every 10 ns { state all; local own; all = all + 1; own = own + 100;"
                                + "if (all < 3) duration(15 ns) P.u = own + all; }",
                        "write"));
    }

    @Test
    void aPreemptedDurationGoesOnWhereItWas() {
        assertEquals(
                "0 run L, 4 run H, 7 v=0.5, 7 run L, 13 u=1, 13 run",
                rows(
                        "node n; thread L on n { duration(10 ns) P.u = 1; } thread H on n at 4 ns { priority 1; duration(3 ns) P.v = P.u + 0.5; }",
                        "write|run"));
    }

    @Test
    void eachContextSwitchTakesItsTime() {
        assertEquals(
                "0 run L, 5 run H, 10 v=1, 10 run L, 19 u=1, 19 run",
                rows(
                        "node n { context_switch 2 ns; } thread L on n { duration(10 ns) P.u = 1; } thread H on n at 5 ns { priority 1; duration(3 ns) P.v = 1; }",
                        "write|run"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            node n;                                      | 4 finish B, 9 finish A
            node n { policy fifo; }                      | 6 finish A, 9 finish B
            node n { policy round_robin; quantum 2 ns; } | 7 finish B, 9 finish A
            node n; mutex(A, B);                         | 6 finish A, 9 finish B
            """)
    void theNodeChoosesTheThread(String node, String finishes) {
        assertEquals(
                finishes,
                rows(
                        node
                                + "thread A on n { duration(6 ns); } thread B on n at 1 ns { priority 1; duration(3 ns); }",
                        "finish"));
    }

    @Test
    void aMutexHoldsAcrossNodes() {
        assertEquals(
                "6 finish A, 9 finish B",
                rows(
                        "node m; node n; mutex(A, B); thread A on m { duration(6 ns); } thread B on n at 1 ns { duration(3 ns); }",
                        "finish"));
    }
}
