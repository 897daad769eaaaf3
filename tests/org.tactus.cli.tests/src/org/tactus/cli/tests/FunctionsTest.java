package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The functions that PsyC files define. */
class FunctionsTest {
    private static final String AGENT =
            """
            source ms tick 1 ms; temporal int out with ms;
            agent A { display out : all; body start { %s advance 1 with ms; } }
            """;

    @TempDir
    Path folder;

    private List<String> outputs(int actions) {
        return Tools.agreed(folder, "--until", actions + 1).rowsOf("out").stream()
                .skip(1)
                .map(FunctionsTest::valueOf)
                .toList();
    }

    private static String valueOf(String row) {
        return row.replaceAll(".*[ =]|}", "");
    }

    @Test
    void aFunctionMeansWhatItMeansToACompiler() {
        String[] parts = Tools.resource("functions.txt").split("----");
        Path plain = folder.resolve("plain");
        Tools.write(
                plain,
                "main.c",
                """
                #undef unix
                #include <stddef.h>
                #include <stdint.h>
                #include <stdio.h>
                #define OUT(...) printf("%%d\\n", (int)(__VA_ARGS__))
                %s
                int main(void) { %s return 0; }
                """
                        .formatted(parts[0], parts[1]));
        Tools.execute(plain, Tools.CC, "-w", "main.c").output();
        List<String> expected = Tools.execute(plain, "./a.out").output().lines().toList();
        Path program = Tools.write(
                folder,
                "p.psy",
                """
                source ms;
                temporal struct { int count, value; } out with ms;
                #define OUT(...) do { out.value = (__VA_ARGS__); out.count++; advance 1 with ms; } while (0)
                agent A { display out : all; body start { %s advance 1000 with ms; } }
                %s
                """
                        .formatted(parts[1], parts[0]));
        assertEquals(
                expected,
                Tools.agreed(program, "--until", 100).rowsOf("out").stream()
                        .skip(1)
                        .map(FunctionsTest::valueOf)
                        .toList());
    }

    @Test
    void whatCLeavesOpenIsZero() {
        Tools.write(
                folder,
                "p.psy",
                """
                typedef struct { int a; } box;
                box boxed(int n) { if (n) return (box){ 4 }; }
                int skipped(int n) { if (n) goto end; int k = 3; end: return k; }
                int bounded(void) { int n = 0; goto inside; while (1) [2] { inside: n++; } return n; }
                """
                        + AGENT.formatted("out = 1000 * bounded() + 100 * skipped(1) + 10 * skipped(0) + boxed(0).a;"));
        assertEquals(List.of("2030"), outputs(1));
    }

    @Test
    void aFunctionOfAHeaderIsDefinedOnceForAllFilesAndForHostC() {
        Tools.write(
                folder,
                "law.psyh",
                "static inline int twice(int n) { return 2 * n; }\nint more(int n) { return twice(n) + 1; }");
        Tools.write(
                folder,
                "a.psy",
                "#include \"law.psyh\"\nint host(int);\n" + AGENT.formatted("out = host(other(out));"));
        Tools.write(folder, "b.psy", "#include \"law.psyh\"\nint other(int n) { return twice(n); }");
        Tools.write(folder, "host.c", "int more(int);\nint host(int n) { return more(n); }\n");
        assertEquals(List.of("1", "5", "21"), outputs(3));
    }

    @Test
    void aFunctionWithANameOfTheLibraryIsNotTheOneThatHostCCalls() {
        Tools.write(
                folder,
                "p.psy",
                "int abs(int n) { return 7; }\nint host(int);\n" + AGENT.formatted("out = abs(-3) + host(-20);"));
        Tools.write(folder, "host.c", "#include <stdlib.h>\nint host(int n) { return abs(n); }\n");
        assertEquals(List.of("27"), outputs(1));
    }

    @Test
    void aFunctionTakesVariableArguments() {
        Tools.write(
                folder,
                "p.psy",
                """
                #include <stdarg.h>
                typedef double gamma;
                static int sum(const char *kinds, ...) {
                  va_list ap;
                  double all = 0;
                  if (!*kinds) goto done;
                  va_start(ap, kinds);
                  for (; *kinds; kinds++) {
                    all += *kinds == 'i' ? va_arg(ap, int) : *kinds == 'd' ? va_arg(ap, gamma) : *va_arg(ap, const int *);
                  }
                  va_end(ap);
                done:
                  return all;
                }
                """
                        + AGENT.formatted("int n = 300; out = sum(\"iddp\", (char)1, 20.5f, 0.5, &n);"));
        assertEquals(List.of("322"), outputs(1));
    }

    @Test
    void aMacroTakesATypeByItsNameInTheGeneratedC() {
        Tools.write(folder, "host.h", "#define BYTES(T, n) ((int)sizeof(T) * (n))\n");
        Tools.write(
                folder,
                "p.psy",
                """
                #include "host.h"
                typedef struct tm { char name[7]; } pid_t;
                """
                        + AGENT.formatted(
                                "out = BYTES(pid_t, 100) + BYTES(struct tm, 10) + BYTES(uint8_t *, 0) + BYTES(char[2], 1);"));
        assertEquals(List.of("772"), outputs(1));
    }

    @Test
    void aTraceShowsAnonymousMembers() {
        Tools.write(
                folder,
                "p.psy",
                """
                source ms;
                temporal struct { char tag; struct { unsigned bit : 1; union { short s; int whole; }; }; } out = { 1, { 0, { .whole = 2 } } } with ms;
                agent A { display out : all; body start { out.bit = 1; out.whole = 70000; advance 1 with ms; } }
                """);
        assertEquals(
                List.of("1 0 2", "1 1 70000"),
                Tools.agreed(folder, "--until", 2).rowsOf("out").stream()
                        .map(row -> row.replaceAll("^[^{]*|[{}]", ""))
                        .toList());
    }

    @Test
    void theCompilerChecksAnAssertionThatTactusCannot() {
        Tools.write(folder, "host.h", "#ifdef __OPTIMIZE__\n#define WIDTH 8\n#else\n#define WIDTH 4\n#endif\n");
        Tools.write(
                folder,
                "p.psy",
                "$$#include \"host.h\"\n_Static_assert(sizeof(char[WIDTH]) > 0 && WIDTH + NARROW == 4, \"\");\n"
                        + AGENT.formatted(""));
        String refusal = Tools.tactusWithFlags("-O1 -DNARROW=0", "run", folder, "--until", 1)
                .err();
        assertTrue(refusal.contains("assertion_in_line_2"), refusal);
        Tools.tactusWithFlags("-O0 -DNARROW=0", "run", folder, "--until", 1).output();
    }

    @Test
    void anFmuHasTheFunctionsAndWarnsOfTheirVariables(@TempDir Path output) {
        Tools.write(
                folder,
                "p.psy",
                """
                static int count(void) { static int calls; return ++calls; }
                int (*const counter)(void) = count;
                """
                        + AGENT.formatted("out = counter();"));
        Result built = Tools.tactusWithFlags(
                "-std=c99 -Wall -Wextra -pedantic -Werror", "build", folder, "--target", "fmu", "-o", output);
        assertEquals(0, built.status(), built.err());
        assertTrue(built.err().contains("fmu.static") && built.err().contains("'calls'"), built.err());
    }

    @Test
    void esterelRefusesAFunction(@TempDir Path output) {
        Tools.write(folder, "p.psy", "int one(void) { return 1; }\n" + AGENT.formatted("out = one();"));
        String refusal = Tools.tactus("build", folder, "--target", "esterel", "-o", output)
                .err();
        assertTrue(refusal.contains("p.psy:1:5") && refusal.contains("move it to a C file"), refusal);
    }
}
