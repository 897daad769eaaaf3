package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.core.system.Witness;

/** Chains whose figures follow from the definition by hand. */
class ChainFlowTest {
    /** With {@code y = $[0]x}, the reaction time is 20 and the age is 10. Each action of delay adds 10 to both. */
    private static final String ONE_AGENT =
            """
            #include <math.h>
            #include <string.h>
            #include "law.h"
            source ms tick 1 ms; clock c = 10 * ms;
            typedef struct { int a, b; } pair;
            temporal int x with c; temporal int other with c; temporal int y with c; temporal int z with c;
            static int clamp(int v) { if (v > 9) return 9; if (v < 0) return 0; return 5; }
            static int ignore(int v) { return v - v == 0, 1; }
            agent A {
              consult 3 $ x; consult 0 $ other; display y : all; display z : all;
              global { int g, k, line[4]; unsigned n; pair p; int *at = &g; law_t law; }
              body start { CODE advance 1 with c; }
            }
            """;

    private static final String HEADER =
            """
            typedef struct { float gain, sum, last; } law_t;
            #define CLAMP(v, top) ((v) > (top) ? (top) : (v))
            #define SWAP(a, b) do { int t_ = (a); (a) = (b); (b) = t_; } while (0)
            float pid_step(law_t *law, float error);
            void filter(const int *in, int *out);
            int delayed(int v);
            int ring(int v);
            int search(int v);
            int missing(int v);
            void touch(int *v);
            int *somewhere(void);
            """;

    private static final String CODE =
            """
            #include "law.h"
            float pid_step(law_t *law, float error) {
                law->sum += error;
                if (law->sum > 100) law->sum = 100;
                float out = law->gain * error + law->sum + (error - law->last);
                law->last = error;
                return out;
            }
            void filter(const int *in, int *out) { static int past[2]; *out = past[1]; past[1] = past[0]; past[0] = *in; }
            int delayed(int v) { static int last; int old = last; last = v; return old; }
            int ring(int v) {
                static int slots[3], next;
                int old = slots[next];
                slots[next] = v;
                if (++next == 3) next = 0;
                return old;
            }
            int search(int v) { int i; for (i = 0; i < 100; i++) { if (i * i > v) goto found; } i = 0; found: return i; }
            """;

    private static final String PAIR =
            """
            source ms tick 1 ms; clock c10 = 10 * ms; clock c100 = 100 * ms; int coin(void); void act(int v);
            temporal int raw with %s; temporal int x with %s; temporal int y with %s; temporal bool alive with c10;
            agent A %s { consult 0 $ raw; display x : all; display alive : all;
              body start { alive = true; x = $[0]raw; advance 1 with c10; } }
            agent B %s { consult 0 $ x; consult 0 $ alive; display y : all; %s }
            """;

    private static final String MODES = PAIR.formatted(
            "ms",
            "c10",
            "c10",
            "",
            "",
            """
            body start { advance 1 with c10; jump nominal; }
            body nominal { if (coin()) { y = $[0]x; } else { next degraded; } advance 1 with c10; }
            body degraded { if (coin()) { next nominal; } advance 1 with c10; }
            """);

    @TempDir
    Path folder;

    private Result analyze(String program, Object... options) {
        Tools.write(folder, "law.h", HEADER);
        Tools.write(folder, "law.c", CODE);
        return Tools.tactus(
                Stream.concat(Stream.of("analyze", Tools.write(folder, "p.psy", program)), Stream.of(options))
                        .toArray());
    }

    private void assertFigures(String figures, Result result) {
        assertEquals("max_reaction=" + figures.replace(" ", " max_age=") + "\n", result.out(), result.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "y = $[0]x; # 20 10",
                "y += $[1]x; # 30 20",
                "y = g; g = $[0]x; # 30 20",
                "y = z; z = $[0]x; # 30 20",
                "y = p.b; p.b = p.a; p.a = $[0]x; # 40 30",
                "pair q = p; p.a = $[0]x; p.b = q.a; y = q.b; # 40 30",
                "for (int i = 3; i > 0; i--) line[i] = line[i - 1]; line[0] = $[0]x; y = line[3]; # 50 40",
                "memmove(line + 1, line, 3 * sizeof(int)); line[0] = $[0]x; y = line[2]; # 40 30",
                "y = line[k]; line[k] = $[0]x; k = (k + 1) % 4; # 60 50",
                "y = line[n % 4]; line[n++ & 3] = $[0]x; # 60 50",
                "y = $[k]x; k = 2 - k; # 30 30",
                "y = $[$[0]other]x; # 50 40",
                "y = *at; g = $[0]x; # 30 20",
                "if (++k == 5) { k = 0; y = $[0]x; } # 60 50",
                "if ($[0]x > 3) y = 1; # 20 10",
                "switch ($[0]x) { case 1: y = 2; break; default: break; } # 20 10",
                "while (k < $[0]x) { y++; k++; } # 20 10",
                "y = $[0]other ? $[0]x : $[2]x; # 40 30",
                "if ($[0]x) { advance 2 with c; y = 1; } else { advance 2 with c; y = 0; } # 60 50",
                "y = clamp($[0]x); # 20 10",
                "y = CLAMP($[0]x, 3); # 20 10",
                "int v = $[0]x; SWAP(v, g); y = v; # 30 20",
                "y = sqrt(fabs($[0]x)); # 20 10",
                "y = pid_step(&law, $[0]x); # 20 10",
                "int in = $[0]x; filter(&in, &y); # 40 30",
                "y = delayed($[0]x); # 30 20",
                "y = ring($[0]x); # 50 40",
                "y = search($[0]x); # 20 10",
                "y = $[0]x + missing($[0]x); # 20 10",
                "y = ignore($[0]x); # unbounded unbounded",
                "p.a = $[0]x; y = p.b; # unbounded unbounded",
                "if ($[0]other) y = $[0]x; # unbounded unbounded",
                "if ($[0]other) { y = g; g = $[0]x; } else { y = $[0]x; } # 30 unbounded",
                "if ($[0]other) { y = g; } else { y = g = $[0]x; } # unbounded unbounded",
                "y = $[0]other && $[0]x; # unbounded 10",
                "if (k == 0) { k = 1; g = $[0]x; } y = g; # unbounded unbounded"
            })
    void followsReadsAndWrites(String code, String figures) {
        Result result = analyze(ONE_AGENT.replace("CODE", code), "--chain", "x,y");
        assertFigures(figures, result);
        assertEquals(0, result.status(), result.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "y = missing($[0]x); # no code for missing",
                "y = $[0]x; touch(&y); # no code for touch",
                "g = $[0]x; *somewhere() = 0; y = g; # may lead anywhere",
                "line[$[0]other] = $[0]x; y = line[0]; # any element of line"
            })
    void saysWhereItCannotTell(String code, String why) {
        Result result = analyze(ONE_AGENT.replace("CODE", code), "--chain", "x,y");
        assertTrue(result.out().startsWith("max_reaction=unknown") && result.status() == 1, result.toString());
        assertTrue(result.err().contains(why) && result.err().contains("p.psy:12"), result.err());
    }

    @Test
    void staticStateThatTwoAgentsShareHidesTheFlow() {
        String second = "agent B { body start { delayed(0); advance 1 with c; } }";
        Result result = analyze(ONE_AGENT.replace("CODE", "y = delayed($[0]x);") + second, "--chain", "x,y");
        assertTrue(result.status() == 1 && result.err().contains("agent B uses last too"), result.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "ms c10 c10 # 0 # 10 # y = $[0]x; advance 3 with c10; advance 1 with c100; # 140 130 # 140 110",
                "ms c10 c10 # 0 # 0 # int v = $[0]x; advance 1 with c10; v = v * 1; advance 1 with c10; v = v + 0;"
                        + " advance 1 with c10; y = v; advance 1 with c10; # 90 80 # 90 80",
                "ms c10 c10 # 10 # 0 # y = $[0]x; advance 1 with c10; # 120 20 # 120 20",
                "ms c100 c10 # 0 # 0 # if ($[0]alive) y = $[0]x; advance 1 with c10;"
                        + " # unbounded unbounded # unbounded unbounded",
                "ms c100 c10 # 0 # 0 # y = $[0]x; advance 1 with c10; # 120 110 # 120 110",
                "c100 c10 c100 # 0 # 0 # y = $[0]x; advance 1 with c10; # 200 100 # 30 20"
            })
    void countsSamplingStartsAndKeptValues(
            String clocks, int first, int second, String body, String ofVariables, String ofAgents) {
        String[] each = clocks.split(" ");
        String start = "(starttime %d with c10)";
        String program = PAIR.formatted(
                each[0],
                each[1],
                each[2],
                start.formatted(first),
                start.formatted(second),
                "body start { " + body + " }");
        assertFigures(ofVariables, analyze(program, "--chain", "raw,x,y"));
        assertFigures(ofAgents, analyze(program, "--chain", "A,B"));
    }

    @Test
    void eachMemberOfAVariableHasItsOwnStampAndAnAgentMayBeVisitedTwice() {
        String program =
                """
                source ms; clock c = 10 * ms; typedef struct { int now, late; } pair;
                temporal int raw with c; temporal pair x with c; temporal int y with c; temporal int out with c;
                agent A { consult 0 $ raw; consult 0 $ y; display x : all; display out : all;
                  body start { x.late = x.now; x.now = $[0]raw; out = $[0]y; advance 1 with c; } }
                agent B { consult 0 $ x; display y : all; body start { y = $[0]x.late; advance 1 with c; } }
                """;
        assertFigures("20 10", analyze(program, "--chain", "raw,x"));
        assertFigures("40 30", analyze(program, "--chain", "raw,x,y"));
        assertFigures("50 40", analyze(program, "--chain", "raw,x,y,out"));
    }

    @Test
    void aLastAgentWithoutOutputAnswersWhenItUsesTheValue() {
        String program = PAIR.formatted(
                "ms",
                "c10",
                "c10",
                "",
                "",
                "body start { int v = $[0]x; advance 1 with c10; act(v); advance 1 with c10; }");
        assertFigures("50 30", analyze(program.replace("display y : all;", ""), "--chain", "A,B"));
    }

    @Test
    void aModeLimitsTheRuns() {
        Result cut = analyze(MODES, "--chain", "raw,x,y");
        assertFigures("unbounded unbounded", cut);
        assertTrue(cut.err().contains("'coin()' is false"), cut.err());
        assertFigures("30 20", analyze(MODES, "--chain", "raw,x,y", "--in", "B.nominal"));
        assertFigures("unbounded unbounded", analyze(MODES, "--chain", "raw,x,y", "--in", "B.nominal,B.degraded"));
        Result never = analyze(MODES, "--chain", "raw,x,y", "--in", "B.start");
        assertTrue(never.status() == 2 && never.err().contains("no run of B stays in B.start"), never.toString());
    }

    @Test
    void aFindingNamesItsModeAndAModeThatNoRunKeepsIsAnError() {
        String text = "require max_reaction(raw, x, y) <= 30 ms in B.nominal; require max_age(A, B) <= 1 s in B.start;";
        Result result = Tools.tactus("analyze", Systems.write(folder, MODES, text));
        assertTrue(
                result.out()
                        .contains(
                                "in B.nominal holds\n   the reaction can take 30 ms in the runs that stay in B.nominal"),
                result.out());
        assertTrue(
                result.out().contains("in B.start FAILS") && result.err().contains("[system.require.invalid]"),
                result.toString());
    }

    @Test
    void aWitnessMarksEachReadAndWriteAtItsPlace() {
        String program = PAIR.formatted(
                "ms",
                "c10",
                "c10",
                "",
                "",
                "body start { int v = $[0]x; advance 1 with c10; y = v; advance 1 with c10; }");
        List<String> marks = new ArrayList<>();
        Witness witness = Systems.model(Systems.write(folder, program, "require max_reaction(raw, x, y) <= 1 s;"))
                .findings()
                .get(0)
                .witness();
        for (Witness.Row row : witness.rows()) {
            row.spans().stream()
                    .filter(span -> span.isMarked() && row.name().contains(" "))
                    .forEach(span -> marks.add(row.name() + " at " + span.start() / Systems.MS + " in line "
                            + span.place().line()));
        }
        assertEquals(
                List.of(
                        "reads $[0]raw at 30 in line 4",
                        "writes x at 30 in line 4",
                        "reads $[0]x at 40 in line 5",
                        "writes v at 40 in line 5",
                        "writes y at 50 in line 5"),
                marks);
    }
}
