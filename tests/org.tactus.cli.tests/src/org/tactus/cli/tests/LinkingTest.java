package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which of the user's files are linked, and that the user's hooks are called. */
@Tag("slow")
class LinkingTest {
    /** It names nothing of the host's, and its first action never ends. */
    private static final String STUCK =
            """
            source ms tick 10 ms; temporal unsigned y with ms;
            agent A { display y : all; body start { for (; y != 4294967295u;) y = (y * y) & 1023; advance 1 with ms; } }
            """;

    private static final String HANDLER =
            """
            #include <stdio.h>
            #include "tactus_realtime.h"
            tactus_verdict tactus_on_overrun(const tactus_overrun *it) { (void)it; fputs("MADE SAFE\\n", stderr); return TACTUS_STOP; }
            """;

    private static final String READER =
            """
            source ms tick 10 ms; temporal int u with ms; temporal int y with ms;
            agent A { consult 0 $ u; display y : all; body start { y = $[0]u; advance 1 with ms; } }
            """;

    private static final String SENSOR =
            """
            #include "p_psy.h"
            void tactus_board_instant(tactus_runtime *runtime, tactus_date date) { (void)date; *(int *)tactus_input(runtime, psy_temporal_u) = 42; }
            """;

    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private static void assertMadeSafe(Result result) {
        assertTrue(result.err().contains("MADE SAFE") && result.err().contains("[run.overrun]"), result.err());
    }

    private Result onPosix(Object... variables) {
        sample.make("-f", "posix.mk", List.of(variables)).output();
        return sample.execute("./p_posix", "--until", 5, "--priorities", "off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"safe.c", "safe.cpp"})
    void aHandlerBesideTheProgramIsCalled(String name) {
        sample.with("p.psy", STUCK).with(name, HANDLER).build();
        assertMadeSafe(Tools.tactusWithFlags("-O1", "run", sample.folder(), "--until", 5, "--port", "posix"));
        assertMadeSafe(onPosix());
        assertMadeSafe(sample.onCortex("UNTIL=5"));
    }

    @Test
    void aHandlerInALibraryIsCalled() {
        sample.with("p.psy", STUCK).with("lib/safe.cpp", HANDLER).build();
        sample.execute(
                        "sh",
                        "-c",
                        "c++ -fPIC -I. -c ../lib/safe.cpp && ar rc libsafe.a safe.o && c++ -shared -o safe.so safe.o")
                .output();
        assertMadeSafe(onPosix("LDLIBS=-L. -lsafe"));
        assertMadeSafe(onPosix("LDLIBS=./safe.so"));
        assertMadeSafe(Tools.tactusIn(
                Map.of("LDLIBS", sample.output().resolve("libsafe.a").toString()),
                "run",
                sample.folder().resolve("p.psy"),
                "--until=5",
                "--port=posix"));
    }

    @Test
    void aSensorHookInALibraryIsCalled() {
        sample.with("p.psy", READER).with("lib/sensor.cpp", SENSOR).build();
        sample.execute(
                        "sh",
                        "-c",
                        "arm-none-eabi-g++ -mcpu=cortex-m3 -mthumb -fno-exceptions -I. -c ../lib/sensor.cpp"
                                + " && arm-none-eabi-ar rc libsensor.a sensor.o")
                .output();
        assertEquals(
                List.of("0=0", "1=42"),
                sample.onCortex("UNTIL=2", "LDLIBS=libsensor.a").rowsOf("y"));
    }

    @Test
    void aHandlerInCppWithAnotherSignatureFailsToLink() {
        sample.with("p.psy", STUCK)
                .with("safe.cc", HANDLER.replace("const ", ""))
                .build();
        Result result = sample.make("-f", "posix.mk");
        assertTrue(result.status() != 0 && result.err().contains("tactus_on_overrun"), result.err());
    }

    /** The hook has code for the chip alone, and the program still runs on the host. */
    @Test
    void aSensorHookIsLinkedForItsChipAlone() {
        sample.with("p.psy", READER)
                .with("sensor.c", SENSOR.replace("(void)date;", "(void)date; __asm__ volatile(\"dsb\");"))
                .build();
        assertEquals(List.of("0=0", "1=42"), sample.onCortex("UNTIL=2").rowsOf("y"));
        assertEquals(List.of("0=0"), sample.madeRows());
        assertEquals(
                List.of("0=0"),
                Tools.tactus("run", sample.folder(), "--until", 2).rowsOf("y"));
    }

    @Test
    void aFileThatNothingNamesIsLinked() {
        sample.with("p.psy", READER)
                .with(
                        "setup.c",
                        "#include <stdio.h>\n__attribute__((constructor)) static void go(void) { fputs(\"set up\", stderr); }\n")
                .build();
        assertEquals(
                "set up", Tools.tactus("run", sample.folder(), "--until", 2).err());
        assertTrue(sample.onCortex("UNTIL=2").err().contains("set up"));
    }

    @Test
    void otherProgramsAndTheirPartsAreLeftOut() {
        sample.with("p.psy", Sample.publishing("", "7"))
                .with(
                        "bench.c",
                        "int verbose;\nvoid check(void);\nint\nmain /* tests */ (void)\n{ check(); return 0; }\n")
                .with("check.c", "extern int verbose;\nvoid check(void) { verbose++; }\n")
                .with("demo.c", "#ifndef NO_DEMO\nint main(void) { return 0; }\n#endif\n")
                .with("fast.c", "int law(void) { return 1; }\n")
                .with("slow.c", "int law(void) { return 2; }\n")
                .with("rows.c", "1, 2, 3\n")
                .with("table.c", "const int table[] = {\n#include \"rows.c\"\n};\n")
                .with("viewer.cpp", "#include <no/such/toolkit>\n")
                .build();
        assertEquals(List.of("0=0", "1=7"), sample.madeRows());
        assertEquals(
                List.of("0=0", "1=7"),
                Tools.tactus("run", sample.folder(), "--until", 2).rowsOf("y"));
    }

    @Test
    void aMainThatIsOnlyMentionedLeavesItsFileIn() {
        sample.with("p.psy", Sample.publishing("int law(void);", "law()"))
                .with("test.c", "#include \"law.c\"\nint main(void) { return law() != 7; }\n")
                .with(
                        "law.c",
                        """
                        /* int main(void) { } */
                        const char *text = "int main(void) { }";
                        int law(void) { return 7; }
                        #ifdef SELF_TEST
                        int main(void) { return 0; }
                        #endif
                        """)
                .build();
        assertEquals(List.of("0=0", "1=7"), sample.madeRows());
    }

    /** Each second file replaces or completes what law.c has, and each holds a handler for another port. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            __attribute__((weak)) int gain(void) { return 1; }         | int gain(void) { return 7; }
            extern int (*op)(void); int gain(void) { return op(); }    | static int seven(void) { return 7; } int (*op)(void) = seven;
            int gain(void);                                            | #define DEFINE(n) int n(void)~DEFINE(gain) { return 7; }
            #ifdef FAST~#include "other.c"~#endif~int gain(void);      | int gain(void) { return 7; }
            """)
    void aFileThatTheHostCodeNeedsStaysIn(String law, String other) {
        sample.with("p.psy", Sample.publishing("int law(void);", "law()"))
                .with("law.c", law.replace('~', '\n') + "\nint law(void) { return gain(); }\n")
                .with("other.c", HANDLER + other.replace('~', '\n') + "\n");
        assertEquals(
                List.of("0=0", "1=7"),
                Tools.tactus("run", sample.folder(), "--until", 2).rowsOf("y"));
    }

    @Test
    void aHandlerInCppIsFoundInAHeaderAndGetsItsHelpers() {
        sample.with("p.psy", STUCK)
                .with("policy.hpp", "struct Policy { Policy(); int n; };\n")
                .with("policy.cpp", "#include \"policy.hpp\"\nPolicy::Policy() : n(1) {}\n")
                .with("safe.hpp", HANDLER.replace("(void)it;", "(void)it; static Policy policy;"))
                .with("safe.cpp", "#include \"policy.hpp\"\n#include \"safe.hpp\"\n")
                .with("test.cpp", "#include <no/such/framework>\n" + HANDLER + "TEST(Safe, Stops) {}\n")
                .build();
        assertMadeSafe(onPosix());
        assertMadeSafe(sample.onCortex("UNTIL=5"));
    }

    @Test
    void aHandlerInAFileWithMainGetsAWarning() {
        sample.with("p.psy", STUCK).with("both.c", HANDLER + "int main(void) { return 0; }\n");
        assertTrue(Tools.tactus("build", sample.folder(), "--target", "posix")
                .err()
                .matches("(?s).*both.c.*\\[host.unlinked].*"));
        assertFalse(Tools.tactus("build", sample.folder()).err().contains("host.unlinked"));
    }

    @Test
    void aFileThatTheUserNamesIsLinkedOnce() {
        sample.with("p.psy", STUCK).with("safe.c", HANDLER).build();
        assertMadeSafe(onPosix("LDLIBS=" + sample.folder().resolve("safe.c")));
    }

    @Test
    void generatedFilesBesideTheProgramAreNotTheUsers() {
        sample.with("p.psy", Sample.publishing("int law(void);", "law()")).with("law.c", "int law(void) { return 7; }");
        Tools.tactus("build", sample.folder(), "-o", sample.folder()).output();
        assertEquals(
                List.of("0=0", "1=7"),
                Tools.tactus("run", sample.folder(), "--until", 2).rowsOf("y"));
    }

    @Test
    void aDriverBesideASystemIsCalled() {
        sample.with(
                        "s.tsys",
                        "system S { node n; signal x; actor A on n { period 200 ms; execution 1 ms; do { x = 3; } } }")
                .with(
                        "driver.c",
                        """
                        #include <stdio.h>
                        #include "tactus_node.h"
                        void tactus_on_send(const char *signal, double value) { fprintf(stderr, "[%s %g]", signal, value); }
                        """);
        Result result = Tools.tactus("run", sample.folder(), "--until", "1100ms", "--port", "posix");
        assertTrue(result.err().contains("[x 3]"), result.err());
        assertEquals(0, Tools.tactus("run", sample.folder(), "--until", "1s").status());
    }

    @Test
    void aHandlerBesideTheDeployingSystemIsCalled() {
        sample.with("app/p.psy", STUCK)
                .with("safe.c", HANDLER)
                .with("s.tsys", "import \"app\"; system S { node cpu; agent A on cpu { budget 1 ms; } }");
        assertMadeSafe(
                Tools.tactusWithFlags("-O1", "run", sample.folder().resolve("s.tsys"), "--until=5", "--port=posix"));
    }

    @Test
    void anFmuFindsAHeaderWhoseNameAMacroBuilds() {
        sample.with("p.psy", Sample.publishing("int law(void);", "law()"))
                .with(
                        "law.c",
                        "#define Q(x) #x\n#define H(x) Q(chips/x.h)\n#include H(CHIP)\nint law(void) { return GAIN; }\n")
                .with("inc/chips/f4.h", "#define GAIN 4\n");
        Path headers = sample.folder().resolve("inc");
        assertEquals(
                new Result(0, "", ""),
                Tools.tactusWithFlags("-O0", "build", sample.folder(), "--target=fmu", "-DCHIP=f4", "-I", headers));
    }

    @Test
    void anFmuSaysWhenItCannotDescribeAStartValue() {
        sample.with("p.psy", READER.replace("int u with", "int u = FIRST with"))
                .with("p.h", "#define FIRST (int)4.5L\n");
        Result result = Tools.tactusWithFlags("-O0", "build", sample.folder(), "--target=fmu");
        assertTrue(result.status() == 0 && result.err().contains("[fmu.start]"), result.err());
    }

    @Test
    void theMakefileFollowsHeadersDefinesAndOptions() {
        sample.with("p.psy", Sample.publishing("$$#include \"gain.h\"", "GAIN"))
                .with("inc/gain.h", "#include \"deep/base.h\"\n#define GAIN (BASE * RATE + EXTRA)\n")
                .with("inc/deep/base.h", "#define BASE 2\n#ifndef EXTRA\n#define EXTRA 0\n#endif\n")
                .with("tactus.settings", "include = inc\ndefine = RATE=1\n")
                .build();
        assertEquals(List.of("0=0", "1=2"), sample.madeRows());
        assertEquals(0, sample.make("-q").status());
        sample.with("inc/deep/base.h", "#define BASE 3\n#ifndef EXTRA\n#define EXTRA 0\n#endif\n");
        assertNotEquals(0, sample.make("-q").status());
        assertEquals(List.of("0=0", "1=3"), sample.madeRows());
        assertEquals(List.of("0=0", "1=15"), sample.build("-DRATE=5").madeRows());
        assertEquals(List.of("0=0", "1=16"), sample.madeRows("CPPFLAGS=-DEXTRA=1"));
        assertEquals(List.of("0=0", "1=15"), sample.madeRows());
    }

    @Test
    void theMakefileFollowsThePortAndTheLibraries() {
        sample.with("p.psy", Sample.publishing("int law(void);", "law()"))
                .with("lib/port.c", Tools.resource("late.c"))
                .build();
        for (int value : List.of(4, 5)) {
            sample.with("lib/law.c", "int law(void) { return " + value + "; }")
                    .execute("sh", "-c", "cc -c ../lib/law.c && ar rc liblaw.a law.o")
                    .output();
            assertEquals(List.of("0=0", "1=" + value), sample.madeRows("LDLIBS=-Wl,-L. -l:liblaw.a"));
        }
        sample.with("law.c", "int law(void) { return 6; }").build();
        assertEquals(List.of("0=0", "1=6"), sample.madeRows());
        assertNotEquals(0, sample.make("-q", "PORT=../lib/port.c").status());
    }
}
