package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants against their closed forms. */
class PlantTest {
    private static final Path TANKS = Tools.ROOT.resolve("examples/watertank");
    private static final double INFLOW = 0.6;
    private static final double DRAIN = 1.09;

    @TempDir
    Path folder;

    private List<double[]> samples(Path system, String until) throws IOException {
        Path table = folder.resolve("samples.csv");
        Tools.tactus("simulate", system, "--until", until, "--samples", table).output();
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static List<Long> dates(String trace, String events) {
        return trace.lines()
                .filter(row -> row.matches("[\\d.]+,(" + events + "),.*"))
                .map(Systems::dateOf)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tank.tsys", "bonds.tsys"})
    void theTankCrossesItsMarksWhenTheClosedFormDoes(String name) {
        String trace =
                Tools.tactus("simulate", TANKS.resolve(name), "--until", "15s").output();
        List<Long> crossings = dates(trace, "rising|falling");
        List<Long> writes = dates(trace, "write");
        assertEquals(10, crossings.size());
        assertEquals(5_000_000_000L, crossings.get(0));
        double rest = INFLOW / DRAIN;
        double high = 3 / INFLOW;
        for (int i = 0; i < crossings.size(); i += 2) {
            double low = high + 0.05 + Math.log((3 + 0.05 * INFLOW - rest) / (2 - rest)) / DRAIN;
            assertEquals(high, crossings.get(i) / 1e9, 1e-6);
            assertEquals(low, crossings.get(i + 1) / 1e9, 1e-6);
            assertEquals(50 * Systems.MS, writes.get(i) - crossings.get(i));
            assertEquals(10 * Systems.MS, writes.get(i + 1) - crossings.get(i + 1));
            high = low + 0.01 + (3 - rest - (2 - rest) * Math.exp(-0.01 * DRAIN)) / INFLOW;
        }
    }

    @Test
    void bothPlantsGiveTheSameLevels() throws IOException {
        List<double[]> equations = samples(TANKS.resolve("tank.tsys"), "15s");
        List<double[]> bonds = samples(TANKS.resolve("bonds.tsys"), "15s");
        assertEquals(List.of(1500, 1500), List.of(equations.size(), bonds.size()));
        IntStream.range(0, 1500).forEach(i -> assertArrayEquals(equations.get(i), bonds.get(i), 1e-8));
    }

    /** The first peak is the mark, and what flows in until the valve opens. */
    @ParameterizedTest
    @CsvSource({"tank.tsys, 5.05", "periodic.tsys, 5.55", "psyc.tsys, 5.04", "argos.tsys, 5.02"})
    void eachControllerOvershootsByItsDelay(String name, double opens) throws IOException {
        assertEquals(
                INFLOW * opens,
                samples(TANKS.resolve(name), "6s").stream()
                        .mapToDouble(row -> row[2])
                        .max()
                        .orElseThrow(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tank", "periodic"})
    void theManualShowsThePlots(String name) throws IOException {
        Tools.tactus("diagram", TANKS.resolve(name + ".tsys"), "--kind", "timeline", "-o", folder.resolve("t.svg"))
                .output();
        assertEquals(
                Files.readString(folder.resolve("t.svg")),
                Files.readString(Tools.ROOT.resolve("docs/timeline-" + name + ".svg")));
    }

    private void matches(String members, double tolerance, DoubleUnaryOperator closedForm) throws IOException {
        List<double[]> rows = samples(Systems.write(folder, members), "5s");
        assertEquals(500, rows.size());
        rows.forEach(
                row -> assertEquals(closedForm.applyAsDouble(row[0]), row[1], tolerance, members + " at " + row[0]));
    }

    /** R = 2, L = 0.5 and C = 0.05, so the damping is 2 and the ringing 6. No direction of a bond may matter. */
    @ParameterizedTest
    @ValueSource(strings = {"bond j -> r; bond j -> l; bond j -> c;", "bond r -> j; bond l -> j; bond j -> c;"})
    void anRlcCircuitRings(String bonds) throws IOException {
        matches(
                "plant P { element u = Se(10), j = J1, r = R(2), l = I(0.5), c = C(0.05); bond u -> j; " + bonds
                        + " output v = effort(c); }",
                1e-8,
                t -> 10 * (1 - Math.exp(-2 * t) * (Math.cos(6 * t) + Math.sin(6 * t) / 3)));
    }

    @ParameterizedTest
    @CsvSource({"'', 1e-8", "method dopri54;, 1e-7", "method rk4; step 1 ms;, 1e-8", "method euler; step 100 us;, 5e-3"
    })
    void aMassSwingsOnItsSpring(String solver, double tolerance) throws IOException {
        matches(
                "solver { " + solver
                        + " } plant P { parameter m = 2, k = 18; element j = J1, mass = I(m), spring = C(1 / k, k * 0.5);"
                        + " bond j -> mass; bond j -> spring; output x = effort(spring) / k; }",
                tolerance,
                t -> 0.5 * Math.cos(3 * t));
    }

    /** 12 V through 4 ohm and a constant of 2 onto an inertia of 3 behind a gear of 1/2: 3 w' = 4 (12 - 4 w) / 4. */
    @Test
    void aMotorRunsUpThroughAGyratorAndATransformer() throws IOException {
        matches(
                "plant P { element u = Se(12), coil = J1, r = R(4), motor = GY(2), gear = TF(0.5), load = I(3);"
                        + " bond u -> coil -> motor -> gear -> load; bond coil -> r; output w = flow(load); }",
                1e-8,
                t -> 3 * (1 - Math.exp(-4 * t / 3)));
    }

    @Test
    void aSwitchedJunctionHoldsTheCharge() throws IOException {
        matches(
                "plant P { element c = C(1, 8), gate = X1(time() < 1), r = R(1); bond c -> gate -> r; output v = effort(c); }",
                1e-6,
                t -> 8 * Math.exp(-Math.min(t, 1)));
    }

    private String failure(String members) {
        Result result = Tools.tactus("simulate", Systems.write(folder, members), "--until", "10s");
        assertEquals(1, result.status(), result.out());
        return result.err().lines().findFirst().orElseThrow();
    }

    /** x = 1 / (1 - t). */
    @ParameterizedTest
    @ValueSource(strings = {"", "method rk4; step 1 ms;"})
    void aDivergingPlantStopsWithItsDate(String solver) {
        String message = failure("solver { " + solver + " } plant P { state x = 1; der(x) = x * x; }");
        assertTrue(
                message.matches(".*s.tsys:2:\\d+: error: .* (0\\.99\\d*|1|1\\.00\\d*) s.* P.x .*\\[sim.diverges]"),
                message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plant P { actuator u = 1; state x = -2; der(x) = u; } node n; thread A on n when rising(P.x, 0) { P.u = -1; } thread B on n when falling(P.x, 0) { P.u = 1; }",
                "plant P { actuator u; } node n; thread A on n when rising(P.u, 1) { P.u = 0; duration(0 s); P.u = 0; } thread B on n when falling(P.u, 0) { P.u = 1; } thread C on n at 2 s { P.u = 1; }",
                "node n; thread A on n at 2 s { while (true) {} }",
                "plant P { state x = -2; der(x) = x < 0 ? 1 : -1; }"
            })
    void zenoBehaviourStopsWithItsDate(String members) {
        String message = failure(members);
        assertTrue(message.matches(".* (2|2\\.\\d+) s.*\\[sim.zeno]"), message);
    }

    @Test
    void samplesReplaceNoFileOfTheUsers() throws IOException {
        Path mine = Tools.write(folder, "inputs.csv", "date,signal,value\n");
        assertTrue(Tools.tactus("simulate", TANKS.resolve("tank.tsys"), "--until", "1s", "--samples", mine)
                .err()
                .contains("[output.conflict]"));
        assertEquals("date,signal,value\n", Files.readString(mine));
    }
}
