package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.core.io.TextFiles;

/** The latencies of chains of actors. */
class TaskChainTest {
    @TempDir
    Path folder;

    /** A and B have a period of 10 ms, so a value that B passes on at once has the figures 30 ms and 20 ms. */
    private Path pair(String unit, String more) {
        return Systems.write(
                folder,
                """
                node n; state sensor raw; state sensor other; sensor halt; signal x, y;
                actor A on n { period 10 ms; execution 1 ms; do { x = raw; } }
                actor B on n { period 10 ms; execution 1 ms; %s }
                %s
                """
                        .formatted(unit, more));
    }

    private static void assertFigures(String expected, Path system, String chain) {
        Result result = Tools.tactus("analyze", system, "--chain", chain);
        String figures = result.out().strip().replaceAll("max_\\w+=|ms", "");
        assertEquals(
                expected,
                result.status() == 2 && result.err().contains("--chain: nothing") ? "none" : figures,
                result.toString());
    }

    /** ROSACE, WATERS 2017, WATERS 2019 and brake-by-wire, whose logical execution times are their periods. */
    @ParameterizedTest
    @CsvSource({"10 20 20, 70 50", "100 10 2, 212 210", "33 400 15 15 5, 908 903", "20 30 40 50 60, 360 300"})
    void givesThePublishedFigures(String periods, String figures) {
        String[] each = periods.split(" ");
        String members = IntStream.range(0, each.length)
                .mapToObj(i -> "signal s%d; actor A%d on n { period %s ms; execution 1 us; do { s%1$d = s%2$d; } }"
                        .formatted(i + 1, i, each[i]))
                .collect(Collectors.joining("\n", "node n; state sensor s0;", ""));
        assertFigures(
                figures,
                Systems.write(folder, members),
                IntStream.range(0, each.length).mapToObj(i -> "A" + i).collect(Collectors.joining(",")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "state s; do { s = s + x; y = s; } # 30 20",
                "state s; do { y = s; s = x; } # 40 30",
                "do { if (x > 3) y = 1; } # 30 20",
                "do { if (other) y = x; } # unbounded unbounded",
                "do { y = other && x; } # unbounded unbounded",
                "do { y = other ? x : -x; } # 30 20",
                "state s; do { s = x; y = other; } # none",
                "stop when halt; do { y = x; } # unbounded 30",
                "offset 95 ms; do { y = x; } # 105 25",
                "run Copy(x, y); # 30 20",
                "run Later(x, y); # 40 30",
                "run Relay(x, other, y); # unbounded unbounded"
            })
    void followsWhatAnActorReadsAndWrites(String unit, String figures) {
        Tools.write(folder, "relay.argos", TaskGenerator.RELAY);
        Tools.write(
                folder,
                "copy.argos",
                "program Copy { input a; output b; automaton A { initial state S; S -> S on a / b; } }");
        Tools.write(
                folder,
                "later.argos",
                """
                program Later { input a; output b; automaton A { initial state S; state T;
                  S -> T on a; T -> T on a / b; T -> S on !a / b; } }
                """);
        assertFigures(figures, pair(unit, ""), "A,B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "out[0] = twice(fabs(in[0])) + in[1]; # 30 20",
                "static double s[2]; *out = s[1]; s[1] = s[0]; s[0] = in[0]; # 50 40",
                "if (in[1] > 0) return; out[0] = in[0]; # unbounded unbounded",
                "if (in[0] > 0) return; out[0] = 1; # 30 20",
                "out[0] = in[1]; # none",
                "out[0] = shared; shared = in[0]; # unknown unknown",
                "const double *p = in; out[0] = *p; # unknown unknown"
            })
    void followsAValueThroughC(String body, String figures) {
        Tools.write(
                folder,
                "law.c",
                "#include <math.h>\ndouble shared;\nstatic double twice(double v) { return 2 * v; }\n"
                        + "void law(const double *in, double *out) { " + body + " }\n");
        assertFigures(figures, pair("call law(x, other) -> y;", ""), "A,B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "do { y = x; } # max_reaction(A, B) <= 30 ms # 0 # the reaction time is at most 30 ms",
                "do { y = x; } # max_age(A, B) <= 19 ms # 1 # the data age may be 20 ms",
                "do { if (other) y = x; } # max_age(A, B) <= 1 s # 1 # a branch of B can keep 'x' from reaching 'y'",
                "call law(x) -> y; # max_age(A, B) <= 1 s # 1 # Tactus cannot tell the data age",
                "do { y = x; } # max_age(A, B) <= 1 s in A.m # 1 # only PsyC agents have modes",
                "do { y = x; } # max_age(B, A) <= 1 s # 1 # this is no chain",
                "do { y = x; } # max_age(A, Bee) <= 1 s # 1 # system.name"
            })
    void decidesRequirements(String unit, String requirement, int status, String text) {
        Result result = Tools.tactus("analyze", pair(unit, "require " + requirement + ";"));
        assertTrue(result.status() == status && (result.out() + result.err()).contains(text), result.toString());
    }

    /** The event is read at once, and takes 2 + 3 + 4 ms unless B is still busy. */
    @ParameterizedTest
    @CsvSource({"20, 9 9", "5, unbounded 9"})
    void aMissedEventCutsAChain(int period, String figures) {
        assertFigures(
                figures,
                Systems.write(
                        folder,
                        """
                node a; node b; bus { latency 1 ms to 3 ms; } sensor e { period %d ms; } signal x, y;
                actor A on a when e { execution 2 ms; do { x = e; } }
                actor B on b when x { execution 4 ms; do { y = x; } }
                """
                                .formatted(period)),
                "A,B");
    }

    /** The findings are those of A, B, C, D and the chain. C shares its node with D, and 'go' releases it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "fault F on x { delayed 50 ms; } # ----F",
                "fault F on raw { dropped; } # ----F",
                "fault F on other { stuck at 1; } # -----",
                "fault F on go { inserted 1 every 1 ms; } # --FF-",
                "plant p { state h = 0; der(h) = 1; } connect p.h -> go; fault F on p.h { offset 1; } # --FF-",
                "plant p { state h = 0; der(h) = 1; } connect L: p.h -> raw every 1 ms; fault F on L { dropped; } # ----F"
            })
    void aFindingNamesTheFaultsThatItLeavesOut(String fault, String touched) {
        Path system = pair(
                "do { y = x; }",
                """
                node m; bus { latency 1 ms; } sensor go { period 20 ms; } signal u, v;
                actor C on m when go { execution 1 ms; do { u = go; } }
                actor D on m { period 10 ms; execution 1 ms; do { v = 1; } }
                require max_reaction(A, B) <= 30 ms;
                """
                        + fault);
        assertEquals(
                touched,
                Systems.model(system).findings().stream()
                        .map(finding -> finding.text().startsWith("without the fault F, ") ? "F" : "-")
                        .collect(Collectors.joining()));
        assertEquals(
                touched.endsWith("F"),
                Tools.tactus("analyze", system, "--chain", "A,B").err().contains("without the fault F"));
    }

    /** The dates are worked out by hand, in milliseconds. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "do { y = x; } # max_age # latency 0-20, A 0-10, A reads raw 0-10, A sends x 0-10, B 10-20, B reads x 10-20, B sends y 10-20",
                "do { y = x; } # max_reaction # latency 0-30, A 10-20, A reads raw 10-20, A sends x 10-20, B 20-30",
                "offset 95 ms; do { y = x; } # max_reaction # latency 0-105, A 80-90, A reads raw 80-90, A sends x 80-90, B 95-105",
                "state s; do { y = s; s = x; } # max_age # latency 0-30, A 0-10, A reads raw 0-10, A sends x 0-10, B 10-30",
                "do { if (other) y = x; } # max_age # latency 0-25"
            })
    void aWitnessShowsTheSlowestWay(String unit, String figure, String rows) {
        Path system = pair(unit, "require " + figure + "(A, B) <= 25 ms;");
        String drawn = lastWitnessOf(system);
        assertTrue(drawn.startsWith(rows), drawn);
        Path picture = folder.resolve("w.svg");
        Result result = Tools.tactus("diagram", system, "--witness", 3, "-o", picture);
        assertTrue(
                TextFiles.read(picture).text().contains(unit.contains("if") ? "unbounded" : "shows the bound"),
                result.toString());
    }

    @Test
    void aWitnessAfterAnEventCountsFromTheEvent() {
        Path system = Systems.write(
                folder,
                """
                node a; node b; bus { latency 1 ms to 3 ms; } sensor e { period 20 ms; } signal x, y;
                actor A on a when e { execution 2 ms; do { x = e; } }
                actor B on b when x { execution 4 ms; do { y = x; } }
                require max_reaction(A, B) <= 9 ms;
                """);
        assertEquals(
                "latency 0-9, A 0-2, A reads e 0-2, A sends x 0-2, B 5-9, B reads x 5-9, B sends y 5-9",
                lastWitnessOf(system));
    }

    private static String lastWitnessOf(Path system) {
        return Systems.model(system).findings().get(2).witness().rows().stream()
                .map(row -> row.name() + " " + row.spans().get(0).start() / Systems.MS + "-"
                        + row.spans().get(0).end() / Systems.MS)
                .collect(Collectors.joining(", "));
    }
}
