package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The state of an FMU goes into another instance, and through bytes into another process. */
@Tag("slow")
class FmuStateTest {
    private static final String SUM =
            """
            source ms tick 1 ms; clock c = 10 * ms;
            temporal int u = 1 with c; temporal int y = 100 with c;
            agent A { consult 0 $ u; display y : all; body start { y += $[0]u; advance 1 with c; } }
            """;
    private static final String FOREIGN = "these bytes are damaged, or are not a state of this FMU | status 3 | 100";

    @TempDir
    Path folder;

    private Path importer;

    @BeforeEach
    void start() {
        importer = UnpackedFmu.compileImporter(folder);
    }

    private UnpackedFmu build(String name, String text) {
        return UnpackedFmu.build(Tools.write(folder, name, text));
    }

    @Test
    void aRunGoesOnInAnotherProcessAndAnotherBuild() {
        UnpackedFmu fmu = build("sum.psy", SUM);
        assertEquals("121", fmu.drive(importer, "init 5 5.035 set u 7 step 0.015 move step 0.02 save s get y"));
        assertEquals("135", fmu.drive(importer, "load s step 0.015 get y"));
        assertEquals("135", fmu.compiledBy("clang").drive(importer, "load s step 0.015 get y"));
    }

    @Test
    void aLatchedInputAndAPendingOutputAreKept() {
        UnpackedFmu fmu = build(
                "p.argos",
                "program P { input a; output o; timing event period 4 lag 3;"
                        + "automaton A { initial state S; S -> S on a / o; } }");
        assertEquals(
                "0",
                fmu.drive(
                        importer,
                        "init 0 0 setBoolean a 1 step 1 setBoolean a 0 step 0.5 move setBoolean a 1 step 1 save s get o.count"));
        assertEquals("1 | 2", fmu.drive(importer, "load s until 6 get o.count until 7 get o.count"));
    }

    @Test
    void theProgramsOwnPointersMoveWithIt() {
        UnpackedFmu fmu = build(
                "walk.psy",
                """
                source s; temporal int y with s;
                const int steps[2] = { 10, 20 };
                typedef struct { int *at[2]; union { long number; int *cell; } either; } places;
                agent A {
                  display y : all;
                  global { int cells[2]; places p; }
                  body start {
                    const char *text = "abcdef"; const int *step = steps + 1;
                    p.at[1] = &cells[0]; p.either.cell = &cells[1];
                    while (true) {
                      ++*p.at[1]; *p.either.cell += *step;
                      y = 1000 * *text++ + cells[0] + cells[1];
                      advance 1 with s;
                    }
                  }
                }
                """);
        assertEquals("98042", fmu.drive(importer, "init 0 0 step 1 move step 1 save s get y"));
        assertEquals("100084", fmu.drive(importer, "load s step 2 get y"));
        assertEquals(
                "this state points to constants of another binary of this FMU | status 3",
                fmu.compiledBy("clang").drive(importer, "load s"));
    }

    @Test
    void aPointerOutOfTheFmuIsRefused() {
        Tools.write(folder, "host.c", "#include <stdlib.h>\nint *make(void) { return calloc(1, sizeof(int)); }\n");
        UnpackedFmu fmu = build(
                "heap.psy",
                """
                source s; temporal int y with s; int *make(void); stream int *cells capacity 2;
                agent A { pushto { cells; } body start { push(cells, make()); advance 1 with s; } }
                agent B { popfrom { cells; } display y : all; body start { y = available(cells); advance 1 with s; } }
                """);
        assertEquals(
                "this state cannot be serialised, as the program keeps a pointer to memory outside the FMU | status 3",
                fmu.drive(importer, "init 0 0 step 1 save s"));
    }

    @Test
    void damagedOrForeignBytesChangeNothing() throws IOException {
        UnpackedFmu fmu = build("sum.psy", SUM);
        fmu.drive(importer, "init 0 0 step 1 save s");
        byte[] bytes = Files.readAllBytes(folder.resolve("s"));
        Files.write(folder.resolve("short"), Arrays.copyOf(bytes, bytes.length - 1));
        bytes[bytes.length / 2] ^= 1;
        Files.write(folder.resolve("flipped"), bytes);
        assertEquals(FOREIGN, fmu.drive(importer, "load short get y"));
        assertEquals(FOREIGN, fmu.drive(importer, "load flipped get y"));
        assertEquals(FOREIGN, build("sum.psy", SUM.replace("+=", "-=")).drive(importer, "load s get y"));
    }
}
