package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How an FMU takes its importer's time, levels and calls. */
@Tag("slow")
class FmuStepTest {
    private static final String GAP =
            "a step must be longer than 0, and start where the one before it has ended | status 3";
    private static final Map<String, UnpackedFmu> BUILT = new HashMap<>();
    private static Path importer;

    @TempDir
    static Path folder;

    @BeforeAll
    static void start() {
        importer = UnpackedFmu.compileImporter(folder);
    }

    private static String drive(String name, String text, String commands) {
        return BUILT.computeIfAbsent(text, unused -> UnpackedFmu.build(Tools.write(folder, name, text)))
                .drive(importer, commands);
    }

    /** Its y counts the periods that have ended. */
    private static String psyc(String unit, int period, String commands) {
        return drive(
                "a.psy",
                "source s tick 1 %s; clock c = %d * s; temporal int y with c;".formatted(unit, period)
                        + "agent A { display y : all; body start { y++; advance 1 with c; } }",
                commands);
    }

    /** A late start makes each sum round as coarsely as at the end of a long run. */
    @ParameterizedTest
    @CsvSource({
        "us, 40000, 0,       0.04,                  1,       1",
        "us, 40000, 4000000, 0.04,                  1,       1",
        "us, 1,     100,     1e-6,                  1,       1",
        "us, 1,     -7.3,    2.5e-7,                1,       4",
        "ms, 1,     100000,  0.001,                 1,       1",
        "ms, 1,     100000,  0.0007,                7,       10",
        "ms, 1,     0.1,     3.3333333333333335e-4, 1,       3",
        "ms, 1,     0,       0.0009999999,          9999999, 10000000"
    })
    void noWayOfCountingTimeDrifts(String unit, int period, String start, String step, int times, int parts) {
        for (String style : List.of("sum", "product", "difference")) {
            String commands = "init %s 0 run %s %s 200000 y %d %d".formatted(start, style, step, times, parts);
            assertEquals("", psyc(unit, period, commands), style);
        }
    }

    @ParameterizedTest
    @CsvSource({"us, 0, 40000, 0.04", "ms, 100000, 1, 0.001"})
    void anArgosProgramDoesNotDriftEither(String unit, int start, int period, String step) {
        String program = "program P { output o; timing sample period %d lag %d unit %s;".formatted(period, period, unit)
                + "automaton A { initial state S; S -> S / o; } }";
        for (String style : List.of("sum", "sum-and-difference")) {
            assertEquals(
                    "",
                    drive("p.argos", program, "init %d 0 run %s %s 200000 o.count 1 1".formatted(start, style, step)));
        }
    }

    @Test
    void aGapOrAnOverlapIsRefused() {
        assertEquals(GAP + " | 2", psyc("ms", 1, "init 0 0 step 1e-3 skip 5e-6 step 1e-3 skip -5e-6 step 1e-3 get y"));
        assertEquals(GAP, psyc("ms", 1, "init 0 0 step 1e-6 step 1e-6 skip -1e-6 step 1e-6"));
        assertEquals(GAP, psyc("us", 40000, "init 0 0 run sum 0.04 90000 y 1 1 skip 1e-6 step 0.04"));
    }

    @Test
    void theStopTimeIsReachedAndNotPassed() {
        String late = "a step must not end after the stop time of the experiment | status 3 | ";
        assertEquals(late + "3", psyc("ms", 1, "init 1 1.003 step 0.003 step 0.001 get y"));
        assertEquals(late + "90000", psyc("us", 40000, "init 0 3600 run sum 0.04 90000 y 1 1 step 0.04 get y"));
        assertEquals("90000", psyc("us", 40000, "init 0 3600 run sum 0.04 89999 y 1 1 until 3600 get y"));
    }

    @Test
    void aCallOutOfTurnOrWithoutItsArgumentsFails() {
        String refused = "the state machine of FMI does not allow this call now: fmi2DoStep | status 3";
        assertEquals("1000", psyc("ms", 1, "step 1 get y"));
        assertEquals(refused, psyc("ms", 1, "init 0 0 terminate step 1"));
        assertEquals(
                "status 3 | status 3 | an argument is a null pointer in fmi2GetInteger | status 3",
                psyc("ms", 1, "init 0 0 null"));
    }

    @Test
    void aRoundedIntegerGetsAWarning() {
        assertEquals(
                "9007199254740991 | a Real may have lost the last digits of y | status 1 | 9007199254740992",
                drive(
                        "big.psy",
                        "source s; temporal int64_t y = 9007199254740991 with s;"
                                + "agent A { display y : all; body start { y += 2; advance 1 with s; } }",
                        "init 0 0 getReal y step 1 getReal y"));
    }

    @Test
    void aHashInAMessageIsDoubled() {
        assertTrue(drive(
                        "no#1.argos",
                        "program P { input a, b; exclusive a, b; automaton A { initial state S; S -> S on a | b; } }",
                        "init 0 0 setBoolean a 1 setBoolean b 1 step 1")
                .startsWith("no##1.argos:1:"));
    }

    /** The level is true from 4 s to 36 s, and the other input rises at 20 s. */
    @ParameterizedTest
    @CsvSource({"sample period 10, 3, 1", "event period 10, 4, 1", "event period 0, 2, 1"})
    void aLevelIsPresentInEveryReactionWhileItIsTrue(String timing, int withLevel, int withEdge) {
        String program = "program P { input level level; input edge; output held, rose; timing " + timing + " lag 0;"
                + "parallel { automaton A { initial state S; S -> S on level / held; }"
                + "automaton B { initial state S; S -> S on edge / rose; } } }";
        for (int length : List.of(1, 4)) {
            String four = ("step " + length + " ").repeat(4 / length);
            assertEquals(
                    withLevel + " | " + withEdge,
                    drive(
                            "p.argos",
                            program,
                            "init 0 0 " + four + "setBoolean level 1 " + four.repeat(4) + "setBoolean edge 1 "
                                    + four.repeat(4) + "setBoolean level 0 step 30 get held.count get rose.count"));
        }
    }
}
