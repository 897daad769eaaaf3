package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.core.io.TextFiles;

/** The timing of actors and controllers, on systems whose figures can be worked out by hand. */
class TaskTimingTest {
    private static final String FORK =
            """
            node a; node b; bus { latency 1 ns to 3 ns; } signal x, y, z;
            transaction T: S -> L, S -> R { period 10 ns; deadline %d ns; }
            actor S on a { execution 1 ns to 2 ns; do { x = 1; } }
            actor L on a when x { execution 1 ns; do { y = x; } }
            actor R on b when x { execution 2 ns; do { z = x; } }
            """;

    @TempDir
    Path folder;

    private Result analyze(String members) {
        return Tools.tactus("analyze", Systems.write(folder, members));
    }

    private static void assertSays(int status, String text, Result result) {
        assertTrue(result.status() == status && (result.out() + result.err()).contains(text), result.toString());
    }

    @Test
    void theActorsOfATransactionDoNotDelayEachOther() {
        assertSays(
                0,
                "takes at most 6 ms, and has 9 ms: S 2 ms + C 2 ms + A 2 ms",
                analyze(
                        """
                node n; signal a, b, c;
                transaction T: S -> C -> A { period 10 ms; deadline 9 ms; }
                actor S on n { execution 2 ms; do { a = 1; } }
                actor C on n when a { execution 2 ms; do { b = a; } }
                actor A on n when b { execution 2 ms; do { c = b; } }
                """));
    }

    /** A runs from 0 to 4 ms and from 10 to 14 ms. */
    @ParameterizedTest
    @CsvSource({"4, 0, within 5 ms", "5, 0, within 5 ms", "3, 1, after 6 ms", "6, 1, after 9 ms"})
    void offsetsKeepTasksApart(int offset, int status, String response) {
        assertSays(
                status,
                response,
                analyze(
                        """
                node n;
                actor A on n { period 10 ms; execution 4 ms; priority 1; do {} }
                actor B on n { period 20 ms; offset %d ms; deadline 5 ms; execution 5 ms; do {} }
                """
                                .formatted(offset)));
    }

    /** The interrupt delays the transaction once, though it can strike either actor. */
    @ParameterizedTest
    @CsvSource({"5, 0", "4, 1"})
    void theAutomataKeepTheBoundOfATransaction(int deadline, int status) {
        Path system = Systems.write(
                folder,
                """
                node n; sensor e { period 10 ns; } signal a;
                transaction T: S -> A { period 10 ns; deadline %d ns; }
                actor S on n { execution 1 ns; do { a = 1; } }
                actor A on n when a { execution 1 ns; do {} }
                actor I on n when e { execution 3 ns; priority 1; do {} }
                """
                        .formatted(deadline));
        assertEquals(
                status,
                Tools.tactus("build", system, "--target", "uppaal", "-o", folder)
                        .status());
        assertEquals(status == 1, new UppaalModel(folder.resolve("s_system.xml"), 1).canReach("A", "Violation", 22));
    }

    @ParameterizedTest
    @CsvSource({"7, 0", "6, 1"})
    void eachPathOfAForkMeetsTheDeadline(int deadline, int status) {
        assertSays(status, "S 2 ns + bus 3 ns + R 2 ns", analyze(FORK.formatted(deadline)));
        Tools.tactus("build", folder.resolve("s.tsys"), "--target", "uppaal", "-o", folder);
        assertEquals(status == 1, new UppaalModel(folder.resolve("s_system.xml"), 1).canReach("R", "Violation", 12));
    }

    @Test
    void theEndsOfAForkSendTogetherWhateverTheBusTakes() {
        Path system = Systems.write(folder, FORK.formatted(7));
        String trace = Systems.trace("simulate", system, 400, "");
        assertTrue(Systems.rows(trace, "y|z", "send").startsWith("7 y=1, 7 z=1, 17 y=1, 17 z=1"), trace);
        List<Long> dates = trace.lines()
                .filter(row -> row.matches(".*,(send|receive),x,.*"))
                .map(Systems::dateOf)
                .toList();
        assertEquals(
                Set.of(1L, 2L, 3L),
                IntStream.range(0, dates.size() / 2)
                        .mapToObj(i -> dates.get(2 * i + 1) - dates.get(2 * i))
                        .collect(Collectors.toSet()));
        assertTrue(Tools.tactus("diagram", system).output().contains("x (1 ns to 3 ns)"));
        Tools.tactus("format", system).output();
        assertTrue(TextFiles.read(system).text().contains("transaction T: S -> L, S -> R {"));
    }

    @Tag("slow")
    @Test
    void theMessagesOfASignalKeepTheirOrder() {
        String trace = Systems.agreed(
                Systems.write(
                        folder,
                        """
                node a; node b; bus { latency 1 ns to 30 ns; } signal x, y;
                actor A on a { period 2 ns; execution 1 ns; do { x = x + 1; } }
                actor B on b when x { execution 1 ns; do { y = x; } }
                """),
                300,
                "");
        List<String> values = trace.lines()
                .filter(row -> row.contains(",send,y,"))
                .map(row -> row.split(",")[3])
                .toList();
        assertTrue(values.size() > 100);
        assertEquals(
                IntStream.rangeClosed(1, values.size())
                        .mapToObj(Integer::toString)
                        .toList(),
                values);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "S -> R | R -> L | a further path starts at",
                "S -> R | L -> R | its 'when' must name",
                "S -> R | S -> L | the transaction of L",
                "1 ns to 3 ns | 3 ns to 1 ns | write the shorter time first",
                "node a; | node a { context_switch 1 ns; } | this does not apply to actors"
            })
    void refusesWhatItCannotHonour(String right, String wrong, String message) {
        assertSays(1, message, analyze(FORK.formatted(7).replace(right, wrong)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5 | c = !c; | period 10 ms; | 1 | not so that least period of 'c' 5 ms >= period 10 ms",
                "10 | c = !c; | period 10 ms; | 0 | least period of 'c' 10 ms >= period 10 ms",
                "5 | c = 1; | period 10 ms; | 0 | controller C holds",
                "5 | c = !c; | resolution 10 ms; | 1 | its edges can be lost"
            })
    void aLevelMustLastUntilItIsSampled(int period, String body, String loop, int status, String text) {
        Tools.write(folder, "relay.argos", TaskGenerator.RELAY);
        assertSays(
                status,
                text,
                analyze(
                        """
                node n; state signal c; signal x; sensor e { period 1 s; }
                actor Finger on n { period %d ms; execution 10 us; priority 2; do { %s } }
                controller C on n { %s execution 2 ms; local p = rising(c); machine X = Relay(p, e, x); }
                """
                                .formatted(period, body, loop)));
    }

    /** The sine rises through 0 every 31.4 ms. */
    @ParameterizedTest
    @CsvSource({"100, 1", "31, 0"})
    void saysWhenAPlantBreaksASensorsPeriod(int period, int warnings) {
        Result result = Tools.tactus(
                "simulate",
                Systems.write(
                        folder,
                        """
                plant P { state x = 0; der(x) = 1; output s = sin(x * 200); }
                node n; sensor e { period %d ms; } connect rising(P.s, 0) -> e;
                actor Isr on n when e { execution 20 ms; do {} }
                """
                                .formatted(period)),
                "--until",
                "0.3");
        assertEquals(
                warnings,
                result.err()
                        .lines()
                        .filter(line -> line.contains("the plant breaks the period of sensor 'e'"))
                        .count(),
                result.err());
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"simulate", "run"})
    void saysWhenTheInputsBreakASensorsPeriod(String command) {
        Path system = Systems.write(
                folder, "node n; sensor e { period 10 ns; } actor A on n when e { execution 1 ns; do {} }");
        Result result = Tools.tactus(
                command, system, "--until", 1, "--inputs", Systems.inputs(folder, "0 e, 10 e, 19 e, 20 e"));
        assertSays(
                0,
                "warning: the inputs file breaks the period of sensor 'e': events come at 0.00000001 s and 0.000000019 s, less than 0.00000001 s apart",
                result);
        assertEquals(
                1,
                result.err()
                        .lines()
                        .filter(line -> line.endsWith("[sim.sensor.period]"))
                        .count());
    }
}
