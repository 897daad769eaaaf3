package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.codegen.c.CGenerator;

/** No build accepts an implicit declaration, and the C files in which one was harmless still build. */
class UndeclaredCallsTest {
    private static final String PROGRAM =
            """
            source ms tick 1 ms;
            double law(int);
            temporal double y = 0 with ms;
            agent A { display y : all; body start { y = law(-4); advance 1 with ms; } }
            """;
    private static final List<List<String>> MAKEFILES = List.of(List.of("make"), List.of("make", "-f", "posix.mk"));

    @TempDir
    Path folder;

    private Result tactus(Object... arguments) {
        return Tools.tactusWithFlags("-O0", arguments);
    }

    @Test
    void aHarmfulGuessStopsEveryBuild() {
        Tools.write(folder, "a.psy", PROGRAM);
        Tools.write(folder, "law.c", "double law(int x) { return half(x); }\n");
        Tools.write(folder, "half.c", "double half(double x) { return x / 2; }\n");
        tactus("build", folder, "--target", "posix,cortex-m").output();
        List<Result> builds = new ArrayList<>(
                List.of(tactus("run", folder, "--until", 2), tactus("build", folder, "--target", "fmu")));
        MAKEFILES.forEach(make -> builds.add(Tools.execute(folder.resolve("src-gen"), make, "CFLAGS=-O0")));
        for (Result build : builds) {
            assertNotEquals(0, build.status());
            assertTrue(build.err().matches("(?s).*law\\.c:1:\\d+: error: [^\n]*half.*"), build.err());
        }
        assertTrue(Tools.execute(folder.resolve("src-gen"), "make", "-n", "-f", "cortex-m.mk")
                .output()
                .contains(CGenerator.NO_IMPLICIT_DECLARATIONS));
    }

    @Test
    @Tag("slow")
    void aHarmlessGuessBecomesADeclaration() {
        Tools.write(folder, "a.psy", PROGRAM);
        Tools.write(
                folder,
                "my law.c",
                """
                struct ops { int (*puts)(int); };
                double law(int x)
                {
                    int sum = 0;
                    add(&sum, 2 * abs(x));
                    printf("%d\\n", (int)strlen("abc"));
                    return sqrt(twice(sum));
                }
                int twice(int x) { return 2 * x; }
                """);
        Tools.write(folder, "add.c", "void add(int *to, int x) { *to += x; }\nstatic int abs;\n");
        Result run = tactus("run", folder, "--until", 2);
        assertEquals(List.of("0=0", "1=4"), run.rowsOf("y"));
        assertTrue(
                run.err().contains("calls 'abs' without declaring it")
                        && run.err().contains("<stdlib.h>"),
                run.err());
        assertEquals(run.output(), tactus("simulate", folder, "--until", 2).output());
        tactus("build", folder, "--target", "posix,fmu").output();
        MAKEFILES.forEach(make ->
                Tools.execute(folder.resolve("src-gen"), make, "CFLAGS=-O0").output());
        assertEquals(
                run.output(),
                Tools.execute(folder.resolve("src-gen"), "./a_sim", "--until", 2)
                        .output());
    }
}
