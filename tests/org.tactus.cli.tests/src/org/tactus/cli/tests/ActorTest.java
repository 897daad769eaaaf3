package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Finding;
import org.tactus.core.system.Task;

@Tag("slow")
class ActorTest {
    private static final Path EXAMPLE = Tools.ROOT.resolve("examples/transaction");
    private static final int SHARE_OF_PROGRAMS = 10;

    @TempDir
    Path folder;

    private static Set<Long> phasesOf(String file, String row) {
        return Tools.tactus("simulate", EXAMPLE.resolve(file), "--until", "10s")
                .output()
                .lines()
                .filter(line -> line.contains(row))
                .map(line -> Systems.dateOf(line) % (100 * Systems.MS))
                .collect(Collectors.toSet());
    }

    @Test
    void theDeadlineTakesTheJitterAway() {
        assertEquals(Set.of(90 * Systems.MS), phasesOf("transaction.tsys", ",send,drive,"));
        assertEquals(100, phasesOf("transaction.tsys", ",finish,Actuator,").size());
        assertEquals(phasesOf("transaction.tsys", ",finish,Actuator,"), phasesOf("jitter.tsys", ",send,drive,"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"transaction", "jitter"})
    void theManualShowsTodaysTimeline(String name) throws IOException {
        assertEquals(
                Tools.tactus("diagram", EXAMPLE.resolve(name + ".tsys"), "--kind", "timeline")
                        .output(),
                Files.readString(Tools.ROOT.resolve("docs/timeline-" + name + ".svg")));
    }

    /** The task set of Burns and Wellings, Real-Time Systems and Programming Languages, whose responses are 3, 6 and 20. */
    @ParameterizedTest
    @CsvSource({"20 ms, 0, 'within 20 ms, and has 20 ms'", "19999999 ns, 1, may respond after 20 ms"})
    void givesTheTextbookResponses(String deadline, int status, String last) {
        Result result = Tools.tactus(
                "analyze",
                Systems.write(
                        folder,
                        """
                node n;
                actor A on n { period 7 ms; execution 3 ms; priority 3; do {} }
                actor B on n { period 12 ms; execution 3 ms; priority 2; do {} }
                actor C on n { period 20 ms; execution 5 ms; priority 1; deadline %s; do {} }
                """
                                .formatted(deadline)));
        assertTrue(
                result.status() == status && result.out().matches("(?s).*within 3 ms.*within 6 ms.*" + last + ".*"),
                result.toString());
    }

    private Path write(TaskGenerator tasks) {
        Tools.write(folder, "relay.argos", TaskGenerator.RELAY);
        return Systems.write(folder, tasks.members());
    }

    @Test
    void noSimulatedResponseExceedsTheAnalysedOne() {
        int tight = 0;
        Set<Boolean> verdicts = new HashSet<>();
        for (int i = 0; i < 5 * Tools.PROGRAMS; i++) {
            TaskGenerator tasks = new TaskGenerator(Tools.SEED + i, true);
            Path system = write(tasks);
            SystemModel model = Systems.model(system);
            String trace = Systems.trace("simulate", system, 20 * TaskGenerator.UNTIL, tasks.inputs);
            for (Task task : model.tasks().tasks()) {
                long longest = longestResponse(trace, task.name());
                long bound = model.tasks().bounds().responses().get(task.index());
                assertTrue(
                        longest <= bound, () -> task + " takes " + longest + " of " + bound + "\n" + tasks.members());
                tight += longest == bound && bound > task.worst() ? 1 : 0;
            }
            boolean holds = model.findings().stream().allMatch(Finding::holds);
            verdicts.add(holds);
            assertFalse(holds && trace.matches("(?s).*,(lasting|overwritten),.*"), tasks.members());
            assertFalse(holds && trace.contains(",violation,") && !trace.contains(",missed,"), tasks.members());
        }
        assertTrue(tight > 0 && verdicts.size() == 2, tight + " " + verdicts);
    }

    private static long longestResponse(String trace, String task) {
        long longest = 0;
        long released = 0;
        for (String row :
                trace.lines().filter(line -> line.endsWith("," + task + ",")).toList()) {
            released = row.contains(",release,") || row.contains(",begin,") ? Systems.dateOf(row) : released;
            longest = row.contains(",finish,") ? Math.max(longest, Systems.dateOf(row) - released) : longest;
        }
        return longest;
    }

    static LongStream seeds() {
        return LongStream.range(Tools.SEED, Tools.SEED + Tools.PROGRAMS / SHARE_OF_PROGRAMS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCAndTheTimedAutomataAgree(long seed) {
        TaskGenerator all = new TaskGenerator(seed, true);
        Systems.agreed(write(all), TaskGenerator.UNTIL, all.inputs);
        TaskGenerator actors = new TaskGenerator(seed, false);
        Path system = write(actors);
        assertTrue(
                Systems.automataAccept(
                        system,
                        Systems.trace("simulate", system, TaskGenerator.UNTIL / 2, actors.inputs),
                        TaskGenerator.UNTIL / 2),
                actors.members());
    }

    /** The chain takes up to 2 + 1 + 2. */
    @ParameterizedTest
    @CsvSource({"5, 0", "4, 1"})
    void theAutomataCanViolateExactlyWhatTheAnalysisRefuses(int deadline, int status) {
        Path system = Systems.write(
                folder,
                """
                node a; node b; bus { latency 1 ms; } signal x;
                transaction T: First -> Last { period 6 ms; deadline %d ms; }
                actor First on a { execution 1 ms to 2 ms; do { x = 1; } }
                actor Last on b when x { execution 1 ms to 2 ms; do {} }
                """
                        .formatted(deadline));
        assertEquals(
                status,
                Tools.tactus("build", system, "--target", "uppaal", "-o", folder)
                        .status());
        assertEquals(status == 1, new UppaalModel(folder.resolve("s_system.xml"), 1).canReach("Last", "Violation", 6));
    }

    @Test
    void computesAsCDoes() {
        List<String> cases = List.of(
                "1 + 2 * 3 - 4 / 8 = 6.5",
                "-7 % 3 = -1",
                "1 < 2 == 1 = 1",
                "0 || 2 && !0 = 1",
                "0 ? 1 : 0 ? 2 : 3 = 3",
                "1 / 0 = inf",
                "sqrt(-1) = nan",
                "floor(-0.5) + abs(-2) = 1",
                "min(2, 1e-7) = 1e-07",
                "max(-0, 0) = -0",
                "0.1 + 0.2 = 0.30000000000000004",
                "(2 >= 2) + (2 > 2) + (1 != 1) + (1 <= 1) + true - false = 3",
                "- -x0 = 6.5");
        List<String> names =
                IntStream.range(0, cases.size()).mapToObj(i -> "x" + i).toList();
        String body = IntStream.range(0, cases.size())
                .mapToObj(i -> "x" + i + " = " + cases.get(i).replaceFirst(" = \\S+$", ";"))
                .collect(Collectors.joining("\n"));
        String trace = Systems.agreed(
                Systems.write(
                        folder,
                        "node n; signal " + String.join(", ", names)
                                + "; actor A on n { period 2 ns; execution 1 ns; do { if (0) {} else if (1) {" + body
                                + "} } }"),
                3,
                "");
        assertEquals(
                cases.stream().map(each -> each.replaceFirst(".* = ", "")).toList(),
                trace.lines()
                        .filter(row -> row.contains(",send,"))
                        .map(row -> row.split(",")[3])
                        .toList());
    }

    @Test
    void aUnitMayBeCOrArgos() {
        Tools.write(folder, "relay.argos", TaskGenerator.RELAY);
        Tools.write(
                folder,
                "law.c",
                "#include \"s_system.h\"\nvoid law(const double *in, double *out) { out[0] = in[0] * 2; }\n");
        Path system = Systems.write(
                folder,
                """
                node n; sensor x { period 1 ms; } signal y, z;
                actor Law on n when x { execution 1 ms; call law(x) -> y; }
                actor Any on n when y { execution 1 ms; run Relay(y, y, z); }
                """);
        assertEquals(
                "1000000 y=5, 2000000 z=1, 3000000 y=0",
                Systems.rows(Systems.agreed(system, 9_000_000, "0 x 2.5, 2000000 x 0"), "y|z", "send"));
    }

    @Test
    void aFullBusLosesMessagesAlike() {
        String trace = Systems.agreed(
                Systems.write(
                        folder,
                        """
                node a; node b; bus { latency 1030 ns; } signal x;
                actor A on a { period 1 ns; execution 1 ns; do { x = 1; } }
                actor B on b when x { execution 1 ns; do {} }
                """),
                1027,
                "");
        assertEquals("1025 lost b, 1026 lost b", Systems.rows(trace, "x", "lost"));
    }

    @Test
    void writesWaveformsAndRefusesWrongInputs() throws IOException {
        Path vcd = folder.resolve("t.vcd");
        Tools.tactus("simulate", EXAMPLE.resolve("transaction.tsys"), "--until", "0.1", "--vcd", vcd)
                .output();
        assertTrue(Files.readString(vcd).matches("(?s).*#90000000\n[^#]*r7.5 .*"));
        for (String row : List.of("1,drive,2", "1,setpoint,high", "soon,setpoint,2", "0.1ns,setpoint,2")) {
            Result result = Tools.tactus(
                    "simulate",
                    EXAMPLE.resolve("transaction.tsys"),
                    "--until",
                    1,
                    "--inputs",
                    Tools.write(folder, "i.csv", "date,signal,value\n" + row));
            assertTrue(result.status() == 2 && result.err().contains("i.csv:2:"), result.err());
        }
    }
}
