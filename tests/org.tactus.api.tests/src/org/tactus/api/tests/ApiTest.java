package org.tactus.api.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.api.Issue;
import org.tactus.api.Tactus;
import org.tactus.api.TraceEvent;

/** The public Java API and the extension point, from a plug-in that uses nothing else. */
class ApiTest {
    private static final String COUNTER =
            """
            source ms tick 1 ms; temporal int n with ms;
            agent Counter { display n : all; body start { n++; advance STEP with ms; } }
            """;

    @TempDir
    Path folder;

    private List<Path> project(String program, String settings) throws IOException {
        Files.writeString(folder.resolve("p.psy"), program);
        Files.writeString(folder.resolve("tactus.settings"), settings);
        return List.of(folder);
    }

    private static List<String> summary(List<Issue> issues) {
        return issues.stream()
                .map(issue -> (issue.isError() ? "error " : "warning ") + issue.code() + " "
                        + issue.file().getFileName() + ":" + issue.line())
                .toList();
    }

    @Test
    void checkFollowsTheSettingsAndGivesEachIssueItsPlace() throws IOException {
        assertEquals(List.of(), Tactus.check(project(COUNTER, "define = STEP=2")));
        assertEquals(
                List.of("error psyc.advance.count p.psy:2"),
                summary(Tactus.check(project(COUNTER, "define = STEP=0"))));
        assertEquals(
                List.of("error input.unreadable gone.psy:1"),
                summary(Tactus.check(List.of(folder.resolve("gone.psy")))));
    }

    @Test
    void generateWritesWhereTheSettingsOrTheCallerSay() throws IOException {
        List<Path> paths = project(COUNTER, "define = STEP=2\noutput = made");
        assertEquals(List.of(), Tactus.generate(paths, Set.of()));
        assertTrue(Files.exists(folder.resolve("made/p_psy.c")) && Files.exists(folder.resolve("made/p.xml")));
        assertEquals(List.of(), Tactus.generate(paths, Set.of("esterel"), folder.resolve("other")));
        assertTrue(Files.exists(folder.resolve("other/p.strl")));
        assertThrows(IllegalArgumentException.class, () -> Tactus.generate(paths, Set.of("cobol")));
    }

    @Test
    void simulateRunsTheCAndKeepsItsOutputOutOfTheEvents() throws IOException {
        List<Path> paths = project("int twice(int); " + COUNTER.replace("n++", "n = twice(n + 1)"), "define = STEP=2");
        Files.writeString(
                folder.resolve("twice.c"),
                "#include <stdio.h>\nint twice(int x) { printf(\"%d;\", x); return 2 * x; }");
        List<String> samples = new ArrayList<>();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream err = System.err;
        System.setErr(new PrintStream(printed));
        try {
            assertEquals(List.of(), Tactus.simulate(paths, "5ms", null, event -> samples.add(event.value())));
        } finally {
            System.setErr(err);
        }
        assertEquals(List.of("0", "2", "2", "4", "6", "6"), samples);
        assertEquals("1;3;7;", printed.toString());
    }

    @Test
    void simulateGivesTheEventsUpToAFault() throws IOException {
        List<TraceEvent> events = new ArrayList<>();
        List<Path> paths = project(COUNTER.replace("n++", "n += 4 / (1 - n / 4)"), "define = STEP=2");
        assertEquals(List.of("error sim.fault p.psy:2"), summary(Tactus.simulate(paths, "9ms", null, events::add)));
        assertEquals(
                List.of(
                        new TraceEvent(BigDecimal.ZERO, "sample", "n", "0"),
                        new TraceEvent(BigDecimal.ZERO, "action", "Counter", "2"),
                        new TraceEvent(BigDecimal.valueOf(2), "sample", "n", "4")),
                events);
        assertThrows(IllegalArgumentException.class, () -> Tactus.simulate(paths, "soon", null, events::add));
    }

    @Test
    void aPlugInAddsATargetThatOwnsItsFiles() throws IOException {
        List<Path> paths = project(COUNTER, "define = STEP=2\ntargets = c, agents");
        assertEquals(List.of(), Tactus.generate(paths, Set.of()));
        assertEquals("Counter\n", Files.readString(folder.resolve("src-gen/p.agents")));
        Files.move(folder.resolve("p.psy"), folder.resolve("q.psy"));
        Tactus.generate(paths, Set.of("c"));
        assertTrue(Files.exists(folder.resolve("src-gen/p.agents")));
        Tactus.generate(paths, Set.of("agents"));
        assertFalse(Files.exists(folder.resolve("src-gen/p.agents")));
        assertTrue(Files.exists(folder.resolve("src-gen/q.agents")) && Files.exists(folder.resolve("src-gen/q_psy.c")));
    }

    @ParameterizedTest
    @CsvSource({
        "Refused, error generator.failed p.psy:2",
        "Crashing, error generator.failed p.psy:1",
        "Escaping, error generator.failed p.psy:1",
        "Stealing, error generator.failed p.psy:1",
        "Doubtful, warning generator.warning p.psy:2"
    })
    void whatGoesWrongInAGeneratorIsAnIssue(String agent, String issue) throws IOException {
        List<Path> paths = project(COUNTER.replace("Counter", agent), "define = STEP=2");
        assertEquals(List.of(issue), summary(Tactus.generate(paths, Set.of("agents"))));
        assertEquals(issue.startsWith("warning"), Files.exists(folder.resolve("src-gen")));
    }
}
