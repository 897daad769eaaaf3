package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.compiler.Settings;
import org.tactus.ide.Snapshot;
import org.tactus.ide.Workspace;

/** The figures for GNC are those of section 8 of RR-9506. */
class HoverTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("tactus.root"), "examples");

    @TempDir
    Path folder;

    private static Snapshot example(String name) {
        return new Workspace(Map.of(), List.of(EXAMPLES), Settings.DEFAULT, () -> false).check(EXAMPLES.resolve(name));
    }

    private static void assertTells(Snapshot snapshot, String at, String... lines) {
        String hover =
                snapshot.hover(snapshot.file().text().indexOf(at)).orElseThrow().text();
        assertTrue(hover.lines().toList().containsAll(List.of(lines)), hover);
    }

    @Test
    void aClockTellsItsAbsoluteTimesEvenWhenAnAgentIsWrong() {
        Sandbox box = new Sandbox(folder)
                .write(
                        "a.psy",
                        """
                source us tick 1 us;
                clock ms = 1000 * us + 7;
                // For the logger.
                clock late = 10 * ms + 3;
                agent A { body start { advance 0 with late; } }""");
        assertTells(
                box.check(),
                "late;",
                "Period: 10000 ticks of us (10 ms)",
                "Offset: 3007 ticks of us (3007 us)",
                "First ticks: 3007, 13007, 23007, 33007, ...",
                "For the logger.");
    }

    @Test
    void anAdvanceTellsItsDurationsAndItsConstraint() {
        Snapshot gnc = example("gnc/gnc.psy");
        assertEquals(
                List.of(
                        "37: lasts 10 ms, constraint 10 ms",
                        "50: lasts 30 ms, constraint 30 ms",
                        "52: lasts 70 ms or 100 ms, constraint 30 ms or 70 ms",
                        "64: lasts 100 ms, constraint 100 ms"),
                gnc.hints().stream()
                        .map(hint -> hint.place().line() + ": " + hint.text())
                        .toList());
        assertTells(gnc, "advance 1 with c100ms", "Possible durations: 70 ms or 100 ms");
        assertTells(gnc, "starttime 1", "The first action starts after 100 ticks of ms (100 ms).");
    }

    @Test
    void anAdvanceAmongTooManyActionsGetsOnlyItsBound() {
        Sandbox box = new Sandbox(folder)
                .write(
                        "a.psy",
                        "source ms; clock a = 999983 * ms; clock b = 999979 * ms;\n"
                                + "agent A { body start { advance 2 with a;\nadvance 1 with b; } }");
        assertEquals("lasts at most 1999966 ticks", box.check().hints().get(0).text());
    }

    @Test
    void aChannelTellsItsEnds() {
        assertTells(
                example("gnc/gnc.psy"),
                "mode = NOMINAL",
                "Writer: Fast",
                "Readers: GNC (depth 1)",
                "Sampled every 10 ms, on c10ms");
        assertTells(example("filter/filter.psy"), "input with", "Writer: none, so it is an input of the application");
        assertTells(example("brakes/include/brakes.psyh"), "SPEEDS = ", "Writer: Wheel", "Readers: Control (depth 1)");
        assertTells(example("brakes/control.psy"), "RELEASE_ABOVE)", "#define RELEASE_ABOVE 20");
    }

    @Test
    void whatTheParserOnlyHalfRecoveredIsStillTold() {
        assertTells(
                new Sandbox(folder)
                        .write("a.psy", "source ms; temporal int x with ms; agent { display x : all; }")
                        .check(),
                "x with",
                "Writer: an agent without a name");
        assertTells(
                new Sandbox(folder)
                        .write("a.argos", "program P { input in; run (in); }")
                        .check(),
                "in;",
                "Emitted by: the environment");
    }

    @Test
    void argosTellsSignalsStatesAndTiming() {
        Snapshot watchdog = example("watchdog/watchdog.argos");
        assertTells(watchdog, "warn, reset", "Emitted by: Dog", "Read by: the environment");
        assertTells(watchdog, "arm, disarm", "Emitted by: the environment", "Read by: Power");
        assertTells(
                watchdog,
                "Worried [",
                "Times out at occurrence 2 of second after the instant of entry.",
                "Worried -> Calm timeout / reset");
        assertTells(watchdog, "timing", "Outputs appear 0.001 s after their reaction.");
        assertEquals(
                "reacts to inputs, at most every 0.01 s, outputs 0.001 s later",
                watchdog.hints().get(0).text());
    }
}
