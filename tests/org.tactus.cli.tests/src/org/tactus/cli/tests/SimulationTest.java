package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.TextFiles;

/** Values, inputs and faults, with expectations worked out from the language's rules. */
@Tag("slow")
class SimulationTest {
    @TempDir
    Path folder;

    private Path program(String text) {
        return Tools.write(folder, "p.psy", text);
    }

    /** The statements are on line 5. */
    private Path agent(String statements) {
        return program(
                """
                source ms; temporal int x with ms; temporal int in with ms; stream int s capacity 2;
                agent A { display x : all; consult 1 $ in; pushto { s; } popfrom { s; }
                  global { int n = 2, zero, a[2], *p; }
                  body start {
                %s
                  advance 1 with ms; } }
                """
                        .formatted(statements));
    }

    @Test
    void everyKindOfValueHasOneSpelling() {
        Result trace = Tools.agreed(
                program(
                        """
                source ms;
                typedef struct { int8_t a[2][2]; struct { float f; } in; int bits : 3; union { char c; uint16_t u; } u; } all;
                temporal all v = { { { 1, -2 }, { 3 } }, { 0.1f }, -2, { .u = 513 } } with ms;
                temporal uint64_t big = UINT64_MAX with ms;
                temporal double d with ms;
                temporal char text[] = "hi" with ms;
                temporal const char *name with ms;
                agent A { display d : all; display name : all; global { double zero; }
                  body start {
                    d = 0.1 + 0.2; name = "a"; advance 1 with ms;
                    d = -zero; name = "b"; advance 1 with ms;
                    d = 1 / zero; advance 1 with ms;
                    d = zero / zero; advance 1 with ms;
                    d = -d; advance 1 with ms;
                    d = 1e-7; advance 9 with ms;
                } }"""),
                "--until",
                20);
        assertEquals(List.of("0={{{1 -2} {3 0}} {0.1} -2 {513}}"), trace.rowsOf("v"));
        assertEquals(List.of("0=18446744073709551615"), trace.rowsOf("big"));
        assertEquals(List.of("0={104 105 0}"), trace.rowsOf("text"));
        assertEquals(List.of("0=null", "1=pointer"), trace.rowsOf("name"));
        assertEquals(
                List.of("0=0", "1=0.30000000000000004", "2=-0", "3=inf", "4=nan", "14=1e-07"),
                trace.rowsOf("d").subList(0, 6));
    }

    @Test
    void randomFloatsPrintAlikeInJavaAndC() {
        Tools.agreed(
                program(
                        """
                source ms; temporal double d with ms; temporal float f with ms; temporal double plain with ms;
                agent A { display d : all; display f : all; display plain : all;
                  global { union { uint64_t bits; double d; float f; } u = { 1 }; }
                  body start {
                    u.bits = u.bits * 6364136223846793005u + 1442695040888963407u;
                    d = u.d; f = u.f; plain = (double)(u.bits >> u.bits % 64) / 1000;
                    advance 1 with ms;
                } }"""),
                "--until",
                3000);
    }

    @Test
    void timeJumpsOverIdleTicksAndKeepsTheHistory() {
        Result trace = Tools.agreed(
                program(
                        """
                source ms; clock rare = 3000000000000000000 * ms;
                temporal int x with ms; temporal int y with ms;
                agent A { display x : all; display y : all; consult 2 $ x;
                  body start { x++; y = $[0]x * 100 + $[2]x; advance 1 with rare; } }"""),
                "--until",
                Long.MAX_VALUE);
        assertEquals(List.of("0=0", "6000000000000000000=100", "9000000000000000000=201"), trace.rowsOf("y"));
        assertEquals(
                "9000000000000000000=12000000000000000000", trace.rowsOf("A").get(3));
    }

    @Test
    void messagesComeByDateThenProducerThenPush() {
        Result trace = Tools.agreed(
                program(
                        """
                source ms; stream int s capacity 5; temporal int seen with ms;
                agent Reader (starttime 1 with ms) { popfrom { s; } display seen : all;
                  body start { int m; seen = 0; while (pop(s, &m)) seen = seen * 10 + m; advance 3 with ms; } }
                agent First { pushto { s; } body start { push(s, 1); push(s, 2); advance 4 with ms; advance 99 with ms; } }
                agent Second { pushto { s; }
                  body start { push(s, 3); advance 2 with ms; push(s, 4); advance 2 with ms; advance 99 with ms; } }"""),
                "--until",
                11);
        assertEquals(List.of("0=0", "7=3124", "10=0"), trace.rowsOf("seen"));
    }

    @Test
    void aBoundedWhileTestsItsConditionBeforeItsBound() {
        assertEquals(
                List.of("0=0", "1=54"),
                Tools.agreed(agent("n = x = 0; while (++n) [4] x++; x += 10 * n;"), "--until", 3)
                        .rowsOf("x"));
    }

    @Test
    void inputsSetNumbersMembersAndEnumConstants() {
        Path program = program(
                """
                source ms tick 1 ms; clock c2 = 2 * ms;
                temporal enum { IDLE, BUSY } mode with c2;
                temporal struct { float axis[2]; int bits : 3; bool on; } pose with ms;""");
        Path inputs = Tools.write(
                folder,
                "in.csv",
                "Date,Signal,Value\r\n3,mode,BUSY\r\n\r\n1ms,\"pose.axis[1]\", 0.1\r\n1,pose.bits,-4\r\n5,pose.on,TRUE\r\n");
        Result trace = Tools.agreed(program, "--until", 9, "--inputs", inputs);
        assertEquals(List.of("0=0", "4=1"), trace.rowsOf("mode"));
        assertEquals(List.of("0={{0 0} 0 0}", "1={{0 0.1} -4 0}", "5={{0 0.1} -4 1}"), trace.rowsOf("pose"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            when,signal             | 1:1 | inputs.format | header
            date,signal,level/0,in,1 | 1:13 | inputs.format | seems to hold values
            date,signal/soon,crank  | 2:1 | inputs.format | not a date
            date,signal/1,crank/1,crank | 3:1 | inputs.format | ticks twice
            date,signal,value/0,in,1,5  | 2:8 | inputs.format | more cells
            date,signal/0,"crank    | 2:3 | inputs.format | quote
            date,signal/0,cranc     | 2:3 | inputs.signal | did you mean
            date,signal/0,ms        | 2:3 | inputs.signal | first source
            date,signal,value/0,x,1 | 2:3 | inputs.signal | an agent displays this variable
            date,signal,value/0,in.y,1  | 2:3 | inputs.signal | no such part
            date,signal,value/0,in,256  | 2:6 | inputs.value  | does not fit
            date,signal,value/0,in,1.5  | 2:6 | inputs.value  | whole number
            date,signal/0,in        | 2:5 | inputs.value  | whole number
            """)
    void wrongInputsAreRefusedAtTheirPlace(String lines, String place, String code, String says) {
        Path program = program("source ms; source crank; temporal uint8_t in with crank; temporal int x with ms;"
                + "agent A { display x : all; body start { advance 1 with ms; } }");
        Result result = Tools.tactus(
                "simulate", program, "--until", 5, "--inputs", Tools.write(folder, "in.csv", lines.replace('/', '\n')));
        assertEquals(new Result(2, "", result.err()), result);
        assertTrue(
                result.err().matches("(?s).*in.csv:" + place + ": error: .*" + says + ".*\\[" + code + "].*"),
                result.err());
        Path right = Tools.write(folder, "in.csv", "date,signal,value\n0,in,255\n1,crank\n2,crank\n");
        assertEquals(
                List.of("1=255"),
                Tools.tactus("simulate", program, "--until", 5, "--inputs", right)
                        .rowsOf("in"));
    }

    @Test
    void aFurtherSourceCountsItsOwnTicks() {
        Path program = program(
                "source ms; source crank; agent A { body start { advance 2 with crank; } } temporal int t with ms;");
        Path ticks = Tools.write(folder, "in.csv", "date,signal\n3,crank\n4,crank\n9,crank\n20,crank\n21,crank\n");
        Result trace = Tools.agreed(program, "--until", 30, "--inputs", ticks);
        assertEquals(List.of("3=9", "9=21", "21="), trace.rowsOf("A"));
        assertEquals("", trace.err());
        assertTrue(Tools.tactus("simulate", program, "--until", 30)
                .err()
                .matches("(?s).*p.psy:1:19: warning: .*\\[inputs.source].*"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            x = f(n);             | f(n++); x = n;        | 5  | error   | sim.host    | the result of f()
            x = 1 + LIMIT;        | log(LIMIT, g());      | 9  | error   | sim.host    | 'tactus run'
            int r = f(); x = r;   | int r = f(); log(r);  | 9  | error   | sim.host    | at date 0, in agent A
            t_h h = f(); x = h.y; | t_h h = f(); g(&h);   | 18 | error   | sim.host    | the type 't_h'
            fill(&x);             | fill(x);              | 6  | warning | sim.host.effect | 'fill'
            x = 1 / zero;         | x = 1 / n;            | 5  | error   | sim.fault   | divides by zero
            x = a[n];             | x = a[n - 1];         | 5  | error   | sim.fault   | index 2 is outside
            x = *p;               | p = a; x = *p;        | 5  | error   | sim.fault   | null pointer
            p = a + 2; x = *p;    | p = a + 2; x = p[-1]; | 16 | error   | sim.fault   | outside its object
            x = 1 << n * 16;      | x = 1 << n * 15;      | 5  | error   | sim.fault   | by 32 bits
            x = n * 2e9;          | x = n * 1e9;          | 5  | error   | sim.fault   | cannot hold it
            x = $[n]in;           | x = $[n - 1]in;       | 5  | error   | sim.fault   | '$[2]in' is outside
            x = n * INT_MAX;      | x = n * 1u * INT_MAX; | 5  | warning | sim.overflow | wraps
            while (n) zero ^= 1;  | while (n) n--;        | 1  | error   | sim.endless | has not reached an advance
            """)
    void theSimulatorExplainsWhatStopsIt(
            String wrong, String right, int column, String severity, String code, String says) {
        Result result = Tools.tactus("simulate", withMissingHeader(agent(wrong)), "--until", 3);
        assertEquals(severity.equals("error") ? 1 : 0, result.status());
        String message = result.err().lines().findFirst().orElse("");
        assertTrue(
                message.contains("p.psy:5:" + column + ": " + severity)
                        && message.contains(says)
                        && message.endsWith("[" + code + "]"),
                message);
        Result neighbour = Tools.tactus("simulate", withMissingHeader(agent(right)), "--until", 3);
        assertEquals(new Result(0, neighbour.out(), ""), neighbour);
    }

    /** Lets a program use any name as one of the host C. */
    private Path withMissingHeader(Path program) {
        return Tools.write(folder, "p.psy", TextFiles.read(program).text() + "$$#include <sdk.h>\n");
    }

    @Test
    void signedOverflowWrapsInBoth() {
        Path program = agent("x = n * INT_MAX;");
        assertEquals(
                List.of("0=0", "1=-2"),
                Tools.tactus("simulate", program, "--until", 3).rowsOf("x"));
        assertEquals(
                List.of("0=0", "1=-2"),
                Tools.tactusWithFlags("-O2", "run", program, "--until", 3).rowsOf("x"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulate", "run"})
    void anOverflowStopsTheTraceAtItsDate(String command) {
        Result result = Tools.tactus(command, agent("push(s, 1);"), "--until", 9);
        assertEquals(1, result.status());
        assertTrue(result.out().endsWith("2,action,A,3\n"), result.out());
        assertEquals(
                folder.resolve("p.psy") + ":1:72: error: " + Problem.STREAM_OVERFLOW.message(3, "A", "s", 2)
                        + " [psyc.stream.overflow]",
                result.err().lines().findFirst().orElseThrow());
        assertEquals(
                0,
                Tools.tactus(command, agent("push(s, 1); pop(s, &n);"), "--until", 9)
                        .status());
    }

    @ParameterizedTest
    @CsvSource({"x = *p;,sim.fault", "while (n) zero ^= 1; x = zero;,sim.endless"})
    void runSaysWhichActionCrashedOrHung(String statements, String code) {
        Result result = Tools.tactusWithFlags(
                "-O0", "run", agent("advance 4 with ms;" + statements), "--until", 9, "--action-timeout", 1);
        assertEquals(1, result.status());
        assertTrue(result.out().endsWith("0,action,A,4\n"), result.out());
        assertTrue(
                result.err().contains("at date 4, agent A") && result.err().contains("[" + code + "]"), result.err());
    }

    @Test
    void waveformsShowEachNumberAtItsTime() throws IOException {
        Path vcd = folder.resolve("out.vcd");
        Tools.tactus(
                        "simulate",
                        program(
                                """
                source t tick 250 us; temporal struct { int8_t i; double d[1]; } v with t;
                agent A { display v : all; body start { v.i--; v.d[0] += 0.5; advance 2 with t; } }"""),
                        "--until",
                        3,
                        "--vcd",
                        vcd)
                .output();
        assertEquals(
                """
                $version Tactus $end
                $timescale 10 us $end
                $scope module p $end
                $var integer 8 ! v.i $end
                $var real 64 " v.d(0) $end
                $scope module A $end
                $var wire 1 # action $end
                $var integer 64 $ ends_at $end
                $upscope $end
                $upscope $end
                $enddefinitions $end
                #0
                b0 !
                r0 "
                1#
                b10 $
                #50
                b11111111 !
                r0.5 "
                0#
                b100 $
                #75
                """,
                Files.readString(vcd));
    }

    @Test
    void waveformsNeverReplaceAnotherKindOfFile() throws IOException {
        Path program = agent("");
        String text = Files.readString(program);
        assertEquals(
                2,
                Tools.tactus("simulate", program, "--until", 3, "--vcd", program)
                        .status());
        assertEquals(text, Files.readString(program));
    }
}
