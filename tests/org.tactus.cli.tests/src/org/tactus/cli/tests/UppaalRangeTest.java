package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** UPPAAL's zones hold clock constants below 2^28, which is 268435456. */
class UppaalRangeTest {
    @TempDir
    Path folder;

    private Result build(String name, String program) {
        return Tools.tactus("build", Tools.write(folder, name, program), "--target", "uppaal", "-o", folder);
    }

    private String xml(String name, String program) throws IOException {
        build(name, program).output();
        return Files.readString(folder.resolve(name.endsWith(".tsys") ? "s_system.xml" : "p.xml"));
    }

    private static String withoutComments(String xml) {
        return xml.replaceAll("//.*|<comment>.*", "");
    }

    @Test
    void timeIsDividedByTheCommonFactor() throws IOException {
        String xml = xml(
                "p.psy",
                """
                source us tick 1 us;
                agent A { body start { advance 800000000 with us; } }
                agent B { body start { advance 700000000 with us; } }""");
        assertTrue(xml.contains("One time unit is 100000000 ticks of us, which is 100 s."), xml);
        List<TimedEvent> word = List.of(
                new TimedEvent(0, "start_A"),
                new TimedEvent(0, "start_B"),
                new TimedEvent(7, "publish_B"),
                new TimedEvent(7, "start_B"),
                new TimedEvent(8, "publish_A"),
                new TimedEvent(8, "start_A"));
        UppaalModel model = new UppaalModel(folder.resolve("p.xml"), 1);
        assertTrue(model.accepts(word, 14));
        assertFalse(model.accepts(word, 15));
    }

    @Test
    void offsetsPhasesAndSamplesScaleAlike() throws IOException {
        String program =
                """
                source s; clock a = (4 * K) * s + K; clock b = (6 * K) * s; temporal int x with a;
                agent A (starttime 1 with a) { body start { advance 2 with a; advance 1 with b; } }""";
        assertEquals(
                withoutComments(xml("p.psy", program.replace("K", "1"))),
                withoutComments(xml("p.psy", program.replace("K", "50000000"))));
    }

    /** An input just misses Sense, whose next action ends at 2 T, where Act starts and ends at 3 T. T is 300 s. */
    @ParameterizedTest
    @CsvSource({"900 s, false", "899999999 us, true", "900000001 us, false"})
    void anObserverKeepsItsVerdict(String bound, boolean isViolated) {
        Tools.write(
                folder,
                "p.psy",
                """
                source us tick 1 us; clock c = 300000000 * us; temporal int x with c;
                agent Sense { display x : all; body start { x++; advance 1 with c; } }
                agent Act { consult 1 $ x; global { int n; } body start { n = $[0]x; advance 1 with c; } }""");
        build(
                "s.tsys",
                """
                import "p.psy";
                system S { node n { core one; } agent Sense on one { budget 1 ms; } agent Act on one { budget 1 ms; }
                  require max_reaction(Sense, Act) <= %s; }"""
                        .formatted(bound));
        assertEquals(
                isViolated, new UppaalModel(folder.resolve("s_system.xml"), 2).canReach("Require1", "Violated", 4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            p.psy   | source ms; agent A { body start { advance 268435455 with ms; } }                          | One time unit is one tick of ms.
            p.psy   | source ms; source e; agent A { body start { advance 900000000 with e; } }                 | due_A = 900000000
            p.argos | program P { timing sample period 268435455 lag 0 unit us; automaton A { initial state S; } } | One time unit here is 1 us.
            p.argos | program P { timing sample period 60000000.5 lag 0.5 unit us; automaton A { initial state S; } } | PERIOD = 120000001;
            p.argos | program P { timing event period 800000000 lag 200000000 unit us; automaton A { initial state S; } } | One time unit here is 200000000 us.
            s.tsys  | system S { node n; bus { latency 1 ns; } actor A on n { period 900 ms; execution 100 ms; do { } } } | One time unit is 100 ms.
            """)
    void onlyAModelThatDoesNotFitChangesItsUnit(String name, String program, String expected) throws IOException {
        assertTrue(xml(name, program).contains(expected));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            p.psy  | source ms; source e; agent A { body start { advance 300000000 with ms; } } agent B { body start { advance 1 with e; } }
            p.psy  | source ms; clock c = 2 * ms; clock d = 300000001 * ms; agent A (starttime 1 with d) { body start { advance 1 with c; } }
            s.tsys | system S { node n; actor A on n { period 300 ms; execution 1 ns; do { } } }
            """)
    void whatCannotBeScaledExactlyIsRefused(String name, String program) {
        Result result = build(name, program);
        assertTrue(result.status() == 1 && result.err().contains("[uppaal.range]"), result.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rate", "invariant", "enum"})
    void aReservedNameYieldsToTheUsersOtherNames(String word) throws IOException {
        String xml = xml("p.argos", "program P { input %s, %<s_; automaton A { initial state S; } }".formatted(word));
        assertFalse(xml.contains("chan " + word + ";") || xml.contains(word + "_ is called"), xml);
        assertTrue(xml.contains(word + " is called " + word + "__2 here"), xml);
    }
}
