package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.compiler.CheckResult;
import org.tactus.core.diagnostics.Limits;
import org.tactus.diagram.timeline.Timelines;

/** The C that a system's actors and agents call, in the checks, the simulator and the timelines. */
class SystemCallsTest {
    private static final String LAW = "void law(const double *in, double *out)";
    private static final String ONE_ACTOR =
            "node n; signal y; actor A on n { period 10 ms; execution 1 ms; deadline 1 ms; call law() -> y; }";
    private static final String PLANT =
            """
            plant P { actuator u = 0; state x = 0; der(x) = 1 + u; }
            node cpu { speed 1 MHz; }
            thread Mark on cpu when rising(P.x, 0.0255) { duration(1 ms) P.u = 0; }
            """;

    @TempDir
    Path folder;

    private Path system(String c, String members) {
        Tools.write(folder, "law.c", c + "\n");
        return Systems.write(folder, members);
    }

    /** Late's first job finishes, and is then stopped before its deadline. Held finishes long before it sends. */
    @Test
    @Tag("slow")
    void aFunctionRunsWhenItsJobFinishes() {
        Path system = system(
                """
                #include <stdio.h>
                #include "s_system.h"
                static int count;
                __attribute__((constructor)) static void start(void) { count = 100; }
                void next(const double *in, double *out) { (void)in; out[0] = ++count; printf("%d ", count); }
                void keep(const double *in, double *out) { out[1] += in[1] - in[0] + tsys_signal_a; }
                """,
                """
                node n; sensor halt { period 1 s; } signal a, b, c, e; state signal d = 7;
                actor Held on n { period 10 ms; execution 1 ms; deadline 9 ms; priority 4; call next() -> a; }
                actor Late on n { period 10 ms; execution 1 ms; deadline 9 ms; priority 3; stop when halt; call next() -> b; }
                actor Quick on n { period 10 ms; execution 1 ms; deadline 3 ms; priority 2; call next() -> c; }
                actor Keep on n when a { execution 500 us; priority 1; call keep(c, a) -> d, e; }
                """);
        Object[] arguments = {system, "--until", "20ms", "--inputs", Systems.inputs(folder, "5000000 halt 1")};
        Result simulated = Tools.tactus("simulate", Arrays.asList(arguments));
        assertEquals(Tools.tactus("run", Arrays.asList(arguments)), simulated);
        assertEquals("101 102 103 104 105 ", simulated.err());
        assertEquals(
                "3000000 c=103, 9000000 a=101, 9500000 d=7, 9500000 e=-1, 13000000 c=105, 19000000 a=104, 19500000 d=7,"
                        + " 19500000 e=0",
                Systems.rows(simulated.output(), "[a-e]", "send"));
    }

    @Test
    @Tag("slow")
    void nodesShareVariablesInVirtualTimeWithAWarning() {
        String members =
                """
                node m; node n; signal a, b;
                actor A on m { period 10 ms; execution 1 ms to 4 ms; call law() -> a; }
                actor B on %s { period 7 ms; execution 1 ms to 2 ms; call law() -> b; }
                """;
        String c = LAW + " { static int count; (void)in; *out = ++count; }";
        Result shared = Tools.agreed(system(c, members.formatted("n")), "--until", "1s");
        assertTrue(
                shared.err().contains("may change 'count'") && shared.err().contains("sim.host.shared"), shared.err());
        assertEquals(
                "",
                Tools.tactus("simulate", system(c, members.formatted("m")), "--until", "1s")
                        .err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            void law(const double in[], double out[1]) {}   | 0 |
            double law(double x) { return x; }              | 1 | law.c:1 defines 'double law(double)'; make
            void law(const float *in, float *out) {}        | 1 | this calls 'void law(const double *in, double *out)'
            void law(double *out) {}                        | 1 | system.call.mismatch
            double law;                                     | 1 | defines 'double law'
            int law(double *in, double *out) { return 0; }  | 0 | the call works
            void lawn(const double *in, double *out) {}     | 0 | did you mean 'lawn'? [system.call.undefined]
            static void law(const double *in, double *o) {} | 0 | remove 'static'
            int other;                                      | 0 | in a .c file beside the system
            """)
    void aCallIsHeldToItsDefinition(String c, int status, String says) {
        Result result = Tools.tactus("check", system(c, ONE_ACTOR));
        assertEquals(status, result.status(), result.err());
        assertTrue(says == null ? result.err().isEmpty() : result.err().contains(says), result.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            out[n] = 1;                                  | sim.fault | the 8 bytes of 'out'
            *out = n ? in[0] : 0;                        | sim.fault | the 0 bytes of 'in'
            if (n) *out = *(volatile int *)0x40000000;   | sim.host  | a stand-in
            void vendor(double *); if (n) vendor(out);   | sim.host  | no C file defines vendor()
            """)
    void aFaultNamesTheDateAndTheActor(String statements, String code, String says) {
        Path system = system(LAW + " {\nstatic int calls; int n = calls++; " + statements + " }", ONE_ACTOR);
        Result result = Tools.tactus("simulate", system, "--until", "1s");
        String error = result.err()
                .lines()
                .filter(line -> line.contains("error:"))
                .findFirst()
                .orElse("");
        assertEquals("1000000 y=" + (statements.startsWith("out[") ? 1 : 0), Systems.rows(result.out(), "y", "send"));
        assertTrue(error.contains("at date 0.011 s, in actor A, ") && error.contains(says), result.err());
        assertTrue(error.endsWith("[" + code + "]"), error);
        assertTrue(result.err().contains("call stack: law() at law.c:2, actor A at s.tsys:2"), result.err());
    }

    @Test
    void theSettingsNameSourcesAndStandIns() {
        Tools.write(folder, "tactus.settings", "source = lib\nstand-in = sim\ndefine = GAIN=3\n");
        Tools.write(folder.resolve("lib"), "gain.c", "double gain(double x) { return GAIN * x; }\n");
        Tools.write(folder.resolve("sim"), "adc.c", "double adc(void) { return 2; }\n");
        Tools.write(folder, "adc.c", "double adc(void) { return *(volatile int *)0x40000000; }\n");
        Path system = system("double gain(double), adc(void);\n" + LAW + " { *out = gain(adc()); }", ONE_ACTOR);
        assertEquals("1000000 y=6", Systems.rows(Systems.trace("simulate", system, 2_000_000, ""), "y", "send"));
    }

    private Path closedLoop(String c) {
        Tools.write(folder, "law.h", "int count(void);\n");
        Tools.write(folder, "law.c", c + "\n");
        return Systems.write(
                folder,
                """
                #include "law.h"
                source ms tick 1 ms; clock c = 10 * ms; temporal double x with c; temporal int n with c;
                agent A { consult 1 $ x; display n : all; body start { n = count(); advance 1 with c; } }
                """,
                PLANT
                        + """
                node other; sensor gauge { period 10 ms; } signal y;
                actor B on other when gauge { execution 1 ms; call law(gauge) -> y; }
                connect P.x -> x; connect P.x -> gauge;
                """);
    }

    /** The crossing makes the solver go back within a step. Agents and actors are two programs, each with its count. */
    @Test
    void theControllersOfAPlantRunTheirCOnce() {
        Path system = closedLoop("#include <stdio.h>\nint count(void) { static int n; putchar('.'); return ++n; }\n"
                + LAW + " { *out = count(); }");
        Result result = Tools.tactus("simulate", system, "--until", "40ms", "--vcd", folder.resolve("t.vcd"));
        assertTrue(result.out().contains(",rising,"), result.toString());
        assertEquals(List.of("0=0", "0.01=1", "0.02=2", "0.03=3"), result.rowsOf("n"));
        assertEquals("1000000 y=1, 11000000 y=2, 21000000 y=3, 31000000 y=4", Systems.rows(result.out(), "y", "send"));
        assertEquals("........", result.err());
    }

    @Test
    void aPlantIsNeverSentToRun() {
        Path system = closedLoop(
                "int count(void) { static int n; return n++ ? *(volatile int *)0x40000000 : 0; }\n" + LAW + " {}");
        String err = Tools.tactus("simulate", system, "--until", "40ms").err();
        assertTrue(err.contains("at date 0.01 s, in agent A") && err.contains("a stand-in"), err);
        assertFalse(err.contains("tactus run"), err);
    }

    @Test
    void aFloodIsCutInEachJobAndInATimeline() {
        Path system = system(
                "#include <stdio.h>\n" + LAW + " { for (int i = 0; i < 1100; i++) printf(\"%1000c\", 35); }",
                ONE_ACTOR);
        int inOneJob = Limits.PRINTED_BYTES / 1000;
        Result simulated = Tools.tactus("simulate", system, "--until", "20ms");
        assertEquals(2 * inOneJob, simulated.err().chars().filter(c -> c == '#').count());

        assertTrue(
                simulated.err().contains("[sim.output]") && !simulated.output().contains("#"));
        Result drawn = Tools.tactus("diagram", system, "--kind", "timeline", "--until", "50ms");
        assertTrue(drawn.err().length() < Limits.PRINTED_BYTES + 2000
                && drawn.err().length() > Limits.PRINTED_BYTES);
        assertTrue(drawn.err().contains("leaves out the other") && drawn.err().contains("[sim.output]"));
        assertTrue(drawn.output().contains("<svg"));
    }

    @Test
    void aTimelineIsCancelledInsideAnEndlessLoop() {
        CheckResult checked = Systems.check(system(LAW + " { for (;;) {} }", ONE_ACTOR));
        BooleanSupplier onlyInsideTheLoop = () -> StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith(".ActorCall")));
        assertThrows(
                CancellationException.class, () -> Timelines.of(checked, List.of(), "1s", null, onlyInsideTheLoop));
    }

    @Test
    void aTimelineSaysWhereTheCompiledCMayHelp() {
        new Sample(folder).with("p.psy", Sample.publishing("int adc(void);", "adc()"));
        Result result = Tools.tactus("diagram", folder, "--kind", "timeline");
        assertTrue(result.status() == 1 && result.err().contains("with --compiled"), result.err());
    }
}
