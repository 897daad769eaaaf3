package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs and actors around a plant, and the faults between them. Dates are milliseconds. */
class ClosedLoopTest {
    private static final String PLANT =
            "plant P { actuator u; output ramp = 1000 * time(); output wave = sin(time() * 3.141592653589793 * 100 - 1); }\n";
    private static final String COPY = "node n; thread T on n every 10 ms from 10 ms { P.u = floor(P.ramp + 0.5); }\n";

    @TempDir
    Path folder;

    private static String writes(Path system, int until) {
        return Tools.tactus("simulate", system, "--until", until + "ms")
                .output()
                .lines()
                .filter(row -> row.contains(",write,"))
                .map(row -> Systems.dateOf(row) / Systems.MS + "=" + row.replaceFirst(".*,", ""))
                .collect(Collectors.joining(" "));
    }

    /** The wave rises through 0 at 3.18 ms and every 20 ms after. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            sample period 10 lag 2 |              | 12=1 22=0 32=1 42=0
            sample period 10 lag 2 | = 5          | 12=5
            sample period 10 lag 2 | = 5 for 3 ms | 12=5 15=0 32=5 35=0
            event period 10 lag 2  | for 1 ms     | 5=1 6=0 25=1 26=0 45=1 46=0
            """)
    void anArgosProgramHearsEdgesAndItsOutputsAreSustainedOrPulsed(String timing, String shape, String expected) {
        Tools.write(
                folder,
                "e.argos",
                "program Echo { input i; output o; timing " + timing
                        + " unit ms; automaton A { initial state S; S -> S on i / o; } }");
        assertEquals(
                expected,
                writes(
                        Systems.write(
                                folder,
                                PLANT + "program E = Echo; connect rising(P.wave, 0) -> E.i; connect E.o -> P.u "
                                        + Objects.toString(shape, "") + ";"),
                        50));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            P.ramp            | 20=10 30=20 40=30
            rising(P.wave, 0) | 20=1 30=0 40=1
            """)
    void anAgentAnswersOneActionLater(String source, String expected) {
        String program = "source ms tick 1 ms; clock c = 10 * ms; temporal double in with c; temporal int out with c;"
                + "agent A (starttime 0 with ms) { consult 0 $ in; display out : all; body start { out = $[0]in + 0.5; advance 1 with c; } }";
        assertEquals(
                expected,
                writes(
                        Systems.write(folder, program, PLANT + "connect " + source + " -> in; connect out -> P.u;"),
                        45));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                                                       | 4=1 14=11 24=21
            fault F on command { delayed 3 ms; }       | 7=1 17=11 27=21
            fault F on level { offset 100; from 5 ms; } | 4=1 14=111 24=121
            """)
    void anActorAnswersAtItsDeadline(String fault, String expected) {
        assertEquals(
                expected,
                writes(
                        Systems.write(
                                folder,
                                PLANT
                                        + "node n; state sensor level; signal command; connect P.ramp -> level every 10 ms; connect command -> P.u;"
                                        + "actor A on n { period 10 ms; deadline 4 ms; execution 1 ms; do { command = floor(level + 1.5); } }"
                                        + Objects.toString(fault, "")),
                        30));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            P.ramp { stuck at 7; from 15 ms; until 35 ms; }            | 10=10 20=7 40=40
            P.ramp { offset 5; from 25 ms; }                           | 10=10 20=20 30=35 40=45
            P.ramp { delayed 4 ms; }                                   | 10=6 20=16 30=26 40=36
            P.ramp { dropped; from 15 ms; until 25 ms; }               | 10=10 30=30 40=40
            P.u { stuck at 7; from 15 ms; until 35 ms; }               | 10=10 15=7 35=30 40=40
            P.u { offset -1; from 15 ms; until 25 ms; }                | 10=10 15=9 20=19 25=20 30=30 40=40
            P.u { delayed 12 ms; }                                     | 22=10 32=20 42=30
            P.u { dropped; from 20 ms; until 30 ms; }                  | 10=10 30=30 40=40
            P.u { inserted 3 every 20 ms; from 5 ms; until 26 ms; }    | 5=3 10=10 20=20 25=3 30=30 40=40
            T { dropped; until 25 ms; }                                | 30=30 40=40
            T { inserted 1 every 1 s; from 13 ms; }                    | 10=10 13=13 20=20 30=30 40=40
            """)
    void aFaultChangesWhatPasses(String fault, String expected) {
        assertEquals(expected, writes(Systems.write(folder, PLANT + COPY + "fault F on " + fault), 45));
    }

    @Test
    void aSensorWithAnOffsetCrossesEarlier() {
        assertEquals(
                "15=1",
                writes(
                        Systems.write(
                                folder,
                                PLANT
                                        + "node n; thread T on n when rising(P.ramp, 20.5) { P.u = 1; } fault F on P.ramp { offset 5; }"),
                        45));
    }

    @Test
    void aRandomFaultFollowsItsSeedAndItsProbability() {
        IntFunction<String> run = seed -> writes(
                Systems.write(
                        folder, PLANT + COPY + "fault F on P.u { dropped; probability 0.25; seed " + seed + "; }"),
                10_001);
        assertEquals(run.apply(1), run.apply(1));
        assertNotEquals(run.apply(1), run.apply(2));
        // Four standard deviations of 1,000 draws.
        assertEquals(750, run.apply(1).split(" ").length, 55);
    }
}
