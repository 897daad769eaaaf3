package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The source files of an FMU need no option of ours, and its binary is filed under its platform. */
@Tag("slow")
class FmuSourcesTest {
    private static final String ECHO =
            "program P { input a; output o; automaton A { initial state S; S -> S on a / o; } }";
    private static final String LIMIT =
            """
            source s; temporal int y with s; int host_limit(void);
            agent A { display y : all; body start { y = host_limit(); advance 1 with s; } }
            """;

    @TempDir
    Path folder;

    private void assertAllGive(String expected, UnpackedFmu fmu, String commands, String... compilers) {
        Path importer = UnpackedFmu.compileImporter(folder.resolve("importer"));
        assertEquals(expected, fmu.drive(importer, commands));
        for (String compiler : compilers) {
            assertEquals(expected, fmu.compiledBy(compiler).drive(importer, commands), compiler);
        }
    }

    /** The square of 1 + 2^-30 is rounded to 1 + 2^-29, unless the product is fused with the difference. */
    @Test
    void theyWrapAliasRoundAndHaveASignedChar() {
        Tools.write(
                folder,
                "host.c",
                """
                int halved(int u) { return u * 2 / 2; }
                int aliased(int *a, float *b) { *a = 1; *b = 0; return *a; }
                """);
        Path program = Tools.write(
                folder,
                "wrap.psy",
                """
                source s; int halved(int); int aliased(int *, float *);
                temporal int u with s; temporal double x = 0x1.00000004p0 with s; temporal int y with s;
                agent A { consult 0 $ u; consult 0 $ x; display y : all; body start {
                  char c = $[0]u; int cell;
                  y = ($[0]u + 1 < $[0]u) + 10 * (halved($[0]u) == -1) + 100 * (c < 0)
                    + 1000 * ($[0]x * $[0]x - 0x1.00000008p0 == 0) + 10000 * !aliased(&cell, (float *)&cell);
                  advance 1 with s;
                } }
                """);
        assertAllGive(
                "11111",
                UnpackedFmu.build(program),
                "init 0 0 set u 2147483647 step 1 get y",
                "gcc",
                "clang",
                "gcc -march=native -funsigned-char",
                "clang -march=native -funsigned-char");
    }

    @Test
    void aCharThatCannotBeGivenASignStopsTheCompiler() {
        Tools.write(folder, "host.c", "int host_limit(void) { char c = (char)200; return c; }\n");
        UnpackedFmu fmu = UnpackedFmu.build(Tools.write(folder, "p.psy", LIMIT));
        assertTrue(fmu.compile("gcc -funsigned-char", folder.resolve("p.so"), fmu.sourceFiles())
                .err()
                .contains("Compile with -fsigned-char"));
    }

    @Test
    void anArgosProgramNeedsNoSignedChar() {
        UnpackedFmu fmu = UnpackedFmu.build(Tools.write(folder, "p.argos", ECHO));
        assertAllGive("1", fmu, "init 0 0 setBoolean a 1 step 1 get o.count", "gcc -funsigned-char -Wall -Werror");
    }

    @Test
    void theyHoldTheDefinesAndEveryHeader() {
        Path app = folder.resolve("app");
        Tools.write(folder, "up.h", "#define UP 10\n");
        Tools.write(folder.resolve("inc/deep"), "gain.h", "#include \"../up.h\"\n#include <p_psy.h>\n");
        Tools.write(folder.resolve("inc"), "up.h", "#define GAIN 200\n");
        Tools.write(folder.resolve("inc/deep"), "chosen.h", "#define CHOSEN 4000\n");
        Tools.write(app, "other.c", "static int part(void) { return LIMIT; }\nint other(void) { return part(); }\n");
        Tools.write(
                app,
                "host.c",
                """
                \uFEFF#include "../up.h"
                #include <deep/gain.h>
                #include CHOICE
                int other(void);
                static int part(void) { return UP + GAIN + CHOSEN + 10000 * FROM_FLAGS; }
                int host_limit(void) { return part() + other(); }
                """);
        UnpackedFmu fmu = UnpackedFmu.build(
                Tools.write(app, "p.psy", LIMIT),
                "-DLIMIT=3",
                "-DCHOICE=\"deep/chosen.h\"",
                "-I",
                folder.resolve("inc"));
        assertAllGive("54213", fmu, "init 0 0 step 1 get y", "gcc", "clang");
    }

    @Test
    void severalFmusLinkIntoOneProgram() {
        Tools.write(folder, "host.c", "int host_limit(void) { return LIMIT; }\n");
        List<UnpackedFmu> fmus = List.of(
                UnpackedFmu.build(Tools.write(folder, "one.psy", LIMIT), "-DLIMIT=1"),
                UnpackedFmu.build(Tools.write(folder, "two.psy", LIMIT), "-DLIMIT=2"),
                UnpackedFmu.build(Tools.write(folder, "three.argos", ECHO)),
                UnpackedFmu.build(Tools.write(folder, "four.argos", ECHO)));
        List<Path> files = new ArrayList<>();
        fmus.forEach(fmu -> files.addAll(fmu.sourceFiles()));
        Path all = folder.resolve("all.so");
        fmus.get(0).compile(Tools.CC, all, files).output();
        Path importer = UnpackedFmu.compileImporter(folder.resolve("importer"));
        assertEquals(
                "2",
                new UnpackedFmu(fmus.get(1).folder(), fmus.get(1).description(), all, "two_")
                        .drive(importer, "init 0 0 step 1 get y"));
        assertEquals(
                "1",
                new UnpackedFmu(fmus.get(3).folder(), fmus.get(3).description(), all, "four_")
                        .drive(importer, "init 0 0 setBoolean a 1 step 1 get o.count"));
    }

    @Test
    void theHeaderIsAlsoCpp() {
        UnpackedFmu fmu = UnpackedFmu.build(Tools.write(folder, "p.argos", ECHO));
        Tools.write(
                folder, "use.cpp", "#include \"tactus_fmu.h\"\nextern \"C\" size_t tactus_fmu_program_size(void);\n");
        String command = "g++ -std=c++11 -Wall -Wextra -pedantic -Werror -fsyntax-only use.cpp -I";
        assertEquals(
                "",
                Tools.execute(folder, List.of(command.split(" ")), fmu.folder().resolve("sources"))
                        .err());
    }

    /** The compiler is a script that writes the start of a library, as ELF and Mach-O define it. */
    @ParameterizedTest
    @CsvSource({
        "7f454c460201010000000000000000000300b700, aarch64-linux/p.so",
        "7f454c4601010100000000000000000003002800, aarch32-linux/p.so",
        "7f454c4601010100000000000000000003000300, linux32/p.so",
        "cffaedfe0c000001, aarch64-darwin/p.dylib"
    })
    void theBinaryTellsItsPlatform(String header, String entry) throws IOException {
        Path binary = Files.write(folder.resolve("library"), HexFormat.of().parseHex(header));
        Path script =
                Tools.write(folder, "cross", "while [ \"$1\" != -o ]; do shift; done; cp '" + binary + "' \"$2\"\n");
        Tools.tactusIn(
                        Map.of("CC", "sh " + script),
                        "build",
                        Tools.write(folder, "p.argos", ECHO),
                        "--target",
                        "fmu",
                        "-o",
                        folder)
                .output();
        try (ZipFile zip = new ZipFile(folder.resolve("p.fmu").toFile())) {
            assertEquals(
                    List.of("binaries/" + entry),
                    zip.stream()
                            .map(Object::toString)
                            .filter(name -> name.startsWith("binaries"))
                            .toList());
        }
    }
}
