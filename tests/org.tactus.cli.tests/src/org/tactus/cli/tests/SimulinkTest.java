package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The S-functions, under a host of our own that follows Simulink's calling order. */
@Tag("slow")
class SimulinkTest {
    private static final String ECHO = "program P { input a; output o; timing sample period 10 lag %d unit ms;"
            + "automaton A { initial state S; S -> S on a / o; } }";

    @TempDir
    Path folder;

    private void compile(String text, String... options) {
        Tools.tactus("build", Tools.write(folder, "p.argos", text), "--target", "simulink", "-o", folder)
                .output();
        List.of("simstruc.h", "simulink.c").forEach(name -> Tools.write(folder, name, Tools.resource(name)));
        Tools.compile(folder, "-DMATLAB_MEX_FILE", List.of(options), "p_sfun.c", "-lm");
    }

    static LongStream seeds() {
        return ArgosAgreementTest.seedsOfRightPrograms().limit(3 + Tools.PROGRAMS / 4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void itEmitsWhatTheSimulatorDoes(long seed) {
        ChartGenerator program = new ChartGenerator(seed);
        compile(program.text(), "-DMULTITASKING=" + seed % 2);
        String end = ChartGenerator.decimal(ChartGenerator.UNTIL);
        String trace = Tools.tactus(
                        "simulate",
                        folder.resolve("p.argos"),
                        "--until",
                        end,
                        "--inputs",
                        Tools.write(folder, "in.csv", program.inputsText()))
                .output();
        List<?> inputs = program.inputs.stream()
                .map(event ->
                        List.of(ChartGenerator.decimal(event.date()), ChartGenerator.INPUTS.indexOf(event.channel())))
                .toList();
        assertEquals(
                trace.lines()
                        .map(line -> line.split(","))
                        .filter(row -> row[1].equals("emit"))
                        .map(row -> row[0] + " " + ChartGenerator.OUTPUTS.indexOf(row[2]))
                        .toList(),
                Tools.execute(folder, "./a.out", end, inputs)
                        .output()
                        .lines()
                        .skip(1)
                        .toList(),
                program.text());
    }

    /** From the correction that closes the paper. [0 1] is the rate at which the inputs are latched. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            sample period 10 lag 0  | feedthrough 1, crossings 0, [0 1] [0.01 0]                | 0.01
            sample period 10 lag 10 | feedthrough 0, crossings 0, [0 1] [0.01 0]                | 0.02
            sample period 10 lag 4  | feedthrough 0, crossings 0, [0 1] [0.01 0] [0.01 0.004]   | 0.014
            event period 0 lag 0    | feedthrough 1, crossings 0, [-1 1]                        | 0.003
            event period 10 lag 0   | feedthrough 1, crossings 2, [0 0]                         | 0.003
            event period 10 lag 4   | feedthrough 0, crossings 2, [0 0]                         | 0.007
            """)
    void itDeclaresTheSampleTimesOfThePaper(String timing, String declared, String emitted) {
        compile("program P { input a; output o; timing " + timing
                + " unit ms; automaton A { initial state S; S -> S on a / o; } }");
        assertEquals(
                declared + "\n" + emitted + " 0\n",
                Tools.execute(folder, "./a.out", 1, 0.003, 0).output());
    }

    private List<String> emissions(Object... arguments) {
        return Tools.execute(folder, "./a.out", List.of(arguments))
                .output()
                .lines()
                .skip(1)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.01 0", "4, 0.014 0", "10, 0.02 0"})
    void aPulseReactsOnceWhenEachRateIsATask(int lag, String emitted) {
        compile(ECHO.formatted(lag), "-DMULTITASKING=1");
        assertEquals(List.of(emitted), emissions(0.1, 0.01, 0));
    }

    @ParameterizedTest
    @CsvSource({"0.003, 0.017 0", "-0.001, 0.013 0"})
    void theReactionsCountFromTheStartTime(String start, String emitted) {
        compile(ECHO.formatted(4), "-DSTART=" + start);
        assertEquals(List.of(emitted), emissions(0.1, 0.005, 0));
    }

    @Test
    void noNameOfAStateClashes() {
        String automata = Stream.of(
                        "kernel state",
                        "broken relation",
                        "block of",
                        "S FUNCTION_NAME",
                        "real T",
                        "p sfun",
                        "MATLAB MEX_FILE",
                        "state block",
                        "argos P_react")
                .map(names -> names.split(" "))
                .map(names -> "automaton %1$s { initial state %2$s; state Next; %2$s -> Next on a / o; }"
                        .formatted(names[0], names[1]))
                .collect(Collectors.joining());
        compile("program P { input a; output o; parallel { " + automata + " } }");
        assertEquals(List.of("1 0"), emissions(5, 1, 0, 3, 0));
    }

    @Test
    void aBrokenRelationStopsTheSimulation() throws IOException {
        compile(Files.readString(Tools.ROOT.resolve("examples/watertank/marks.argos")));
        assertTrue(Tools.execute(folder, "./a.out", 1, 0.5, 0, 0.5, 1)
                .err()
                .matches("p.argos:4:\\d+: only one of high, low .*"));
    }

    @Test
    void psycIsRefused() {
        assertTrue(Tools.tactus("build", Tools.ROOT.resolve("examples/gnc"), "--target", "simulink", "-o", folder)
                .err()
                .contains("[simulink.unsupported]"));
    }
}
