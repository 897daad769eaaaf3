package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatencyTest {
    private static final String PAIR =
            """
            source ms; clock c = 10 * ms; temporal int x with c; temporal int y with c;
            agent A { display x : all; body start { x++; advance 1 with c; } }
            agent B { consult 2 $ x; display y : all; body start { y = READ; advance 1 with c; } }
            """;

    @TempDir
    Path folder;

    private Result analyze(String program, String chain) {
        return Tools.tactus("analyze", Tools.write(folder, "p.psy", program), "--chain", chain);
    }

    private static String names(int count) {
        return IntStream.range(0, count).mapToObj(i -> "A" + i).collect(Collectors.joining(","));
    }

    static String periodic(String... periods) {
        StringBuilder text = new StringBuilder("source ms;\n");
        for (int i = 0; i < periods.length; i++) {
            text.append("clock c%d = %s * ms; temporal int v%1$d with c%1$d; agent A%1$d { display v%1$d : all; "
                            .formatted(i, periods[i]))
                    .append(i == 0 ? "" : "consult 0 $ v" + (i - 1) + "; ")
                    .append("body start { v%d = %s; advance 1 with c%1$d; } }\n"
                            .formatted(i, i == 0 ? "v0 + 1" : "$[0]v" + (i - 1)));
        }
        return text.toString();
    }

    /** ROSACE, two of WATERS and brake-by-wire, as the analysis code of Günzel and others gives them. */
    @ParameterizedTest
    @CsvSource({
        "10 20 20, 70, 50",
        "100 10 2, 212, 210",
        "33 400 15 15 5, 908, 903",
        "20 30 40 50 60, 360, 300",
        "7, 14, 7"
    })
    void givesThePublishedFigures(String periods, int reaction, int age) {
        String[] each = periods.split(" ");
        assertEquals(
                "max_reaction=" + reaction + " max_age=" + age + "\n",
                analyze(periodic(each), names(each.length)).output());
    }

    /** Each tick of age adds a period of 10 to the 30 and 20 of the newest sample. Of two samples, the newer counts. */
    @ParameterizedTest
    @CsvSource({"$[0]x, 30, 20", "$[1]x, 40, 30", "$[0]x + $[2]x, 30, 20", "$[1 + 1]x, 50, 40"})
    void countsTheAgeOfTheSamplesRead(String read, int reaction, int age) {
        assertEquals(
                "max_reaction=" + reaction + " max_age=" + age + "\n",
                analyze(PAIR.replace("READ", read), "A, B").output());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "B,A; A consults no temporal variable that B displays",
                "A,B,A; each agent once",
                "A,C; there is no agent 'C'",
                "x,z; there is no temporal variable 'z'",
                "x,B; either agents or temporal variables",
                "x; at least two",
                "y,x; A, which displays x, does not consult y",
                "x,y,x; each variable once"
            })
    void refusesWhatIsNoChain(String chain, String why) {
        Result result = analyze(PAIR.replace("READ", "0"), chain);
        assertTrue(result.status() == 2 && result.err().contains(why), result.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"999983 999979 999961", "999983 999979 999961 999959", "4611686018427387904"})
    void refusesAHyperperiodThatIsTooLong(String periods) {
        Result result = analyze(periodic(periods.split(" ")), names(periods.split(" ").length));
        assertTrue(result.status() == 1 && result.err().contains("[input.limit]"), result.err());
    }
}
