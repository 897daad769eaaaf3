package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.core.flow.TimedActionGraph;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;

/** Whatever host macros and functions do to an agent's variables, each run is one that the analyses have foreseen. */
class OpaqueCTest {
    private static final String MACROS =
            """
            #define SET(word, n) ((word) |= 1 << (n))
            #define CLEAR(word) do { (word) = 0; } while (0)
            #define SAME(word) (word)
            #define BUMP_B (b++)
            #define KEEP(word) (kept = &(word))
            #define MAYBE(word) ((word) > 1 ? (word)-- : 0)
            #define IGNORE(value) ((void)0)
            """;
    private static final String FUNCTIONS =
            """
            static int *kept;
            static inline void poke(void) { if (kept) *kept += 1; }
            static inline void drop(void) { kept = 0; }
            """;
    private static final List<String> STEPS = List.of(
            "SET(%s, 1);",
            "CLEAR(%s);",
            "SAME(%s) = 3;",
            "SAME(%s)++;",
            "(void)BUMP_B;",
            "KEEP(%s);",
            "poke();",
            "MAYBE(%s);",
            "IGNORE(%s = 5);",
            "%s = 0;",
            "%s = 1;");
    private static final String OVERLOADED =
            """
            #include "bits.h"
            source ms tick 1 ms;
            temporal int alarm with ms;
            agent A { consult 0 $ alarm; body start { %s } }
            """;
    private static final int AGENTS = 40;

    @TempDir
    Path folder;

    /** Writes a header where Tactus reads it, where it reads another branch than the compiler, or out of its sight. */
    private void header(String way, String macros) {
        String harmless = macros.replaceAll("(?m)^(#define \\w+(\\([^)]*\\))?) .*$", "$1 (*(int[1]){ 0 })");
        String text =
                way.equals("uncertain") ? "#ifdef ON_TARGET\n" + macros + "#else\n" + harmless + "#endif\n" : macros;
        Tools.write(folder.resolve(way.equals("missing") ? "sdk" : "app"), "bits.h", text);
    }

    private static String agent(int number, Random random) {
        StringBuilder text = new StringBuilder("agent A" + number + " { global { int c; } body start {\n");
        text.append("int a = 0; int b = 1; c = 0; drop();\n");
        for (int i = random.nextInt(5); i >= 0; i--) {
            text.append(STEPS.get(random.nextInt(STEPS.size())).formatted("abc".charAt(random.nextInt(3))));
        }
        text.append("\nc = " + List.of("a", "b", "c").get(random.nextInt(3)) + "; (void)a; (void)b;\n");
        return text + "switch (c) { case 0: advance 1 with ms; break; case 1: advance 2 with ms; break;\n"
                + "case 2: advance 3 with ms; break; default: advance 4 with ms; } } }\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"read", "uncertain", "missing"})
    void eachRunIsForeseen(String way) {
        Random random = Tools.random(Tools.SEED);
        header(way, MACROS);
        Tools.write(folder.resolve("app"), "kept.h", FUNCTIONS);
        String agents =
                IntStream.range(0, AGENTS).mapToObj(i -> agent(i, random)).collect(Collectors.joining());
        // The variables a and b are on the stack only in a block without an advance.
        String text = "#include \"kept.h\"\n#include \"bits.h\"\nsource ms;\n"
                + agents.replace("int a = 0;", "{ int a = 0;").replace("(void)b;", "(void)b; }");
        Path program = Tools.write(folder.resolve("app"), "a.psy", text);
        Result run = Tools.tactusWithFlags("-O0 -DON_TARGET -I" + folder.resolve("sdk"), "run", program, "--until", 1);
        Application application = (Application) new Pipeline(Settings.DEFAULT)
                .check(new ApplicationFiles(List.of(program)))
                .program()
                .orElseThrow();
        int decided = 0;
        for (Agent agent : application.agents()) {
            List<String> foreseen = new TimedActionGraph(agent)
                    .first().moves().stream()
                            .map(move -> "0=" + move.duration())
                            .toList();
            assertTrue(foreseen.containsAll(run.rowsOf(agent.name())), agent.name() + " of\n" + text);
            decided += foreseen.size() == 1 ? 1 : 0;
        }
        assertTrue(decided > 0, "the analysis has given up on every agent");
    }

    private Result analyzed(String body) {
        Tools.write(folder.resolve("app"), "a.psy", OVERLOADED.formatted(body));
        return Tools.tactus(
                "analyze",
                Tools.write(
                        folder.resolve("app"),
                        "s.tsys",
                        "import \"a.psy\";\nsystem S { node n; agent A on n { budget 5 ms; } }\n"));
    }

    private void assertOverloaded(String body) {
        String messages = analyzed(body).err();
        assertTrue(messages.contains("system.schedule.overload"), body + "\n" + messages);
    }

    @ParameterizedTest
    @ValueSource(strings = {"read", "uncertain", "missing"})
    void aMacroThatAssignsProvesNoSchedule(String way) {
        header(way, MACROS);
        assertOverloaded(
                "int flags = 0; if ($[0]alarm) SET(flags, 2); if (flags) advance 1 with ms; else advance 10 with ms;");
        analyzed("int flags = 0; int other = 0; SET(other, 2); if (flags) advance 1 with ms; else advance 10 with ms;")
                .output();
    }

    @Test
    void noVerdictRestsOnTheSizeOfAHostType() {
        header("read", "typedef unsigned long word;\nenum mode { OFF };\nstruct link { struct link *next; };\n");
        String branch = " advance 10 with ms; else advance 1 with ms;";
        assertOverloaded("if (sizeof(word) == 8)" + branch);
        assertOverloaded("if (sizeof(enum mode) == 4)" + branch);
        assertOverloaded("const int size = sizeof(struct link); if (size == 8)" + branch);
        assertOverloaded("word w = 4294967295u; w++; if (w)" + branch);
        assertOverloaded("word w = 0; if (sizeof(w + 1) == 8)" + branch);
        assertOverloaded("if ((word)4294967296)" + branch);
        analyzed("if (sizeof(uint64_t) == 8)" + branch).output();
    }

    @ParameterizedTest
    @ValueSource(strings = {"read", "missing"})
    void aStallThatOnlyAMacroCouldCauseIsAWarning(String way) {
        header(way, MACROS);
        for (String body : List.of(
                "int go = 1; SET(go, $[0]alarm); if (go) advance 5 with ms;",
                "int bad = 0; SET(bad, $[0]alarm); if (bad) { next start; for (;;) {} } advance 5 with ms;",
                "int bad = 0; SET(bad, $[0]alarm); if (bad) { advance 6 with ms; for (;;) {} } advance 5 with ms;")) {
            Result result = analyzed(body);
            assertEquals(0, result.status(), result.err());
            assertTrue(result.err().contains("psyc.advance.uncertain"), result.err());
            Tools.tactus("build", folder.resolve("app/s.tsys"), "--target", "c,uppaal,posix")
                    .output();
            assertOverloaded(body.replace("advance 5", "advance 4"));
        }
        assertTrue(analyzed("int go = 0; if (go) advance 5 with ms; SET(go, 1);")
                .err()
                .contains("psyc.advance.missing"));
    }

    @Test
    void aMacroFindsTheVariablesThatItNames() {
        header("read", "#define TALLY(n) (total += (n) + kept++ + action)\n#define SHOW() (y = total)\n");
        Path program = Tools.write(
                folder.resolve("app"),
                "a.psy",
                """
                #include "bits.h"
                source ms;
                temporal int y = 0 with ms;
                agent A { display y : all; global { int total = 1; } body start {
                  int kept = 10;
                  { int action = 100; { int action = 200; TALLY(total); } TALLY(0); }
                  advance 1 with ms;
                  if (SHOW() > 0) y += kept;
                  advance 1 with ms; } }
                """);
        assertEquals(
                List.of("0=0", "2=" + (1 + 1 + 10 + 200 + 11 + 100 + 12)),
                Tools.agreed(program, "--until", 3).rowsOf("y"));
    }
}
