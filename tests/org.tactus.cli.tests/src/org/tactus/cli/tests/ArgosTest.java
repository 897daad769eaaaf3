package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.core.diagnostics.Problem;

class ArgosTest {
    private static final Path CASES = Tools.ROOT.resolve("tests/org.tactus.cli.tests/cases/argos");
    private static final Path EXAMPLES = Tools.ROOT.resolve("examples");

    @TempDir
    Path folder;

    /** A ripple counter, with each bit written out. */
    static String counter(int bits) {
        String carries = IntStream.range(1, bits).mapToObj(i -> "k" + i).collect(Collectors.joining(", "));
        return IntStream.range(0, bits)
                .mapToObj(i ->
                        "automaton Bit%1$d { initial state Zero; state One; Zero -> One on k%1$d; One -> Zero on k%1$d / k%2$d; }\n"
                                .formatted(i, i + 1))
                .collect(Collectors.joining(
                        "",
                        "program Counter { input k0; output k" + bits + "; local " + carries + " { parallel {\n",
                        "} } }\n"));
    }

    @ParameterizedTest
    @CsvSource({"abro_event,90", "abro_sample,90", "counter,18", "watchdog,10"})
    void simulateAndRunPrintTheReferenceTrace(String name, int until) throws IOException {
        Result result = Tools.agreed(
                CASES.resolve(name + ".argos"), "--until", until, "--inputs", CASES.resolve(name + ".inputs.csv"));
        assertEquals(new Result(0, Files.readString(CASES.resolve(name + ".trace.csv")), ""), result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nondeterministic", "nonreactive"})
    void theIncorrectProgramsGetTheirCodes(String name) {
        Result result = Tools.tactus("check", CASES.resolve(name + ".argos"));
        assertEquals(1, result.status());
        assertTrue(
                result.err()
                        .matches("(?s).*in the initial state with the input \\{i}.* a, b .*\\[argos." + name + "].*"),
                result.err());
    }

    @Test
    void abroHasFourStates() {
        for (Path abro : List.of(CASES.resolve("abro_sample.argos"), EXAMPLES.resolve("abro"))) {
            assertTrue(Tools.tactus("mealy", abro)
                    .output()
                    .startsWith("// The minimal Mealy machine of ABRO: 4 states.\n"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "abro/abro.argos, 60, o, 22 42",
        "counter/counter.argos, 20, eighth, 9.5",
        "watchdog/watchdog.argos, 12, warn, 5.001",
        "watchdog/watchdog.argos, 12, reset, 7.001",
        "elevator/elevator.argos, 20s, motor_up, 420 2620",
        "elevator/elevator.argos, 20s, alarm, 13520 15020 17020"
    })
    void theExamplesEmitWhenTheyShould(String example, String until, String output, String dates) {
        Path file = EXAMPLES.resolve(example);
        Result result = Tools.agreed(file, "--until", until, "--inputs", file.resolveSibling("inputs.csv"));
        assertEquals(dates, String.join(" ", result.rowsOf(output)).replace("=", ""));
    }

    @Test
    void aWideCounterGeneratesLinearCAndIsNotFlattened() throws IOException {
        List<Integer> lines = new ArrayList<>();
        for (int bits : List.of(16, 32, 64)) {
            Tools.tactus("build", Tools.write(folder, "counter.argos", counter(bits)))
                    .output();
            lines.add(Files.readAllLines(folder.resolve("src-gen/counter/counter_argos.c"))
                    .size());
        }
        assertEquals(2 * (lines.get(1) - lines.get(0)), lines.get(2) - lines.get(1));
        for (List<String> command : List.of(List.of("mealy"), List.of("build", "--explicit"))) {
            Result refusal = Tools.tactus(command, folder.resolve("counter.argos"));
            assertEquals(1, refusal.status());
            assertTrue(refusal.err().contains("exceeds the limit of 4096 states [input.limit]"), refusal.err());
        }
        assertTrue(Tools.tactus("mealy", Tools.write(folder, "small.argos", counter(10)))
                .output()
                .contains(": 1024 states."));
    }

    @Test
    void aTokenRingIsALegalCycle() {
        // The token goes from its holder to the first station that asks for it, round the ring if need be.
        Path ring = Tools.write(
                folder,
                "ring.argos",
                """
                program Station { input holds, asks, offered; output granted, passed;
                  automaton A { initial state S; S -> S on (holds | offered) & asks / granted; S -> S on (holds | offered) & !asks / passed; } }
                program Ring { input a, b, c; output ga, gb, gc;
                  local h1, h2, h3, p1, p2, p3 { parallel {
                    automaton Token { initial state A; state B; state C; A -> B / h1; B -> C / h2; C -> A / h3; }
                    run Station(h1, a, p3, ga, p1); run Station(h2, b, p1, gb, p2); run Station(h3, c, p2, gc, p3);
                } } }""");
        Path inputs = Tools.write(folder, "in.csv", "date,signal\n0,c\n1,a\n2,b\n2,a\n3,b\n3,c\n");
        Result result = Tools.agreed(ring, "--until", 5, "--inputs", inputs);
        assertEquals(
                List.of("0,emit,gc,", "1,emit,ga,", "2,emit,ga,", "3,emit,gb,"),
                result.output().lines().filter(row -> row.contains("emit")).toList());
    }

    @Test
    void aLaterCycleMayPickAmongTheSolutionsOfAnEarlierOne() {
        // Alone, x could be present or not. The second cycle has a solution only when x equals i.
        Path file = Tools.write(
                folder,
                "p.argos",
                """
                program P { input i; output o; local x, y { parallel {
                  automaton A { initial state S; S -> S on x / x, o; }
                  automaton B { initial state S; S -> S on !y & (x & !i | !x & i) / y; }
                } } }""");
        Result result =
                Tools.agreed(file, "--until", 3, "--inputs", Tools.write(folder, "in.csv", "date,signal\n1,i\n"));
        assertEquals(List.of("1="), result.rowsOf("o"));
    }

    @Test
    void importsAreFoundBesideTheImporterAndTheirErrorsAreShownThere() {
        Path part = Tools.write(
                folder.resolve("my lib"),
                "part.argos",
                "import \"../main.argos\";\nprogram Part { output y; automaton A { initial state S; S -> S / y; } }");
        Path main = Tools.write(
                folder, "main.argos", "import \"my lib/part.argos\";\nprogram Main { output o; run Part(o); }");
        assertEquals(
                List.of("0=", "1="),
                Tools.tactus("simulate", main, "--until", 2).rowsOf("o"));
        Tools.write(part.getParent(), "part.argos", "program Part { output y;\nautomaton A { state S; } }");
        String errors = Tools.tactus("check", main).err();
        assertTrue(
                errors.contains(part + ":2:11: error:")
                        && errors.contains(main + ":1:8: error: the imported file 'part.argos' has errors"),
                errors);
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulate", "run"})
    void inputsThatBreakARelationStopTheTrace(String command) {
        Path file = Tools.write(
                folder,
                "p.argos",
                "program P { input a, b;\nexclusive a, b; timing sample period 0.5 lag 0; automaton A { initial state S; } }");
        Result result = Tools.tactus(
                command,
                file,
                "--until",
                9,
                "--inputs",
                Tools.write(folder, "in.csv", "date,signal\n0,a\n0.1,b\n1.2,b\n1.25,a\n"));
        assertEquals(1, result.status());
        assertTrue(result.out().endsWith("0.5,react,P,b\n1,react,P,\n"), result.out());
        assertEquals(
                file + ":2:1: error: " + Problem.EXCLUSIVE_VIOLATED.message("1.5", "a", "b") + " [argos.exclusive]",
                result.err().lines().findFirst().orElseThrow());
    }

    @Test
    void datesAreExactDecimals() {
        Path file = Tools.write(
                folder,
                "p.argos",
                "program P { input a; output o; timing sample period 0.1 lag 0.1 unit ms; automaton A { initial state S; S -> S on a / o; } }");
        Path inputs = Tools.write(folder, "in.csv", "date,signal,value\n0.3,a\n500us,a,0\n0.700000000001,a,1\n");
        assertEquals(
                List.of("0.4=", "0.9="),
                Tools.agreed(file, "--until", "0.001s", "--inputs", inputs).rowsOf("o"));
    }

    @ParameterizedTest
    @CsvSource({
        "'0,o', inputs.signal",
        "'-1,a', inputs.format",
        "'1ms,a', inputs.format",
        "'1,a,2', inputs.value",
        "'0.0000000000000000001,a', inputs.format"
    })
    void wrongInputsAreRefused(String row, String code) {
        Path file = Tools.write(folder, "p.argos", "program P { input a; output o; automaton A { initial state S; } }");
        Result result = Tools.tactus(
                "simulate", file, "--until", 9, "--inputs", Tools.write(folder, "in.csv", "date,signal,value\n" + row));
        assertEquals(2, result.status());
        assertTrue(result.err().matches("(?s).*in.csv:2:.*\\[" + code + "].*"), result.err());
    }

    @Test
    void namesThatCReservesAreFine() {
        Path file = Tools.write(
                folder,
                "int.argos",
                """
                program main { input int, now; output errno, inputs;
                  local for, state { parallel {
                    automaton INT8 { initial state MAX; state MIN; MAX -> MIN on int / for; }
                    automaton argos { initial state main_react; state main_state; main_react -> main_state on for / state, errno; }
                    automaton uint8 { initial state t; state u; t -> u on state & !now / inputs; }
                } } }""");
        assertEquals(
                List.of("0="),
                Tools.agreed(file, "--until", 2, "--inputs", Tools.write(folder, "in.csv", "date,signal\n0,int\n"))
                        .rowsOf("inputs"));
    }

    @Test
    void waveformsShowReactionsAndEmissions() throws IOException {
        Path vcd = folder.resolve("abro.vcd");
        Tools.tactus(
                        "simulate",
                        EXAMPLES.resolve("abro"),
                        "--until",
                        25,
                        "--inputs",
                        EXAMPLES.resolve("abro/inputs.csv"),
                        "--vcd",
                        vcd)
                .output();
        String text = Files.readString(vcd);
        assertTrue(text.contains("$timescale 1 ms $end") && text.contains("$var event 1 % o $end"), text);
        assertTrue(text.endsWith("#20\n1!\n0\"\n1#\n0$\n#22\n1%\n#25\n"), text);
    }
}
