package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.core.io.TextFiles;

/** Executes the observers of latency requirements, which must fail just below a latency and hold from it on. */
@Tag("slow")
class LatencyObserverTest {
    private static final int SHARE_OF_PROGRAMS = 8;

    /** No agent of these programs waits longer, and a bound this large stands for any bound. */
    private static final int LONGEST_WAIT = 40;

    /** The programs count in steps of 10 ms, which keeps their automata quick to execute. */
    private static final String PAIR =
            """
            source ms tick 1 ms; clock slow = 10 * ms;
            temporal int raw with %s; temporal int x with %s; temporal int y with %s; temporal int alive with ms;
            agent A %s { consult 0 $ raw; display x : all; display alive : all;
              body start { alive = 1; x = $[0]raw; advance 1 with ms; } }
            agent B %s { consult 0 $ x; %s display y : all; %s }
            """;

    private static final String COPY = "body start { y = $[0]x; advance 1 with ms; }";
    private static final Map<String, String> PROGRAMS = Map.of(
            "gnc",
            pair(
                    "ms ms ms",
                    "",
                    "(starttime 1 with slow)",
                    "body start { y = $[0]x; advance 3 with ms; advance 1 with slow; }"),
            "kept",
            pair(
                    "ms ms ms",
                    "",
                    "",
                    "body start { int v = $[0]x; advance 1 with ms; v = v * 1; advance 1 with ms;"
                            + " v = v + 0; advance 1 with ms; y = v; advance 1 with ms; }"),
            "late",
            pair("ms ms ms", "(starttime 10 with ms)", "", COPY),
            "flag",
            pair("ms slow ms", "", "", "body start { if ($[0]alive) y = $[0]x; advance 1 with ms; }"),
            "slow",
            pair("ms slow ms", "", "", COPY),
            "ends",
            pair("slow ms slow", "", "", COPY),
            "modes",
            pair(
                    "ms ms ms",
                    "",
                    "",
                    "body start { y = $[0]x; advance 2 with ms; if ($[0]alive) next idle; }"
                            + " body idle { advance 1 with ms; if ($[0]alive) next start; }"));

    @TempDir
    Path folder;

    private static String pair(String sampling, String firstStart, String secondStart, String bodies) {
        String[] clocks = sampling.split(" ");
        String flag = bodies.contains("alive") ? "consult 0 $ alive;" : "";
        return PAIR.formatted(clocks[0], clocks[1], clocks[2], firstStart, secondStart, flag, bodies);
    }

    /** The first program is Figure 8a of RR-9506. Each latency was worked out by hand from its definition. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "gnc; max_reaction(A, B); 14",
                "gnc; max_age(A, B); 11",
                "gnc; max_reaction(raw, x, y); 14",
                "gnc; max_age(raw, x, y); 13",
                "kept; max_reaction(A, B); 9",
                "kept; max_reaction(raw, x, y); 9",
                "kept; max_age(raw, x, y); 8",
                "late; max_reaction(A, B); 12",
                "late; max_reaction(raw, x, y); 12",
                "late; max_age(raw, x, y); 2",
                "slow; max_reaction(raw, x, y); 12",
                "slow; max_age(raw, x, y); 11",
                "ends; max_reaction(A, B); 3",
                "ends; max_reaction(raw, x, y); 20",
                "ends; max_age(raw, x, y); 10"
            })
    void failsJustBelowTheLatency(String program, String measure, int latency) {
        Tools.write(folder, "p.psy", PROGRAMS.get(program));
        assertTight(measure, latency, "", program);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "flag; max_reaction(A, B)",
                "flag; max_reaction(raw, x, y)",
                "flag; max_age(raw, x, y)",
                "modes; max_reaction(raw, x, y)",
                "modes; max_age(A, B)"
            })
    void failsForAChainThatABranchCanCut(String program, String measure) {
        Tools.write(folder, "p.psy", PROGRAMS.get(program));
        assertTrue(canFail(measure, LONGEST_WAIT, ""));
    }

    /** In its body start, B reads every 2 ticks a value that is 1 tick old, and shows it 2 and 3 ticks later. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"max_reaction(raw, x, y); 5", "max_age(raw, x, y); 4", "max_reaction(A, B); 5", "max_age(A, B); 3"
            })
    void ignoresTheRunsThatLeaveItsMode(String measure, int latency) {
        Tools.write(folder, "p.psy", PROGRAMS.get("modes"));
        assertTight(measure, latency, " in B.start", "modes");
    }

    @Test
    void isLeftOutWhereTheFlowIsHidden() {
        Tools.write(
                folder,
                "p.psy",
                "int law(int);\n" + pair("ms ms ms", "", "", "body start { y = law($[0]x); advance 1 with ms; }"));
        String model = TextFiles.read(build("max_reaction(raw, x, y)", LONGEST_WAIT, ""))
                .text();
        assertFalse(model.contains("Violated"), model);
        assertTrue(model.contains("has no observer"), model);
    }

    @Test
    void agreesWithTheAnalysisOnRandomPrograms() {
        int programs = Math.max(2, Tools.PROGRAMS / SHARE_OF_PROGRAMS);
        int checked = 0;
        for (long seed = Tools.SEED; seed < Tools.SEED + programs; seed++) {
            StampProgram program = new StampProgram(seed, 2);
            Path file = program.write(folder, StampProgram.Form.PLAIN);
            String chain = program.chain(seed % 2 == 0);
            String figures = Tools.tactus("analyze", file, "--chain", chain).out();
            for (Matcher each = Pattern.compile("(max_\\w+)=(\\d+|unbounded)").matcher(figures);
                    each.find();
                    checked++) {
                String measure = each.group(1) + "(" + chain + ")";
                String context = "seed " + seed + ": " + figures + program;
                if (each.group(2).equals("unbounded")) {
                    int seen = StampRun.of(
                                    program,
                                    seed % 2 == 0,
                                    folder.resolve("runs"),
                                    100 * program.coins(),
                                    date -> date / 100)
                            .figure(measure.startsWith("max_age"))
                            .time();
                    int exceeded = seen < 1 ? LONGEST_WAIT : Math.min(seen - 1, LONGEST_WAIT);
                    assertTrue(canFail(measure, exceeded, ""), measure + context);
                } else {
                    assertTight(measure, Integer.parseInt(each.group(2)), "", context);
                }
            }
        }
        assertTrue(checked > programs, "Most programs must get their figures.");
    }

    private void assertTight(String measure, int latency, String mode, String context) {
        assertEquals(
                List.of(true, false),
                List.of(canFail(measure, latency - 1, mode), canFail(measure, latency, mode)),
                measure + " in " + context);
    }

    private boolean canFail(String measure, int bound, String mode) {
        return new UppaalModel(build(measure, bound, mode), 1)
                .canReach("Require1", "Violated", Math.max(bound, LONGEST_WAIT));
    }

    private Path build(String measure, int bound, String mode) {
        Path system = Tools.write(
                folder,
                "s.tsys",
                "import \"p.psy\";\nsystem S { require %s <= %d ms%s; }\n".formatted(measure, bound, mode));
        Path model = folder.resolve("out").resolve("s_system.xml");
        model.toFile().delete();
        Result result = Tools.tactus("build", system, "--target", "uppaal", "-o", model.getParent());
        assertTrue(model.toFile().exists(), result.err());
        return model;
    }
}
