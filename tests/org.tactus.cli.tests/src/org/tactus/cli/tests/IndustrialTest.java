package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Applications over several files, with their project's settings. */
@Tag("slow")
class IndustrialTest {
    private static final String AGENT = "agent A (defaultclock c) { body start { advance 1; } }\n";

    @TempDir
    Path folder;

    @Test
    void theBrakeChecksBuildsAndRuns() throws IOException {
        Path brakes = Tools.copyExample("brakes", folder);
        assertEquals(new Result(0, "", ""), Tools.tactus("build", brakes));
        Tools.execute(brakes.resolve("src-gen"), "make", "CFLAGS=" + Tools.STRICT)
                .output();
        Result trace = Tools.agreed(brakes, "--until", "55ms");
        assertEquals(
                trace.output(),
                Tools.execute(brakes.resolve("src-gen"), "./brakes_sim", "--until", 55000)
                        .output());
        // Three periods add 10 bar each. At 20 ms the slip is 30 percent, so by 30 ms half is let out. It holds until
        // the
        // wheel has stopped gaining, which the action from 45 ms sees.
        assertEquals(
                List.of(
                        "0={0 0}",
                        "10000={0 10}",
                        "15000={0 20}",
                        "20000={0 30}",
                        "30000={2 15}",
                        "35000={1 15}",
                        "50000={0 15}"),
                trace.rowsOf("COMMAND"));
        assertEquals(
                List.of("0=0", "60000=1"),
                Tools.tactus("simulate", brakes, "--until", "70ms").rowsOf("RELEASES"));
    }

    @Test
    void theCommandLineDefinesOnTopOfTheSettings() {
        Path brakes = Tools.ROOT.resolve("examples/brakes");
        assertEquals(
                List.of("2000=4000", "4000=6000"),
                Tools.agreed(brakes, "--until", "5ms", "-DCONTROL_MS=2").rowsOf("Control"));
        Result refused = Tools.tactus("check", brakes, "-D", "RELEASE_ABOVE=99");
        assertTrue(
                refused.status() == 1 && refused.err().contains("control.psy:9:1: error: #error Define"),
                refused.err());
    }

    @Test
    void hostMacrosAndHeadersBesideAPsycHeaderReachTheC() {
        Tools.write(
                folder.resolve("inc"),
                "host.h",
                "struct sensor { int level; };\n#define ROWS 2\n#define WORK(n) { n += ROWS; }\n");
        Tools.write(
                folder.resolve("inc"),
                "app.psyh",
                "#include <asterios.h>\n$$#include <host.h>\nclock c = 2 * realtime;\n"
                        + "temporal struct sensor in with c;\ntemporal int out with c;\n#define TWO 2\n");
        Path stub = Tools.write(
                folder.resolve("stubs"),
                "s.psy",
                "#include \"../inc/app.psyh\"\nstub displayer S(in, uses realtime, defaultclock c) { in.level += 10; advance 1 with c; }");
        Path main = Tools.write(
                folder,
                "main.psy",
                "#include \"inc/app.psyh\"\nagent A (starttime 1, defaultclock c, uses realtime) {\n"
                        + "consult { 1$in; } display { out: all; } global { int a[ROWS * TWO]; }\n"
                        + "body start { out = $[0]in.level + sizeof a / sizeof a[0]; WORK(out); advance 1; } }");
        assertEquals(
                List.of("0=0", "4=16", "6=26"),
                Tools.tactusWithFlags("-O1", "run", main, stub, "--until", 7).rowsOf("out"));
    }

    @Test
    void theCCompilersMessageLeadsBackIntoTheHeader() {
        Tools.write(
                folder,
                "a.psyh",
                "source ms; clock c = ms;\n\nagent B { body start { int n = missing_name; use(n); advance 1 with c; } }\n");
        Result result =
                Tools.tactus("run", Tools.write(folder, "main.psy", "#include \"a.psyh\"\n" + AGENT), "--until", 1);
        assertTrue(result.status() == 1 && result.err().contains("a.psyh:3:"), result.err());
    }

    @Test
    void theSettingsChooseTargetsOutputHeadersAndStrictness() {
        Tools.write(
                folder,
                "tactus.settings",
                "# Ours\r\ntargets = UPPAAL\r\noutput = out\\gen\r\ninclude = \"my headers\"\r\ndefine = N = 3\r\n");
        Tools.write(folder.resolve("my headers"), "a.psyh", "source ms; clock c = N * ms;");
        Tools.write(
                folder.resolve("app"),
                "main.psy",
                "#include <a.psyh>\nagent A { body start { jump b; } body b { advance 1 with c; } }");
        Tools.write(folder, "p.argos", "program P { automaton A { initial state S; } }");
        Tools.tactus("build", folder).output();
        assertTrue(Files.exists(folder.resolve("out/gen/app/main.xml"))
                && Files.exists(folder.resolve("out/gen/p/p.xml")));
        assertFalse(
                Files.exists(folder.resolve("out/gen/app/Makefile")) || Files.exists(folder.resolve("app/src-gen")));
        assertEquals(
                List.of("0=3"),
                Tools.tactus("simulate", folder.resolve("app"), "--until", 1).rowsOf("A"));
        Tools.write(folder, "tactus.settings", "include = my headers\ndefine = N=3\nstrict = true");
        assertTrue(Tools.tactus("check", folder).err().contains("[psyc.advance.path]"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            outptu = gen          | 1:1  | did you mean 'output'
            strict                | 1:1  | key = value
            strict = yes          | 1:10 | true or false
            targets = c, java     | 1:11 | no target 'java'
            define = 1X           | 1:10 | NAME=VALUE
            output = a;output = b | 2:10 | already set at line 1
            output = ../gen       | 1:10 | inside the project
            output = .            | 1:10 | inside the project
            output = link/gen     | 1:10 | inside the project
            """)
    void wrongSettingsAreRefusedAtTheirPlace(String lines, String place, String says) throws IOException {
        Path project = folder.resolve("project");
        Tools.write(project, "tactus.settings", lines.replace(';', '\n'));
        Tools.write(project, "main.psy", "source ms; clock c = ms;" + AGENT);
        Files.createSymbolicLink(project.resolve("link"), folder);
        Result result = Tools.tactus("build", project);
        assertTrue(
                result.status() == 2
                        && result.err()
                                .matches("(?s).*tactus.settings:" + place + ": error: .*" + says
                                        + ".*settings.invalid.*"),
                result.err());
        assertFalse(Files.exists(folder.resolve("gen")));
    }
}
