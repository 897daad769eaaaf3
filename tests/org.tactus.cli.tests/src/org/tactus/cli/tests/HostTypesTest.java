package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Temporal variables and streams whose types come from the user's headers. */
class HostTypesTest {
    private static final String HEADER =
            """
            #include <stdint.h>
            #define AXES (1 + 1)
            typedef float real;
            typedef enum { IDLE, BUSY = 7 } phase;
            typedef struct { char tag; int32_t count; } padded;
            typedef struct __attribute__((packed)) { uint8_t id; uint32_t stamp; unsigned low : 3; int high : 6; } packet;
            typedef struct {
                struct { int16_t axis[AXES]; unsigned on : 1; } inner;
                union { struct { uint8_t a, b; }; uint16_t both; };
                phase state;
            } nested;
            typedef volatile struct { long wide; const char *name; } linked;
            typedef uint8_t triple[3];
            typedef const struct { int bias; } fixed;
            """;
    private static final String PROGRAM =
            """
            #include "types.h"
            source ms tick 1 ms;
            temporal padded p = { 1, 2 } with ms;
            temporal packet k = { 0 } with ms;
            temporal nested n = { .b = 5, .inner.axis[1] = -1 } with ms;
            temporal triple t = { 1, 2, 3 } with ms;
            temporal struct own { real r[AXES]; padded q; phase last; } o with ms;
            temporal nested in with ms;
            temporal phase wanted = IDLE with ms;
            temporal int size = 0 with ms;
            agent A {
              display p : all; display k : all; display n : all; display t : all; display o : all; display size : all;
              consult 0 $ in; consult 0 $ wanted;
              global { linked l; real unset; fixed f = { 6 }; }
              body start {
                padded local = { 'a', 0x01020304 };
                real kept; { real zero; kept = zero + unset; }
                p = local;
                k.stamp = 0xAABBCCDD; k.low = 5; k.high = -2;
                n = $[0]in; n.b++; n.state = $[0]wanted;
                t[2] = 3 + f.bias;
                o.r[1] = 0.5 + kept; o.q = local; o.last = BUSY;
                l.wide = 1;
                size = sizeof n.inner + sizeof(n.inner.axis);
                advance 1 with ms;
              }
            }
            """;
    private static final String INPUTS =
            "date,signal,value\n0,in.inner.axis[1],-2\n0,in.inner.on,1\n0,in.a,3\n0,wanted,BUSY\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheProgram() {
        Tools.write(folder, "types.h", HEADER);
        Tools.write(folder, "a.psy", PROGRAM);
        Tools.write(folder, "in.csv", INPUTS);
    }

    private Result tactus(String command, Object... more) {
        String flags = Tools.STRICT.replace("-std=c99", "-std=c11");
        return Tools.tactusWithFlags(
                flags, command, folder, "--until", 2, "--inputs", folder.resolve("in.csv"), List.of(more));
    }

    @Test
    void simulateAndRunShowTheSameBytes() {
        Result run = tactus("run");
        assertEquals(List.of("0=bytes:0100000002000000", "1=bytes:6100000004030201"), run.rowsOf("p"));
        assertEquals(List.of("0=bytes:00000000000000", "1=bytes:00ddccbbaaf501"), run.rowsOf("k"));
        assertEquals(
                List.of("0=bytes:0000ffff000000000005000000000000", "1=bytes:0000feff010000000301000007000000"),
                run.rowsOf("n"));
        assertEquals(List.of("0=bytes:010203", "1=bytes:010209"), run.rowsOf("t"));
        assertEquals("1={{0 0.5} bytes:6100000004030201 7}", run.rowsOf("o").get(1));
        assertEquals("1=12", run.rowsOf("size").get(1));
        assertEquals(run.output(), tactus("simulate").output());
    }

    @Test
    void paddingAndAddressesDoNotShow() {
        Tools.write(
                folder,
                "a.psy",
                """
                #include <string.h>
                #include "types.h"
                source ms;
                temporal padded p with ms;
                temporal linked l with ms;
                agent A { display p : all; display l : all; global { int round; } body start {
                  memset(&p, ++round, sizeof p); p.tag = 1; p.count = 2;
                  l.name = round % 2 ? "odd" : "even";
                  advance 1 with ms; } }
                """);
        Result run = Tools.tactusWithFlags("-O1", "run", folder, "--until", 5);
        assertEquals(List.of("0=bytes:0000000000000000", "1=bytes:0100000002000000"), run.rowsOf("p"));
        assertEquals("1=bytes:00000000000000000100000000000000", run.rowsOf("l").get(1));
        assertEquals(2, run.rowsOf("l").size());
        assertEquals(
                run.output(), Tools.tactus("simulate", folder, "--until", 5).output());
    }

    @Test
    void anotherLayoutIsTheCompilersBusiness() {
        Result run = Tools.tactusWithFlags(
                "-O1 -fshort-enums", "run", folder, "--until", 2, "--inputs", folder.resolve("in.csv"));
        assertEquals("1=bytes:0000feff0100000003010700", run.rowsOf("n").get(1));
        assertEquals(List.of("0=7"), run.rowsOf("wanted"));
    }

    @Test
    void aMemberThatOnlySomeBuildsHaveBreaksNone() {
        Tools.write(folder, "types.h", "typedef struct {\n#ifndef LEAN\nint debug;\n#endif\nint value; } state;\n");
        Tools.write(
                folder,
                "a.psy",
                """
                #include "types.h"
                source ms;
                temporal state s = { 0 } with ms;
                agent A { display s : all; body start { s.value = sizeof s; advance 1 with ms; } }
                """);
        Tools.tactus("build", folder, "--target", "c").output();
        Path output = folder.resolve("src-gen");
        Tools.execute(output, "make", "CFLAGS=-DLEAN").output();
        assertEquals(
                "1=bytes:04000000",
                Tools.execute(output, "./a_sim", "--until", 2).rowsOf("s").get(1));
    }

    @Test
    void theWaveformsAndTheFmuHaveEachMember() throws IOException {
        tactus("simulate", "--vcd", folder.resolve("a.vcd")).output();
        String waves = Files.readString(folder.resolve("a.vcd"));
        assertTrue(waves.contains(" n.inner.axis(1) ") && waves.contains(" n.b "), waves);
        Tools.tactusWithFlags("-O0", "build", folder, "--target", "fmu").output();
        try (ZipFile fmu = new ZipFile(folder.resolve("src-gen/a.fmu").toFile())) {
            String description = new String(
                    fmu.getInputStream(fmu.getEntry("modelDescription.xml")).readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(description.matches("(?s).*name=\"in.inner.axis\\[1]\"[^>]*>\\s*<Integer.*"), description);
            assertTrue(description.matches("(?s).*name=\"wanted\"[^>]*>\\s*<Real.*"), description);
        }
    }
}
