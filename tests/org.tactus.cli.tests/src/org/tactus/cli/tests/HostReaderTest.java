package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Host C and its macros mean in Tactus what they mean to the C compiler in a plain C program. */
class HostReaderTest {
    static final String REPORTER =
            """
            source ms;
            temporal struct { int count, value; } out with ms;
            int report(int *);
            agent A {
              display out : all;
              body start {
                int values[40];
                int count = report(values);
                for (int i = 0; i < count; i++) { out.value = values[i]; out.count++; advance 1 with ms; }
                advance 1000 with ms;
              }
            }
            """;

    @TempDir
    Path folder;

    private List<String> printedBy(String main) {
        Tools.write(folder.resolve("plain"), "main.c", "#include <stdio.h>\n" + main);
        Tools.execute(folder.resolve("plain"), Tools.CC, "-w", "-I..", "main.c").output();
        return Tools.execute(folder.resolve("plain"), "./a.out")
                .output()
                .lines()
                .toList();
    }

    private List<String> published(String command) {
        Result result = Tools.tactusWithFlags("-w -O1", command, folder.resolve("p.psy"), "--until", 100);
        return result.rowsOf("out").stream()
                .skip(1)
                .map(row -> row.replaceAll(".* |}", ""))
                .toList();
    }

    @Test
    void theFormsOfCAreRead() {
        Tools.write(folder, "language.c", Tools.resource("language.c"));
        Tools.write(folder, "p.psy", REPORTER);
        List<String> expected = printedBy(
                """
                #include "language.c"
                int main(void) { int v[40], n = report(v); for (int i = 0; i < n; i++) printf("%d\\n", v[i]); }
                """);
        assertEquals(expected, published("simulate"));
    }

    @Test
    void aMacroInPsycMeansItsText() {
        String[] parts = Tools.resource("macros.txt").split("----");
        Tools.write(folder, "defs.h", parts[0]);
        Tools.write(
                folder,
                "p.psy",
                """
                #include "defs.h"
                source ms;
                temporal struct { int count, value; } out with ms;
                #define OUT(...) do { out.value = (__VA_ARGS__); out.count++; advance 1 with ms; } while (0)
                agent A { display out : all; body start { %s advance 1000 with ms; } }
                """
                        .formatted(parts[1]));
        List<String> expected = printedBy(
                """
                #include "defs.h"
                #define OUT(...) printf("%%d\\n", (int)(__VA_ARGS__))
                int main(void) { %s }
                """
                        .formatted(parts[1]));
        assertEquals(expected, published("simulate"));
        assertEquals(expected, published("run"));
    }

    private List<String> outputs(String before, String statements) {
        Path program = Tools.write(
                folder,
                "p.psy",
                before
                        + """

                source ms; temporal int out with ms; temporal int in = 4 with ms; stream int s capacity 2;
                agent A { consult 1 $ in; display out : all; pushto { s; } popfrom { s; }
                  body start { %s advance 1 with ms; } }
                """
                                .formatted(statements));
        return Tools.agreed(program, "--until", 4).rowsOf("out");
    }

    @Test
    void aMacroTakesHistoriesAndStreams() {
        Tools.write(folder, "m.h", "#define ADD(a, b) ((a) + (b))\n");
        assertEquals(
                List.of("0=0", "1=8", "2=9", "3=10"),
                outputs("#include \"m.h\"", "out = ADD($[0]in, ADD($[1]in, available(s))); if (out < 10) push(s, 1);"));
    }

    @Test
    void aMacroMayReturnFromAFunction() {
        Tools.write(folder, "m.h", "#define REQUIRE(x) do { if (!(x)) return -1; } while (0)\n");
        String before = "#include \"m.h\"\nint next_of(int n) { REQUIRE(n < 1); return n + 1; }";
        assertEquals(List.of("0=0", "1=1", "2=-1", "3=0"), outputs(before, "out = next_of(out);"));
    }

    @Test
    void aMacroOfThePsycReachesALaterHeaderAndNoOtherMacroDoes() {
        Tools.write(
                folder,
                "law.h",
                """
                #ifndef GAIN
                #define GAIN 1
                #endif
                #if FAST
                #define STEP 2
                #else
                #define STEP 1
                #endif
                static inline int law(int x) { return GAIN * x + OFFSET; }
                """);
        Tools.write(
                folder,
                "user.c",
                "#include \"p_psy.h\"\nint user(void) { int unrelated = 1; return law(unrelated); }\n");
        String before =
                """
                #define BASE 3
                #define GAIN (BASE + 2)
                #define FAST 1
                #define OFFSET 100
                #define unrelated 9
                #include "law.h"
                #if STEP != 2
                #error the header has not seen FAST
                #endif
                int user(void);
                """;
        assertEquals(List.of("0=0", "1=215"), outputs(before, "out = law(STEP) + user();"));
    }

    @Test
    void aHeaderMayUseThePsycsTypesAndThePsycItsConstants() {
        Tools.write(
                folder,
                "law.h",
                "enum { PERIOD = 2 };\nstatic inline int total(const pair *p) { return p->a + p->b + FAST + sizeof(struct one) - 1; }\n");
        String before =
                "#include \"law.h\"\ntypedef struct { char a; int b; } pair; enum mode { SLOW, FAST }; struct one { char c; };\n";
        assertEquals(
                List.of("0=0", "2=6"), outputs(before, "pair p = { 2, 3 }; out = total(&p); advance PERIOD with ms;"));
    }

    @Test
    void aFunctionThatIsCalledWithoutADeclarationGetsItsOwnTypes() {
        Tools.write(
                folder,
                "h.c",
                """
                #include "p_psy.h"
                float half(float x) { return x / 2; }
                double first(const box *b) { return b->x; }
                box boxed(short x) { return (box){ x }; }
                """);
        String statements = "box b = boxed(7); out = 10 * half(5) + first(&b) + sqrt(16); assert(out > 0);";
        assertEquals(List.of("0=0", "1=36"), outputs("typedef struct { double x; } box;", statements));
    }

    @Test
    void aStringHasTheBytesOfItsFile() throws IOException {
        Files.write(
                folder.resolve("h.c"),
                "int size(void) { return sizeof \"\u00b0C\"; }\n".getBytes(StandardCharsets.ISO_8859_1));
        Path program = Tools.write(
                folder,
                "p.psy",
                """
                source ms; temporal int out with ms; int size(void);
                agent A { display out : all; body start { out = size(); advance 1 with ms; } }
                """);
        assertEquals(
                List.of("0=0", "1=3"),
                Tools.tactus("simulate", program, "--until", 2).rowsOf("out"));
    }
}
