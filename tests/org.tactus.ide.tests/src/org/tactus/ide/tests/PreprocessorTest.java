package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.psyc.preprocessor.Headers;
import org.tactus.psyc.preprocessor.Preprocessor;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;

/** The reference for expansion and conditions is the C compiler's preprocessor. */
class PreprocessorTest {
    private static final String AGENT = "agent A { body start { advance 1 with c; } }\n";
    private static final int PROGRAMS = Integer.getInteger("tactus.programs");

    @TempDir
    Path folder;

    private static List<String> words(String text) {
        return Scanner.scan(text).stream()
                .filter(token -> !token.isHidden())
                .map(Lexeme::text)
                .toList();
    }

    /** Returns whether the text is valid, which both must agree on too. */
    private boolean agreesWithC(String text) throws Exception {
        SourceFile file = new SourceFile(Files.writeString(folder.resolve("macros.c"), text), text);
        Process c = new ProcessBuilder(
                        "cc", "-E", "-P", "-undef", "-std=gnu99", file.path().toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String expected = new String(c.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Diagnostics diagnostics = new Diagnostics();
        String ours = new Preprocessor(new Headers(List.of(file), List.of(), TextFiles::read), List.of(), diagnostics)
                .run(file)
                .parsed()
                .text();
        assertEquals(c.waitFor() != 0, diagnostics.hasErrors(), text + diagnostics.sorted());
        if (!diagnostics.hasErrors()) {
            assertEquals(words(expected), words(ours), text);
        }
        return !diagnostics.hasErrors();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#define SELF SELF + 1\n#define A B\n#define B A\nSELF A B",
                "#define f(a) a * g\n#define g(a) f(a)\nf(2)(9) f + f\n(3)",
                "#define TEXT(x) #x\n#define DEEP(x) TEXT(x)\n#define N 4\nTEXT(N) DEEP(N) TEXT( a  +\n\"b\\n\" '\"' ) TEXT()",
                "#define J(a, b, c) a ## b ## c\n#define ab 7\nJ(a, b,) J(,,) J(,1,2) J(<,<,=) J(x y, z, w v)",
                "#define V(f, ...) g(f, ## __VA_ARGS__) #__VA_ARGS__\n#define W(all...) [all]\nV(1) V(1, 2, (3, 4)) W(5, 6) W()",
                "#define MINUS -\n#define NONE\n-MINUS-NONE-1 MINUS=",
                "#define LONG(x) \\\r\n  x /* a\n b */ + \\\n x // c\nLONG(1)",
                "#if 0\n don't \"\n#nonsense\n#if 1/0\n#endif\n#elif defined X || !defined(Y)\nyes\n#else\nno\n#endif",
                "#define X 1\n#undef X\n#ifndef X\nX\n#endif\n#if -1 < 0u || 'a' != 97 || 0xffffffff < -1\nno\n#endif"
            })
    void macrosExpandAsInC(String text) throws Exception {
        assertTrue(agreesWithC(text + "\n"));
    }

    @Test
    void randomMacrosAndConditionsAgreeWithC() throws Exception {
        int valid = 0;
        for (int i = 0; i < 3 * PROGRAMS; i++) {
            Random random = new Random(Long.getLong("tactus.seed") + i);
            String text = "#define A " + soup(random, "x", 2) + "\n#define B " + soup(random, "y", 2)
                    + "\n#define F(p) " + soup(random, "p", 2)
                    + "\n#define G(p, q) q " + soup(random, random.nextBoolean() ? "k ## p" : "p", 2) + "\n"
                    + soup(random, "z", 3)
                    + "\n#if " + formula(random, 4) + "\nyes\n#endif\n";
            valid += agreesWithC(text) ? 1 : 0;
        }
        assertTrue(valid > PROGRAMS);
    }

    private static String soup(Random random, String word, int depth) {
        String inner = depth == 0 ? word : soup(random, word, depth - 1);
        return switch (random.nextInt(depth == 0 ? 4 : 8)) {
            case 0 -> "A";
            case 1 -> "B " + inner;
            case 2 -> inner + " F";
            case 3 -> word;
            case 4 -> "F(" + inner + ")";
            case 5 -> "G(" + inner + ", " + soup(random, word, depth - 1) + ")";
            case 6 -> "(" + inner + ")";
            default -> inner + " " + soup(random, word, depth - 1);
        };
    }

    private static String formula(Random random, int depth) {
        Function<String, String> any = list -> list.split(" ")[random.nextInt(list.split(" ").length)];
        if (depth == 0) {
            return any.apply("0 1 2 7u 0x10 -3 ~0 defined(A) unknown 010");
        }
        return switch (random.nextInt(5)) {
            case 0 -> any.apply("! - ~") + "(" + formula(random, depth - 1) + ")";
            case 1 -> "(" + formula(random, depth - 1) + " ? " + formula(random, depth - 1) + " : " + formula(random, 0)
                    + ")";
            case 2 -> "((" + formula(random, depth - 1) + ") " + any.apply("<< >> / %") + " 3)";
            default -> formula(random, depth - 1) + " " + any.apply("+ - * < >= == != & | ^ && ||") + " "
                    + formula(random, depth - 1);
        };
    }

    @Test
    void placesLeadThroughIncludesAndMacros() {
        Sandbox box = new Sandbox(folder)
                .write(
                        "inc/app.psyh",
                        "source ms;\n#define READ $[0]x\n#define TWICE(e) \\\n ((e) + (e))\ntemporal int x with ms;\ntemporal int y with mss;\n")
                .write(
                        "main.psy",
                        "#include \"inc/app.psyh\"\nagent A { body start {\n  int n = READ;\n  n = TWICE(\n    $[0]z);\n  TWICE(n); advance 0 with ms; } }");
        assertEquals(
                List.of(
                        "inc/app.psyh:6:21 mss psyc.name.unknown",
                        "main.psy:3:11 READ psyc.temporal.access",
                        "main.psy:5:9 z psyc.name.unknown",
                        "main.psy:6:21 0 psyc.advance.count"),
                box.problems());
        assertTrue(box.check().diagnostics().get(0).message().endsWith("(from macro 'READ', written at app.psyh:2)"));
    }

    @Test
    void aSyntaxErrorInAHeaderShowsThereAndAtTheInclude() {
        Sandbox box = new Sandbox(folder)
                .write("a.psyh", "source ms;\nclock c = 2 * ms\n")
                .write("main.psy", "\n#include <a.psyh>\n" + AGENT);
        assertEquals(List.of("a.psyh:2:15 ms psyc.syntax"), box.problems());
        assertEquals(
                "main.psy:2:1 #include <a.psyh>",
                box.show(box.check().diagnostics().get(0).place()));
    }

    @Test
    void filesShareWhatAHeaderDeclaresButNotTheirMacros() {
        Sandbox box = new Sandbox(folder)
                .write("a.psyh", "source ms; clock c = N * ms; // no line end")
                .write("one.psy", "#define N 2\n#define MINE\n#include \"a.psyh\"\n" + AGENT)
                .write(
                        "two.psy",
                        "#ifdef MINE\n#error leaked\n#endif\n#define N 2\n#include \"a.psyh\"\n"
                                + AGENT.replace("A", "B"));
        assertEquals(List.of(), box.problems());
        box.write("two.psy", box.read("two.psy").replace("N 2", "N 3"));
        assertEquals(List.of("a.psyh:1:18 c psyc.include.differs"), box.problems());
    }

    @Test
    void onlyACycleWithoutGuardsIsAnError() {
        Sandbox box = new Sandbox(folder)
                .write("a.psyh", "#include \"b.psyh\"\nsource ms;\n")
                .write("b.psyh", "clock c = ms;\n#include \"a.psyh\"\n#include \"a.psyh\"\n")
                .write("main.psy", "\n^^#include \"a.psyh\"\n" + AGENT);
        assertEquals(List.of("b.psyh:2:1 #include \"a.psyh\" psyc.include.cycle"), box.problems());
        assertTrue(box.check().programDiagnostics().get(0).message().contains("a.psyh -> b.psyh -> a.psyh"));
        box.write("a.psyh", "#ifndef A\n#define A A\n" + box.read("a.psyh") + "#endif\n");
        assertEquals(List.of(), box.problems());
    }

    @Test
    void aHostHeaderGivesTheMacrosThatAreSure() {
        Sandbox box = new Sandbox(folder)
                .write(
                        "config.h",
                        "#ifndef CONFIG_H\n#define CONFIG_H\n#define BASE 5\n#define PERIOD (2 * BASE)\n"
                                + "#define LOG(x) __extension__({ x; })\n#ifdef __arm__\n#define FAST 1\n#endif\nint f(void) { return 1; }\n#endif\n")
                .write(
                        "main.psy",
                        "#include \"config.h\"\n#ifdef LOG\nsource ms; clock ^^c = PERIOD * ms;\n#endif\n"
                                + AGENT.replace("advance", "LOG(1); advance"));
        assertEquals(List.of(), box.problems());
        assertTrue(box.check().hover(box.offset).orElseThrow().text().contains("Period: 10 ticks"));
        box.write("main.psy", box.read("main.psy").replace("ifdef LOG", "if FAST"));
        assertEquals(List.of("main.psy:2:1 #if FAST psyc.directive"), box.problems());
    }

    static Stream<String> bombs() {
        return Stream.of(
                IntStream.range(0, 60)
                                .mapToObj(i -> "#define M" + i + " M" + (i + 1) + " M" + (i + 1) + "\n")
                                .collect(Collectors.joining())
                        + "M0",
                "#define J(a) a ## a\n#define D(a) J(a)\n" + "D(".repeat(60) + "x" + ")".repeat(60),
                "#define I(a) a\n" + "I(".repeat(50_000) + ")".repeat(50_000),
                "#if " + "(".repeat(50_000) + "\n#endif");
    }

    @ParameterizedTest
    @MethodSource("bombs")
    void whatGrowsWithoutBoundIsRefused(String text) {
        assertEquals(
                List.of("input.limit"),
                Programs.check(false, text).diagnostics().stream()
                        .map(Diagnostic::code)
                        .toList());
    }
}
