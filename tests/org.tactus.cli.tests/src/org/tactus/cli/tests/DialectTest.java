package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corners of C and of GCC that libraries use. The reference is the same program under the C compiler. */
class DialectTest {
    private static final String DECLARATIONS =
            """
            #include <stddef.h>
            #include <string.h>
            #define OWN_HEADER <stddef.h>
            #if __has_include(OWN_HEADER)
            #define FOUND 1
            #else
            #define FOUND 0
            #endif
            struct item { int key; } items[2] = { { 4 }, { 9 } };
            struct table { char count; short rows[]; } table = { 3, { 4, 5, 6, [7] = 8 } };
            struct name { int length; char text[]; } name = { 5, "seven" };
            struct { unsigned long long u : 40, v : 36; long long s : 40; } wide = { 0xffffffffffULL, 3, -2 };
            enum { LEVEL = 1 };
            static double old(a, b, c, d) char a; float b; int *c; { return a + b * *c + d; }
            float narrow(float);
            float narrow(x) float x; { return x / 3; }
            static long machine(const char *code) {
                static const void *const steps[] = { &&add, &&twice, &&stop };
                long total = 0, more = 1;
                goto *steps[*code++ - '0'];
                add: total += code && more ? (long)more : 0; total += 1 ? 2 && more : 0; goto *steps[*code++ - '0'];
                twice: total *= 2; goto *steps[*code++ - '0'];
                stop: return total;
            }
            """;

    private static final List<String> BODIES =
            """
            return (n < 0 ? NULL : &items[1])->key + (n >= 0 ? items : NULL)->key;
            void *raw = items; return (char *)((n >= 0 ? items : raw) + 1) - (char *)items;
            const int *c = 0; volatile int *v = 0; return _Generic(n ? c : v, const volatile int *: 1, default: 2);
            return table.rows[2] * 100 + table.rows[7] + table.rows[5] + strlen(name.text) + sizeof table;
            static struct table own = { 1, { 7, 8 } }; return own.rows[1];
            if (sizeof(enum { LEVEL = 5 })) n = LEVEL; while (!sizeof(enum { LEVEL = 6 })) {} return n * 10 + LEVEL;
            return old(300, 0.1, &n, 2) * 1e9;
            return narrow(1) * 1e9;
            return machine("001012");
            return wide.u + 2;
            return (wide.u << 4 >> 8) + 0L + -wide.v + (wide.v - 4) / 2;
            return (wide.u == -1) + 2 * (wide.s < wide.v) + 4 * (wide.s < wide.u) + 8 * (~wide.u == 0);
            return (n < 0 ? wide.v : -1) + 1L + wide.u * 2L + wide.s * 3;
            const wchar_t *w = L"aé" "\\x1234"; return w[1] + w[2] + w[3] + sizeof L"ab" + L'€';
            unsigned short u[] = u"\\U0001F600!"; wchar_t cut[2] = L"xy"; return sizeof u + u[0] + u[1] + cut[1];
            const char *t = "\\u00b0\\e\\%é"; return strlen(t) * 1000 + t[0] + t[2] + t[3] + '\\377' + 'ab';
            char to[8]; return __builtin_strchr(__builtin_strcpy(to, "abc"), 'c') - to + FOUND * 10;
            struct { char c; _Alignas(int __attribute__((aligned(16)))) char d; } s; return sizeof s;
            """
                    .lines()
                    .toList();

    @TempDir
    Path folder;

    private Path program(String code) {
        Tools.write(folder, "law.c", code);
        return Tools.write(
                folder,
                "p.psy",
                "long step(int n); source ms; temporal long x with ms;\n"
                        + "agent A { display x : all; global { int n; } body start { x = step(n++); advance 1 with ms; } }");
    }

    @Test
    void theSimulatorComputesWhatTheCompilerDoes() {
        StringBuilder code = new StringBuilder(DECLARATIONS + "long step(int n) { switch (n) {\n");
        for (int i = 0; i < BODIES.size(); i++) {
            code.append("case " + i + ": { " + BODIES.get(i) + " }\n");
        }
        Path program = program(code + "} return -1; }\n");
        int until = BODIES.size() + 2;
        Result simulated = Tools.tactus("simulate", program, "--until", until);
        Result run = Tools.tactusWithFlags("-std=gnu11 -w", "run", program, "--until", until);
        assertEquals(run.output(), simulated.output());
        assertEquals("", simulated.err());
        assertTrue(simulated.rowsOf("x").contains(until - 1 + "=-1"), simulated.out());
    }

    @Test
    void aCompilersHeaderLeavesTheDefaultsAfterItKnown() {
        Path program = program(
                "#include <arm_acle.h>\n#ifndef GAIN\n#define GAIN 7\n#endif\nlong step(int n) { return GAIN; }");
        assertEquals(
                List.of("0=0", "1=7"),
                Tools.tactus("simulate", program, "--until", 2).rowsOf("x"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            _Alignas(16) int a = 0; return __alignof__(a);        | an object that has one of its own
            struct { int n, rest[]; } s = { 1, { 2 } }; return 0; | a flexible array member
            void *p = 0; here: p = n ? &&here : p; goto *p;       | none of its labels
            __asm__("nop"); return 0;                             | needs a statement of step()
            return *(volatile int *)0x40020000;                   | give the hardware a stand-in
            """)
    void whatCannotBeSimulatedStopsWithItsReason(String body, String reason) {
        Result result = Tools.tactus("simulate", program("long step(int n) { " + body + " }"), "--until", 2);
        assertEquals(1, result.status(), result.err());
        assertTrue(result.err().contains(reason) && result.err().contains("[sim.host]"), result.err());
    }
}
