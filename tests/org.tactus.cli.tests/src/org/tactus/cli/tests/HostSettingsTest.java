package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.api.Issue;
import org.tactus.api.Tactus;

/** The settings name further sources, libraries and stand-ins, and every build honours them. */
class HostSettingsTest {
    private static final String PROGRAM =
            """
            source ms tick 1 ms;
            int law(int);
            int adc(void);
            temporal int y = 0 with ms;
            agent A { display y : all; body start { y = law(adc()); advance 1 with ms; } }
            """;
    private static final String LAW = "int law(int x);\nint law(int x) { return 10 * x; }\n";
    private static final String ADC = "int adc(void);\nint adc(void) { return %s; }\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) {
        Path file = folder.resolve(name);
        return Tools.write(file.getParent(), file.getFileName().toString(), text);
    }

    private Path project(String settings) {
        write("tactus.settings", settings);
        return write("app/a.psy", PROGRAM).getParent();
    }

    private static Result tactus(Object... arguments) {
        return Tools.tactusWithFlags("-O0", arguments);
    }

    private static String ran(Object... arguments) {
        return tactus("run", List.of(arguments), "--until", 2).rowsOf("y").get(1);
    }

    private String commandsOf(Object... make) {
        return Tools.execute(folder.resolve("app/src-gen"), "make", "-n", List.of(make))
                .output();
    }

    private String made() {
        Path output = folder.resolve("app/src-gen");
        Tools.execute(output, "make", "CFLAGS=-O0").output();
        return Tools.execute(output, "./a_sim", "--until", 2).rowsOf("y").get(1);
    }

    @Test
    void pathsStayTextInMakeAndTheShell() {
        String odd = "li b$(touch x),'`touch y`;#%";
        write(odd + "/law.c", LAW);
        write(odd + "/inner/not_linked.c", "this is no C");
        write("-x/@adc.c", ADC.formatted(4));
        Path app = project("source = \"" + odd + "\"\nsource = -x/@adc.c # a comment\n");
        assertEquals("1=40", ran(app));
        tactus("build", app, "--target", "c").output();
        assertEquals("1=40", made());
        assertFalse(Files.exists(app.resolve("src-gen/x")) || Files.exists(app.resolve("src-gen/y")));
    }

    @Test
    @Tag("slow")
    void standInsReachOnlyVirtualTime() {
        write("app/law.c", "#include <sdk/gain.h>\nint law(int x) { return GAIN * x; }\n");
        write("app/board.c", "#include <missing_sdk.h>\n" + ADC.formatted("SDK_ADC"));
        write("app/timer.c", "#include <missing_sdk.h>\n");
        write("real/sdk/gain.h", "#define GAIN 100\n");
        write("fake/sdk/gain.h", "#define GAIN 3\n");
        write("fake/timer.c", "int ticks;\n");
        write("app/fake_adc.c", ADC.formatted(7));
        Path app = project("include = real\nstand-in = fake\nstand-in = app/fake_adc.c\n");
        assertEquals("1=21", ran(app));
        tactus("build", app, "--target", "posix,cortex-m,fmu").output();
        assertEquals("1=21", made());
        write("app/src-gen/mine.c", "");
        for (String commands :
                List.of(commandsOf("-f", "posix.mk"), commandsOf("-f", "cortex-m.mk"), commandsOf("PORT=mine.c"))) {
            assertFalse(commands.contains("fake"), commands);
            assertTrue(commands.contains("../board.c") && commands.contains("../timer.c"), commands);
        }
        assertTrue(commandsOf("PORT=mine.c", "STAND_INS=1").contains("fake_adc.c"));
        assertTrue(tactus("run", app, "--until", 2, "--port", "posix").err().contains("missing_sdk.h"));
    }

    @Test
    void aStandInThatDoesTooLittleIsReported() {
        write("app/board.c", "#include \"pins.h\"\n" + ADC.formatted(1) + LAW);
        write("app/other.c", "#include \"pins.h\"\nint other;\n");
        write("app/pins.h", "");
        write("fake/pins.h", "");
        write("fake/adc.c", ADC.formatted(7));
        Result result = tactus("check", project("stand-in = fake\n"));
        String messages = result.out() + result.err();
        assertTrue(messages.contains("replaces all of board.c in virtual time, so nothing defines 'law'"), messages);
        assertTrue(messages.matches("(?s).*other\\.c[^\n]*includes the \"pins.h\" beside it.*"), messages);
    }

    @Test
    void aWeakDefinitionIsOverriddenAndItsFileStays() {
        write("app/board.c", "__attribute__((weak)) int adc(void) { return 1; }\n" + LAW);
        assertEquals("1=70", ran(project(""), "--stand-in", write("fake.c", ADC.formatted(7))));
    }

    @Test
    @Tag("slow")
    void librariesAreLinked() {
        Path lib = write("l i b/law.c", LAW).getParent();
        write("l i b/adc.c", ADC.formatted(5));
        Tools.execute(lib, Tools.CC, "-fPIC", "-c", "law.c", "adc.c").output();
        Tools.execute(lib, "ar", "rcs", "liblaw.a", "law.o").output();
        Tools.execute(lib, Tools.CC, "-shared", "-Wl,-soname,libadc.so", "-o", "libadc.so", "adc.o")
                .output();
        Path app = project("library = l i b/liblaw.a\nlibrary = l i b/libadc.so\nlibrary = pthread\n");
        assertEquals("1=50", ran(app));
        tactus("build", app, "--target", "c").output();
        assertEquals("1=50", made());
        assertTrue(commandsOf().contains(" -lpthread"));
        assertTrue(tactus("build", app, "--target", "fmu").err().contains("tactus.settings:2:"));
        project("library = l i b/liblaw.a\nlibrary = l i b/adc.o\n");
        tactus("build", app, "--target", "fmu").output();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "source = none.c|there is no file or folder",
                "stand-in = none|there is no file or folder",
                "library = lib/none.a|there is no library",
                "source = app/a.psy|a source is a C or C++ file",
                "stand-in = app/a.psy|a stand-in is a .c file",
                "library = -fplugin=x|a library is a name",
                "library = @options|a library is a name",
                "standin = x|stand-in"
            })
    void aWrongValueIsReportedAtItsLine(String line, String message) {
        List<Issue> issues = Tactus.check(List.of(project("# Ours\n" + line + "\n")));
        assertEquals(1, issues.size(), issues.toString());
        assertEquals("settings.invalid", issues.get(0).code());
        assertEquals(2, issues.get(0).line());
        assertTrue(issues.get(0).message().contains(message), issues.toString());
    }

    @Test
    void aStandInsHeaderLeavesNoTraceInTheGeneratedC() {
        write("fake/hal.h", "#define FULL 251\nenum { PIN = 252 };\ntypedef struct { int unused; } handle;\n");
        write("sdk/hal.h", "#define FULL 4095\nenum { PIN = 5 };\ntypedef struct { long pin, mode; } handle;\n");
        write("tactus.settings", "stand-in = fake\n");
        Path app = write(
                        "app/a.psy",
                        """
                #include "hal.h"
                source ms tick 1 ms;
                temporal int y = 0 with ms;
                temporal handle h = { 0 } with ms;
                agent A { display y : all; body start { y = FULL + PIN + sizeof(handle); advance 1 with ms; } }
                """)
                .getParent();
        assertEquals("1=507", ran(app));
        assertEquals("1=507", tactus("simulate", app, "--until", 2).rowsOf("y").get(1));
        tactus("build", app, "--target", "c").output();
        Path output = app.resolve("src-gen");
        Tools.execute(output, "make", "CFLAGS=-I../../sdk", "STAND_INS=0").output();
        assertEquals(
                "1=4116",
                Tools.execute(output, "./a_sim", "--until", 2).rowsOf("y").get(1));
    }
}
