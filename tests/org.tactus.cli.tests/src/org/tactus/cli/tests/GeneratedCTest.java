package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class GeneratedCTest {
    @TempDir
    Path folder;

    private String generated(String program) throws IOException {
        Tools.tactus("build", Tools.write(folder, "p.psy", program)).output();
        return Files.readString(folder.resolve("src-gen/p_psy.c"));
    }

    @Test
    void usersNamesClashWithNothing() {
        Path program = Tools.write(
                folder,
                "stdio.psy",
                """
                $$#include <errno.h>
                $$#include <stdio.h>
                $$#include <stdlib.h>
                $$#include <string.h>
                source main; clock errno = 2 * main; clock a_b = main;
                typedef struct FILE { int errno, errno_, stdin, time; } FILE;
                typedef int action, state;
                enum exit { EOF = 3, self, tactus_step, psy_memory, TACTUS_NEVER, memcpy, __LINE__ };
                const int free = 2, variables = 1;
                temporal FILE state with errno;
                temporal int errno with a_b;
                stream state runtime capacity 9;
                agent main { display state : all; consult 0 $ errno; pushto { runtime; }
                  global { int main = 1, in = 2, out = 3, next_body = 4, NULL = 5; }
                  body start { next main; advance 1 with main; }
                  body main {
                    { action action = 1, linux = 2, tactus_advance = 3; state.time = action + linux + tactus_advance; }
                    state.errno = main + in + out + next_body + NULL + free + variables;
                    state.errno_ = EOF + self + tactus_step + psy_memory + TACTUS_NEVER + memcpy + __LINE__;
                    state.stdin = $[0]errno;
                    advance 1 with errno;
                } }
                agent state { display errno : all; popfrom { runtime; } body start { errno = 7; advance 1 with main; } }
                agent errno { body start { advance 9 with main; } }
                """);
        assertTrue(Tools.agreed(program, "--until", 9).output().contains("\n2,sample,state,{18 42 7 6}\n"));
    }

    @Test
    void aTagKeepsItsNameBesideAHostFunctionOfThatName() {
        Tools.write(
                folder,
                "host.c",
                "#include \"p_psy.h\"\nstruct pose pose(void) { struct pose p = { 7 }; return p; }\n");
        Path program = Tools.write(
                folder,
                "p.psy",
                "source ms; struct pose { int x; } pose(void); temporal int x with ms;"
                        + "agent A { display x : all; body start { x = pose().x; advance 1 with ms; } }");
        assertEquals(
                List.of("0=0", "1=7"),
                Tools.tactus("run", program, "--until", 2).rowsOf("x"));
    }

    @Test
    void sizeDoesNotFollowTheHyperperiod() throws IOException {
        String program = "source ms; clock a = %d * ms; clock b = %d * ms; clock c = %d * ms; clock d = %d * ms;"
                + "agent A { body start { advance 1 with a; advance 1 with b; advance 1 with c; advance 1 with d; } }";
        long small = generated(program.formatted(3, 5, 7, 11)).lines().count();
        assertEquals(
                small,
                generated(program.formatted(999_983, 999_979, 999_961, 999_959))
                        .lines()
                        .count());
        assertEquals(
                List.of("0=999983", "999983=1999958"),
                Tools.agreed(folder.resolve("p.psy"), "--until", 1_000_000).rowsOf("A"));
    }

    @Test
    void theRuntimeNeedsOnlyMemoryFunctionsAndThePort() throws IOException {
        generated(Files.readString(Tools.ROOT.resolve("examples/engine/engine.psy")));
        Path output = folder.resolve("src-gen");
        Tools.execute(
                        output,
                        Tools.CC,
                        "-std=c99",
                        "-fno-stack-protector",
                        "-nostdlib",
                        "-r",
                        "-o",
                        "all.o",
                        "p_psy.c",
                        "tactus_runtime.c")
                .output();
        List<String> needed = Tools.execute(output, "nm", "-u", "all.o")
                .output()
                .lines()
                .map(line -> line.replaceAll(".*\\s", ""))
                .toList();
        assertTrue(needed.contains("tactus_port_start"));
        assertEquals(
                List.of(),
                needed.stream()
                        .filter(name -> !name.matches("mem(cpy|set|cmp)|tactus_port_\\w+|_GLOBAL_OFFSET_TABLE_"))
                        .toList());
    }

    @Test
    void figure10ReleasesItsConstraintAtRunTime() throws IOException {
        generated(
                """
                source ms; agent A { global { int n; }
                  body start { if (n++ == 0) { advance 2 with ms; } else { advance 3 with ms; } } }""");
        Path output = folder.resolve("src-gen");
        Tools.write(
                folder,
                "port.c",
                """
                #include <stdio.h>
                #include "tactus_port.h"
                void tactus_port_start(tactus_action *a) {
                  printf("constraint %d ", (int)(a->constraint - a->start));
                  tactus_execute(a);
                  tactus_finish(a);
                }
                void tactus_port_release(tactus_action *a) { printf("released to %d ", (int)(a->constraint - a->start)); }
                void tactus_port_sample(tactus_runtime *r, size_t t, const void *v, const void *p) { (void)r, (void)t, (void)v, (void)p; }
                void tactus_port_overflow(tactus_runtime *r, size_t s, size_t a) { (void)r, (void)s, (void)a; }
                int main(void) {
                  tactus_runtime *runtime = tactus_start(&tactus_app, tactus_app.memory);
                  for (int i = 0; i < 2; i++) {
                    tactus_tick(runtime, 0, tactus_next_event(runtime, 0));
                    tactus_step(runtime);
                  }
                  return 0;
                }
                """);
        Tools.execute(output, "make", "PORT=../port.c").output();
        assertEquals(
                "constraint 2 constraint 2 released to 3 ",
                Tools.execute(output, "./p_sim").output());
    }

    @Test
    void withoutItsTraceTheProgramStillRuns() {
        Tools.write(
                folder,
                "p.psy",
                "source ms; void show(int n); temporal int n with ms; agent A { display n : all; body start { show(++n); advance 2 with ms; } }");
        Tools.write(folder, "show.c", "#include <stdio.h>\nvoid show(int n) { printf(\"%d \", n); }\n");
        Tools.tactus("build", folder).output();
        Tools.execute(folder, "make", "-C", "src-gen").output();
        assertEquals(
                new Result(0, "", "1 2 3 "), Tools.execute(folder, "src-gen/p_sim", "--until", 5, "--trace", "off"));
        assertEquals(
                2,
                Tools.execute(folder, "src-gen/p_sim", "--until", 5, "--trace", "no")
                        .status());
    }

    @Test
    void theCompilersMessagesLeadToThePsycLine() {
        Path program = Tools.write(
                folder,
                "p.psy",
                """
                source ms;
                agent A {
                  body start {
                    if (FIRST) advance 1 with ms; else advance 2 with ms;


                    for (int i = 0; i < 2; i++) advance 1 with ms;
                    int x = SECOND;
                    if (x) x++;
                    else if (THIRD) x--;
                  }
                }""");
        Result result = Tools.tactus("run", program, "--until", 5);
        assertEquals(1, result.status());
        for (String expected : List.of("4:.*FIRST", "8:.*SECOND", "10:.*THIRD")) {
            assertTrue(
                    Pattern.compile(Pattern.quote(program + ":") + expected)
                            .matcher(result.err())
                            .find(),
                    result.err());
        }
    }

    @Test
    void theMakefileBuildsUnderAnyFolderName() {
        Path odd = folder.resolve("it's a $(name) #1 */ \"x\"");
        Tools.write(
                odd,
                "my prog.psy",
                "source ms; temporal t_n x with ms; agent A { display x : all; body start { x = twice(STEP); advance 1 with ms; } }");
        Tools.write(odd, "time.h", "typedef short t_n; t_n twice(t_n n);\n");
        Tools.write(
                odd,
                "a $b;.c",
                "#include <time.h>\n#include \"time.h\"\nt_n twice(t_n n) { time_t t = n; return (t_n)(2 * t); }\n");
        Path output = folder.resolve("out");
        Tools.tactus("build", odd, "-o", output, "-D", "STEP=(-2 - 1)").output();
        Tools.execute(output, "make", "CFLAGS=" + Tools.STRICT).output();
        assertEquals(
                List.of("0=0", "1=-6"),
                Tools.execute(output, "./my_prog_sim", "--until", 3).rowsOf("x"));
    }

    @Test
    void hostTypesAndHostOutputDoNotSpoilTheTrace() {
        Tools.write(
                folder,
                "host.h",
                "#include <stdio.h>\n#define N 2\ntypedef struct { char a, b; } t_pair;\nenum { FIRST = 5 };\n");
        Path program = Tools.write(
                folder,
                "p.psy",
                """
                source ms; enum { A = FIRST, B };
                typedef struct { int v[N]; } many;
                temporal t_pair pair = { .b = 2 } with ms; temporal many m with ms; temporal long double l = 0.5L with ms;
                agent X { display pair : all; display m : all;
                  body start { t_pair local = { 1 }; puts("hello"); pair.a = local.a; m.v[1] = B; advance 5 with ms; } }""");
        Result result =
                Tools.tactusWithFlags(Tools.STRICT + " -Wno-missing-field-initializers", "run", program, "--until", 6);
        assertEquals(List.of("0=bytes:0002", "5=bytes:0102"), result.rowsOf("pair"));
        assertEquals(List.of("0={{0 0}}", "5={{0 6}}"), result.rowsOf("m"));
        assertEquals(List.of("0=0.5"), result.rowsOf("l"));
        assertEquals("hello\nhello\n", result.err());
    }
}
