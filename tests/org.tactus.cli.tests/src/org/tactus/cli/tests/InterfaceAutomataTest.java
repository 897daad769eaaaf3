package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every transition of Figures 5 to 7, worked out by hand. Dates are nanoseconds. Actor A takes 2, unless Hog keeps it from
 * the processor for 20. The simulator, the C and the timed automata must all have these rows.
 */
@Tag("slow")
class InterfaceAutomataTest {
    private static final String AROUND =
            """
            node n;
            sensor go { period 1 ns; }
            sensor halt { period 1 ns; }
            sensor jam { period 100 ns; }
            state sensor in;
            signal out, alarm;
            actor Hog on n when jam { priority 9; execution 20 ns; do {} }
            """;

    @TempDir
    Path folder;

    private void assertRows(String members, String inputs, int until, String expected) {
        Path system = Systems.write(folder, AROUND + members);
        String trace = Systems.agreed(system, until, inputs);
        assertEquals(
                expected, Systems.rows(trace, "A|out|alarm", "start|stop|sync|release|output|send|violation|missed"));
        assertTrue(Systems.automataAccept(system, trace, until));
        assertFalse(Systems.automataAccept(system, trace.replaceFirst(",(output|violation),A,", ",missed,A,"), until));
    }

    private static String actor(String trigger, String properties) {
        return "actor A on n " + trigger + " { execution 2 ns; " + properties
                + " state runs; do { runs = runs + 1; out = 10 * runs + in; } }";
    }

    /** The input at 7 is after the latch, and those jobs that are given up leave the count of runs alone. */
    @Test
    void periodicWithAnEarlierDeadline() {
        assertRows(
                actor("", "period 10 ns; deadline 4 ns; start when go; stop when halt; exception alarm;"),
                "1 halt, 5 go, 7 in 3, 7 go, 11 go, 21 halt, 30 go, 31 halt, 40 go, 40 jam, 70 go",
                75,
                "5 start, 5 release, 9 output, 9 out=10, 15 release, 19 output, 19 out=23, 21 stop, 30 start, 30 release, 31 stop,"
                        + " 40 start, 40 release, 44 violation, 44 alarm=1, 70 start, 70 release, 74 output, 74 out=33");
    }

    @Test
    void periodicWithItsDeadlineAtThePeriod() {
        assertRows(
                actor("", "period 10 ns; offset 3 ns; start when go; stop when halt; exception alarm;"),
                "0 go, 1 halt, 2 go, 20 go, 25 halt, 30 go, 43 jam",
                80,
                "0 start, 1 stop, 2 start, 5 release, 15 output, 15 out=10, 15 release, 25 output, 25 out=20, 25 stop,"
                        + " 30 start, 33 release, 43 output, 43 out=30, 43 release, 53 violation, 53 alarm=1");
    }

    @ParameterizedTest
    @CsvSource({"22, '0 release, 22 output, 22 out=10'", "21, '0 release, 21 violation'"})
    void aJobThatFinishesAtItsDeadlineIsInTime(int deadline, String rows) {
        assertRows(actor("", "period 50 ns; deadline " + deadline + " ns;"), "0 jam", 30, rows);
    }

    @Test
    void eventDrivenWithADeadline() {
        assertRows(
                actor("when go", "deadline 5 ns; exception alarm;"),
                "1 go, 4 go, 6 go, 20 go, 20 jam, 50 go",
                60,
                "1 release, 4 missed, 6 output, 6 out=10, 6 release, 11 output, 11 out=20, 20 release, 25 violation, 25 alarm=1,"
                        + " 50 release, 55 output, 55 out=30");
    }

    @Test
    void eventDrivenWithoutADeadline() {
        assertRows(
                actor("when go", ""),
                "1 go, 2 go, 3 go, 10 go, 11 jam",
                40,
                "1 release, 2 missed, 3 output, 3 out=10, 3 release, 5 output, 5 out=20, 10 release, 32 output, 32 out=30");
    }

    /** First's message comes in time, never, before a jam, and after the deadline. */
    @Test
    void terminal() {
        assertRows(
                """
                signal pass;
                transaction T: First -> A { period 50 ns; deadline 10 ns; }
                actor First on n { execution 1 ns; do { if (in == 0) pass = 1; } }
                """
                        + actor("when pass", "exception alarm;"),
                "50 in 1, 51 in 0, 102 jam, 250 jam",
                315,
                "0 sync, 1 release, 10 output, 10 out=10, 50 sync, 60 violation, 60 alarm=1, 100 sync, 101 release, 110 violation, 110 alarm=1,"
                        + " 150 sync, 151 release, 160 output, 160 out=20, 200 sync, 201 release, 210 output, 210 out=30,"
                        + " 250 sync, 260 violation, 260 alarm=1, 271 missed, 300 sync, 301 release, 310 output, 310 out=40");
    }

    /** The bus brings the message of one round with the sync of the next. Stall holds one up. */
    @Test
    void terminalWithMessagesOutOfStep() {
        assertRows(
                """
                node far; bus { latency 9 ns; } signal pass; sensor stall { period 100 ns; }
                transaction T: First -> A { period 10 ns; deadline 10 ns; }
                actor Stall on far when stall { priority 1; execution 8 ns; do {} }
                actor First on far { execution 1 ns; do { pass = 1; } }
                """
                        + actor("when pass", ""),
                "10 stall",
                45,
                "0 sync, 10 violation, 10 sync, 10 release, 20 output, 20 out=10, 20 sync, 28 release, 30 output, 30 out=20, 30 sync, 30 release,"
                        + " 40 output, 40 out=30, 40 sync, 40 release");
    }

    /** A is declared before its producer, and still reads what that sends at the same date. */
    @Test
    void allOutputsGoBeforeAllInputs() {
        assertRows(
                """
                signal count;
                actor A on n { period 10 ns; deadline 5 ns; execution 1 ns; do { out = count; } }
                actor Counter on n { period 10 ns; execution 1 ns; do { count = count + 1; } }
                """,
                "",
                26,
                "0 release, 5 output, 5 out=0, 10 release, 15 output, 15 out=1, 20 release, 25 output, 25 out=2");
    }
}
