package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that are not finite, and rows of units. In the tables, a slash between spaces ends a line. */
class InputsTest {
    private static final Map<String, String> PROGRAMS = Map.of(
            "p.psy", "source t tick 500 us; temporal double u with t; temporal float f with t; temporal int n with t;",
            "bare.psy", "source t; temporal double u with t;",
            "p.argos",
                    "program P { input u; output o; timing event period 1 lag 0 unit ms; automaton A { initial state S; S -> S on u / o; } }",
            "s.tsys",
                    "system S { node n; state sensor u; signal y; actor A on n { period 1 s; execution 1 ms; do { y = u; } } }");

    @TempDir
    Path folder;

    private List<Object> arguments(String program, String table) {
        return List.of(
                Tools.write(folder, program, PROGRAMS.get(program)),
                "--until",
                20,
                "--inputs",
                Tools.write(folder, "in.csv", table.replace(" / ", "\n")));
    }

    @Test
    void floatingVariablesTakeWhatTracesPrint() {
        Result result = Tools.agreed(arguments(
                "p.psy", "date,signal,value / 0,u,nan / 1,u,inf / 2,u,-inf / 0,f,-Infinity / 1,f,-NaN / 2,f,+INF"));
        assertEquals(List.of("0=nan", "1=inf", "2=-inf"), result.rowsOf("u"));
        assertEquals(List.of("0=-inf", "1=nan", "2=inf"), result.rowsOf("f"));
    }

    @Test
    void soDoSensors() {
        Result result = Tools.agreed(arguments("s.tsys", "date,signal,value / 1,u,nan / 2,u,inf / 3,u,-inf"));
        assertEquals(List.of("1=nan", "2=inf", "3=-inf"), result.rowsOf("u"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            p.psy   | date,signal,value / ms,,V / 2,u,7                 | 4,sample,u,7
            p.psy   | date;signal;value / [s];[-];[bar] / 0,002;u;7     | 4,sample,u,7
            p.psy   | value,signal,date / 1/min,-,(us) / 7,u,1500       | 3,sample,u,7
            p.psy   | date,signal,value / s,,V / 3ms,u,7                | 6,sample,u,7
            p.psy   | date,signal,value / ticks,,V / 3.00,u,7           | 3,sample,u,7
            p.psy   | date,signal,value / ,,V / 3,u,7                   | 3,sample,u,7
            p.psy   | date,signal,value / s,,V / 0,u,1 / date,signal,value / ms,,V / 2,u,7 | 4,sample,u,7
            p.argos | date,signal / s, / 0.004,u                        | 4,emit,o,
            s.tsys  | date,signal,value / ms,,V / 1500,u,7              | 1.5,sense,u,7
            """)
    void theUnitOfTheDatesIsHonoured(String program, String table, String row) {
        String trace = Tools.tactus("simulate", arguments(program, table)).output();
        assertTrue(trace.lines().anyMatch(row::equals), trace);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            p.psy    | date,signal,value / 0,n,nan             | 2:5 | only a float or a double
            p.psy    | date,signal,value / 0,n,-inf            | 2:5 | only a float or a double
            s.tsys   | date,signal,value / 0,u,1e999           | 2:5 | too large
            s.tsys   | date,signal,volts / 0,u,nan             | 1:13 | seems to hold values
            p.psy    | date,signal,value / min,,V / 1,u,7      | 2:1 | nor a unit of dates
            p.psy    | date,signal,value / [10 ms],,V / 1,u,7  | 2:1 | nor a unit of dates
            bare.psy | date,signal,value / ms,,V / 1,u,7       | 3:1 | no physical length
            s.tsys   | date,signal,value / ticks,,V / 1,u,7    | 3:1 | '1 ticks' is not a date
            p.psy    | ms,,V / date,signal,value / 1,u,7       | 1:1 | under the header
            p.psy    | date,signal,value / ms,,V / 1,u,7 / date,signal,value / 2,u,8 | 5:1 | has none
            p.psy    | date,signal,value / O,u,7               | 2:1 | is not a date
            p.psy    | date,signal,value / s,u,inf             | 2:1 | is not a date
            p.psy    | date,signal,value / ms,,7               | 2:1 | is not a date
            p.argos  | date,signal / s,u                       | 2:1 | is not a date
            p.psy    | date,signal,value / 1,u,7 / ms,,V       | 3:1 | is not a date
            """)
    void whatCannotBeHonouredIsRefusedAtItsPlace(String program, String table, String place, String says) {
        Result result = Tools.tactus("simulate", arguments(program, table));
        assertTrue(
                result.status() == 2
                        && result.err().contains("in.csv:" + place + ": error")
                        && result.err().contains(says),
                result.err());
    }
}
