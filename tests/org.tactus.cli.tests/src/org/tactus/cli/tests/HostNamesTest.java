package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a check says about the user's C, and that C which Tactus cannot read costs only its own declarations. */
class HostNamesTest {
    private static final String LAW =
            """
            #include <stdint.h>
            typedef struct { float gain; int16_t limit; } law_t;
            enum { FAST = 2 };
            #define CLAMP(x, top) ((x) > (top) ? (top) : (x))
            #define GAIN_OF(law) ((law).gain)
            #ifndef __arm__
            #define CHECK(x) if (!(x)) break
            #endif
            float law_step(law_t *law, float error);
            void send(uint8_t *bytes);
            extern const int version;
            """;

    @TempDir
    Path folder;

    private Path program(String before, String statements) {
        return Tools.write(
                folder,
                "p.psy",
                before
                        + """

                source ms; temporal int out with ms;
                agent A { display out : all; body start { %s advance 1 with ms; } }
                """
                                .formatted(statements));
    }

    private void assertSays(Result result, int status, String... parts) {
        assertEquals(status, result.status(), result.err());
        assertEquals(
                1,
                result.err()
                        .lines()
                        .filter(line -> line.matches(".*: (error|warning): .*"))
                        .count(),
                result.err());
        for (String part : parts) {
            assertTrue(result.err().contains(part), result.err());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            law_step(&law);               | 1 | takes 2 arguments, but is given 1
            law_step(law, 1);             | 1 | 'law_t' cannot be converted to 'law_t *'
            law_step(&n, 1);              | 1 | 'int *' cannot be converted to 'law_t *'
            out = law.gian;               | 1 | did you mean 'gain'?
            out = send(0);                | 1 | has type 'void'
            out = CLAMP(n);               | 1 | takes 2 arguments, but is given 1
            out = GAIN_OF(n);             | 1 | in what the macro 'GAIN_OF' expands to
            law_stpe(&law, 1);            | 0 | did you mean 'law_step'?
            out = FASTT;                  | 0 | did you mean 'FAST'?
            out = CLAMP(nn, 3);           | 0 | declares 'nn'
            lwa_t other;                  | 0 | did you mean 'law_t'?
            out = floor(1.5);             | 0 | add #include <math.h>
            char text[2]; send(text);     | 0 | [psyc.type.pointer]
            for (n = 0; n < 2; n++) { CHECK(n); } | 0 | [psyc.host.jump]
            """)
    void aWrongUseOfAHostNameIsReported(String statement, int status, String message) {
        Tools.write(folder, "law.h", LAW);
        assertSays(
                Tools.tactus("check", program("#include \"law.h\"", "law_t law; int n; " + statement)),
                status,
                message,
                "p.psy:3:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            double half(double);     | float half(float x);     |                                   | double half(double) | h.h:1 declares 'float half(float)'
            ''                       | float half(float x);     | double half(double x) { return x; } | float half(float)   | h.c:1 declares 'double half(double)'
            extern int table[4];     |                          | int table[8];                     | int table[4]        | h.c:1 declares 'int table[8]'
            extern int *table;       |                          | int table[8];                     | int *table          | h.c:1 declares 'int table[8]'
            typedef double real;     | typedef float real;      |                                   | double real         | h.h:1 declares 'float real'
            float sqrt(float);       |                          |                                   | float sqrt(float)   | declares 'double sqrt(double)'
            struct s { int a; }; void f(struct s *); |          | struct s { float a; }; void f(struct s *p) {} | int a;  | float a;
            """)
    void declarationsThatDisagreeAreShownBoth(String psyc, String header, String source, String one, String other) {
        Tools.write(folder, "h.h", Objects.toString(header, ""));
        Tools.write(folder, "h.c", Objects.toString(source, ""));
        assertSays(
                Tools.tactus("check", program("#include \"h.h\"\n" + psyc, "")), 1, one, other, "[psyc.host.mismatch]");
    }

    @Test
    void declarationsThatDifferHarmlesslyAgree() {
        Tools.write(
                folder,
                "h.c",
                """
                #include <stdint.h>
                typedef struct { int a; } box;
                enum mode { OFF };
                int64_t f(const box *b, enum mode m, char *text) { return b->a + m + *text; }
                int g(int x) { return x; }
                """);
        Path program = program("typedef struct { int n; } mine; long long f(mine *, int, void *); int g();", "");
        assertEquals("", Tools.tactus("check", program).err());
    }

    @Test
    void aStaticAssertionThatFailsIsAnErrorUnlessAnotherProcessorMayPassIt() {
        Path program = program("#include \"h.h\"", "");
        Tools.write(
                folder, "h.h", "struct s { char c; int i; };\n_Static_assert(sizeof(struct s) == 5, \"packed\");\n");
        assertSays(Tools.tactus("check", program), 1, "h.h:2:1", "\"packed\"");
        Tools.write(folder, "h.h", "_Static_assert(sizeof(void *) == 4, \"small\");\n");
        assertSays(Tools.tactus("check", program), 0, "64-bit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            int bad(void) { int r; __asm__("mrs %0, psp" : "=r"(r)); return r; }  | inline assembly
            __interrupt void tick(void) { } __far int bad(void) { return 1; }     | cannot tell which type
            int bad(void) { return (int)(1.5L * 2); }                             | long double
            int bad(void) { sdk_handle h; return sdk_read(&h); }                  | sdk_handle
            int bad(void) { return SDK_REGISTER; }                                | the missing header "sdk.h"
            int bad(void) {~#if SDK_VERSION > 2~return 1;~#else~return 2;~#endif~} | the missing header "sdk.h"
            #ifndef SIZE~#define SIZE 8~#endif~int bad(void) { return SIZE; }     | the missing header "sdk.h"
            enum { A = SDK_BASE, B }; int bad(void) { return B; }                 | SDK_BASE
            struct s { sdk_time t; int n; } v; int bad(void) { return v.n; }      | struct s
            int port @ 0x40; int bad(void) { return port; }                       | '@'
            SDK_BEGIN_DECLS~int bad(void) { return 1 +; }                         | ';'
            """)
    void unreadableCAffectsOnlyItsOwnDeclarations(String unreadable, String reason) {
        Tools.write(folder, "h.h", "#include \"sdk.h\"\nint good(void);\nint bad(void);\n");
        Tools.write(
                folder,
                "h.c",
                "#include \"h.h\"\n" + unreadable.replace('~', '\n') + "\nint good(void) { return 7; }\n");
        Result good = Tools.tactus("simulate", program("#include \"h.h\"", "out = good();"), "--until", 2);
        assertEquals("", good.err());
        assertEquals(List.of("0=0", "1=7"), good.rowsOf("out"));
        Result bad = Tools.tactus("simulate", program("#include \"h.h\"", "out = bad();"), "--until", 2);
        assertSays(bad, 1, "[sim.host]", reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            typedef struct { int a; } s_t~int f(void); | int g;                                          | at h.h:2
            int f(void); | int f(void) { int count = 1; return cuont; }                                  | did you mean 'count'?
            int f(void); | int f(void) { int n = 1~return n; }                                           | expects ';' before 'return'
            int f(void); | static int f(void) { return 1; }                                              | 'f' is static at h.c:1
            int f(void); | int ff(void); int fg(void) { return 1; }                                      | no C file defines
            int f(void); | int sprintf(char *, const char *, ...); int f(void) { char b[30]; return sprintf(b, "%d", 2.5); } | of type 'double'
            int f(void); | int sprintf(char *, const char *, ...); int f(void) { char b[30]; return sprintf(b, "%ld", -1); } | of type 'int'
            int f(void); | #include <stdarg.h>~int g(int n, ...) { va_list l; va_start(l, n); return va_arg(l, double); } int f(void) { return g(1, 2); } | takes a double
            """)
    void aMistakeInTheCIsNamedWhenItStopsTheSimulator(String header, String source, String cause) {
        Tools.write(folder, "h.h", header.replace('~', '\n'));
        Tools.write(folder, "h.c", source.replace('~', '\n'));
        assertSays(Tools.tactus("simulate", program("#include \"h.h\"", "out = f();"), "--until", 2), 1, cause);
    }

    @Test
    void aDefinitionInAHeaderIsReportedWithTheFilesThatRepeatIt() {
        Tools.write(folder, "h.h", "int count;\n");
        Tools.write(folder, "h.c", "#include \"h.h\"\n");
        assertSays(Tools.tactus("check", program("#include \"h.h\"", "")), 0, "both the PsyC and h.c", "'extern'");
    }

    @Test
    void aCFileThatLacksAMacroOfThePsycIsReported() {
        Tools.write(folder, "h.h", "#ifndef N\n#define N 8\n#endif\nint mean(int sum);\n");
        Tools.write(folder, "h.c", "#include \"h.h\"\nint mean(int sum) { return sum / N; }\n");
        Path program = program("#define N 2\n#include \"h.h\"", "out = mean(N);");
        assertSays(Tools.tactus("check", program), 0, "p.psy:1:9", "h.c includes h.h without", "p_psy.h");
        Tools.write(folder, "h.h", "#ifndef N\n#define N 8\n#endif\nextern int table[N];\n");
        assertTrue(Tools.tactus("check", program)
                .err()
                .contains("'int table[8]' for h.c, but 'int table[2]' for the PsyC"));
        Tools.write(folder, "h.c", "#include \"p_psy.h\"\n");
        assertEquals(
                "",
                Tools.tactus("check", program("#define N 2\n#include \"h.h\"", ""))
                        .err());
    }

    @Test
    void aNameThatOnlyAnotherProcessorHasIsNotReported() {
        Tools.write(
                folder,
                "h.h",
                "#ifdef __arm__\nvoid led(int, int);\nvoid beep(void);\n#else\nvoid led(int);\n#endif\n");
        assertEquals(
                "",
                Tools.tactus("check", program("#include \"h.h\"", "led(1, 2); beep();"))
                        .err());
    }

    @Test
    void aCountCannotComeFromAConstantThatDependsOnTheProcessor() {
        Tools.write(
                folder, "h.h", "enum { A,\n#ifdef __arm__\nEXTRA,\n#endif\nB }; enum { C = 2, D = sizeof(long) };\n");
        assertEquals(
                "",
                Tools.tactus("check", program("#include \"h.h\"", "advance C with ms;"))
                        .err());
        assertSays(Tools.tactus("check", program("#include \"h.h\"", "advance B with ms;")), 1, "[psyc.advance.count]");
        assertSays(Tools.tactus("check", program("#include \"h.h\"", "advance D with ms;")), 1, "[psyc.advance.count]");
    }

    @Test
    void aChangedOrANewHeaderIsReadAgain() {
        Tools.write(folder, "h.h", "#include \"inner.h\"\nstatic int value(void) { return VALUE; }\n");
        Path program = program("#include \"h.h\"", "out = value();");
        assertEquals(1, Tools.tactus("simulate", program, "--until", 2).status());
        for (int value : List.of(1, 2)) {
            Tools.write(folder, "inner.h", "#define VALUE (int)" + value + "\n");
            assertEquals(
                    List.of("0=0", "1=" + value),
                    Tools.tactus("simulate", program, "--until", 2).rowsOf("out"));
        }
    }
}
