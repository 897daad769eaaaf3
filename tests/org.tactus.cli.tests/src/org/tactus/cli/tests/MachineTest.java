package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.core.system.ExecutionMachine;

/** Controllers. Dates are nanoseconds, and all rows are worked out by hand. */
@Tag("slow")
class MachineTest {
    private static final String AROUND =
            "node n; sensor a { period 50 ns; } sensor b { period 50 ns; } state sensor level; signal x, y, alarm;\n";
    private static final String MONITORS = "relation|lasting|overwritten|unknown";
    private static final int SHARE_OF_PROGRAMS = 10;

    @TempDir
    Path folder;

    @BeforeEach
    void writePrograms() {
        program("Copy", "input i; output o;", "S -> S on i / o;");
        program("Not", "input i; output o;", "S -> S on !i / o;");
        program("And", "input i, j; output o;", "S -> S on i & j / o;");
        program("Either", "input i, j; output o, p; exclusive i, j;", "S -> S on i / o; S -> S on j / p;");
        program("Second", "input i; output o;", "state T; S -> T on i; T -> S on i / o;");
    }

    private void program(String name, String ports, String transitions) {
        Tools.write(
                folder,
                name + ".argos",
                "program " + name + " { " + ports + " automaton A { initial state S; " + transitions + " } }");
    }

    private Path controller(String inside) {
        return Systems.write(folder, AROUND + "controller C on n { " + inside + " }");
    }

    private static String sent(String trace) {
        return Systems.rows(trace, "x|y", "send").replace("=1", "");
    }

    /** An event at the beginning of an instant belongs to it, and one during a reaction to the next. */
    @Test
    void thePeriodicLoopReadsItsBuffersOnce() {
        String trace = Systems.agreed(
                controller("period 10 ns; execution 3 ns; machine M = And(a, b, x); machine N = Copy(b, y);"),
                80,
                "4 a, 10 b, 60 a, 61 b");
        assertEquals("13 x, 13 y, 73 y", sent(trace));
        assertEquals(
                "0 begin, 3 end, 10 begin, 10 read a, 10 read b, 13 end",
                Systems.rows(trace, "C", "begin|read|end").split(", 20 ")[0]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spacing 4 ns; | 5 begin, 8 begin, 60 begin | 8 x, 11 y, 63 x, 63 y",
                "resolution 4 ns; | 8 begin, 60 begin | 11 x, 11 y, 63 x, 63 y"
            })
    void theGeneralLoopReactsToEvents(String promise, String instants, String outputs) {
        String trace = Systems.agreed(
                controller(
                        promise
                                + " execution 3 ns; local l; machine M = Copy(a, x); machine N = Copy(b, y); machine L = Copy(level, l);"),
                80,
                "5 a, 6 b, 20 level 1, 30 a 0, 60 a, 60 b");
        assertEquals(List.of(instants, outputs), List.of(Systems.rows(trace, "C", "begin"), sent(trace)));
    }

    /** The pulse between 41 and 42 is not seen, and a delay may close a loop of strict machines. */
    @Test
    void filtersEdgesAndDelays() {
        assertEquals(
                "11 x, 31 y",
                sent(Systems.agreed(
                        controller("period 10 ns; execution 1 ns; local up = rising(level), down = falling(level);"
                                + " machine M = Copy(up, x); machine N = Copy(down, y);"),
                        60,
                        "5 level 2, 25 level 0, 41 level 1, 42 level 0")));
        assertEquals(
                "1 x, 21 x, 41 x",
                sent(Systems.agreed(
                        controller(
                                "period 10 ns; execution 1 ns; local before = delay(x); machine M = Not(before, x);"),
                        50,
                        "")));
    }

    /** It answers every second instant. Suspending keeps the count, resetting clears it, and only a reset ends a stop. */
    @Test
    void stopsSuspendsResumesAndResets() {
        Path system = Systems.write(
                folder,
                AROUND
                        + "sensor pause; sensor again; sensor halt; sensor clear; controller C on n { period 10 ns; execution 2 ns;"
                        + " suspend when pause; resume when again; stop when halt; reset when clear; machine M = Second(level, x); machine N = Copy(a, y); }");
        String trace = Systems.agreed(
                system, 125, "0 level 1, 1 pause, 15 a, 25 again, 45 clear, 71 halt, 85 again, 86 pause, 95 clear");
        assertEquals("32 x, 62 x, 112 x", sent(trace));
        assertEquals(
                "1 suspend, 25 resume, 45 reset, 71 stop, 95 reset",
                Systems.rows(trace, "C", "suspend|resume|reset|stop"));
    }

    /** Kept counts through all. Fresh starts anew each time, and the order of the two turns round. */
    @Test
    void reconfiguresBetweenInstants() {
        String trace = Systems.agreed(
                controller(
                        """
                period 10 ns; execution 1 ns; local in, out;
                machine Kept = Copy(in, out);
                configuration One { machine Fresh = Second(level, in); machine After = Copy(out, x); switch to Two when a; }
                configuration Two { machine Last = Copy(out, y); machine Before = Copy(level, in); switch to One when b; }
                """),
                80,
                "0 level 1, 20 a, 40 b");
        assertEquals("11 x, 31 y, 41 y, 61 x", sent(trace));
        assertEquals("21 reconfigure Two, 41 reconfigure One", Systems.rows(trace, "C", "reconfigure"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "execution 1 ns; machine M = Either(a, b, x, y); | 10 a, 11 b, 61 a, 70 b | 71 relation j, 71 alarm=1 | 11 x, 21 y, 71 x",
                "execution 1 ns; machine M = Copy(a, x); | 10 a, 11 a, 31 a, 40 a | 40 overwritten a, 41 alarm=1 | 11 x, 21 x, 41 x",
                "execution 10 ns; machine M = Copy(a, x); | 0 a | '' | 10 x",
                "execution 11 ns; offset 60 ns; machine M = Copy(a, x); | 0 a | 70 lasting, 71 alarm=1 | 71 x",
                "execution 4 ns; deadline 3 ns; offset 70 ns; machine M = Copy(a, x); | 0 a | 73 lasting, 74 alarm=1 | 74 x",
                "execution 1 ns; local l; nonstrict machine M = And(a, l, x); nonstrict machine N = Not(x, l); | 30 a | 31 unknown x, 31 unknown l, 31 alarm=1 | ''"
            })
    void aMonitorFiresOnlyPastItsBoundary(String inside, String inputs, String reports, String outputs) {
        String trace = Systems.agreed(controller("period 10 ns; exception alarm; " + inside), 80, inputs);
        assertEquals(
                List.of(reports, outputs),
                List.of(Systems.rows(trace, "C|C.M|alarm", MONITORS + "|send"), sent(trace)));
    }

    /** The first of each pair is the last value that holds. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sensor e { period 11 ns; } | period 10 ns; execution # ns; | 9 | 10 | period 10 ns > reaction 10 ns",
                "sensor e { period 11 ns; execution # ns; } | period 10 ns; execution 5 ns; | 4 | 5 | period 10 ns > reaction 5 ns + interface tasks 5 ns",
                "sensor e { period 11 ns; } actor H on n { period 20 ns; priority 1; execution # ns; do {} } | period 10 ns; execution 5 ns; | 4 | 5 | reaction 5 ns + other tasks 5 ns",
                "sensor e { period # ns; } | period 10 ns; execution 1 ns; | 11 | 10 | least period of 'e' 10 ns > period 10 ns",
                "state sensor e { period # ns; } | period 10 ns; execution 1 ns; | 11 | 10 | least period of 'e' 10 ns > period 10 ns",
                "sensor e { period 10 ns; } | execution # ns; | 9 | 10 | least time between events 10 ns > reaction 10 ns",
                "sensor e { period 10 ns; } | execution 5 ns; spacing # ns; machine N = Copy(a, y); | 6 | 5 | least time between events 5 ns > reaction 5 ns",
                "sensor e { period 10 ns; } | execution 5 ns; machine N = Copy(#, y); | level | a | as 'a' and 'e' may come together",
                "sensor e { period 10 ns; } | execution 5 ns; resolution # ns; machine N = Copy(a, y); | 6 | 5 | resolution 5 ns > reaction 5 ns",
                "sensor e { period 10 ns; } | execution 5 ns; resolution # ns; machine N = Copy(a, y); | 10 | 11 | least period of 'e' 10 ns >= resolution 11 ns"
            })
    void aConditionOfSynchronyHasItsBoundary(
            String around, String inside, String holding, String failing, String inequality) {
        String members = AROUND + around + " controller C on n { " + inside + " machine M = Copy(e, x); }";
        assertEquals(
                new Result(0, "", ""), Tools.tactus("check", Systems.write(folder, members.replace("#", holding))));
        Result result = Tools.tactus("check", Systems.write(folder, members.replace("#", failing)));
        assertTrue(
                result.status() == 1
                        && result.err()
                                .matches("(?s).*it is not so that .*" + Pattern.quote(inequality)
                                        + ".*\\[system.synchrony].*"),
                result.err());
    }

    @Test
    void composesAsArgosDoes() {
        Map<String, Integer> compared = new TreeMap<>();
        for (int i = 0; i < 2 * Tools.PROGRAMS; i++) {
            Composition composition = new Composition(Tools.SEED + i, i % 2 == 1, folder);
            Result argos = Tools.tactus(
                    "simulate",
                    composition.writeArgos(),
                    "--until",
                    Composition.UNTIL,
                    "--inputs",
                    Systems.inputs(folder, composition.inputs));
            Path system = composition.writeSystem();
            String trace = i % SHARE_OF_PROGRAMS == 1
                    ? Systems.agreed(system, Composition.UNTIL, composition.inputs)
                    : Systems.trace("simulate", system, Composition.UNTIL, composition.inputs);
            // What stays unknown has no meaning to compare, and Argos refuses a loop that can ever go wrong.
            long settled = trace.lines()
                    .filter(row -> row.contains(",unknown,"))
                    .mapToLong(Systems::dateOf)
                    .min()
                    .orElse(Composition.UNTIL);
            assertTrue(composition.hasLoops || argos.status() == 0 && settled == Composition.UNTIL, argos.err());
            if (argos.status() == 0) {
                List<String> expected = argos.out()
                        .lines()
                        .filter(row -> row.contains(",emit,"))
                        .map(row -> row.split(","))
                        .filter(row -> Long.parseLong(row[0]) < settled)
                        .map(row -> row[0] + " " + row[2])
                        .sorted()
                        .toList();
                assertEquals(
                        expected,
                        trace.lines()
                                .filter(row -> row.contains(",send,") && Systems.dateOf(row) < settled)
                                .map(row -> Systems.dateOf(row) + " " + row.split(",")[2])
                                .sorted()
                                .toList(),
                        "seed " + (Tools.SEED + i));
                boolean loops = ((ExecutionMachine)
                                Systems.model(system).tasks().tasks().get(0).unit())
                        .setups().get(0).order().stream().anyMatch(ExecutionMachine.Group::isLoop);
                compared.merge(loops ? "loop" : "order", expected.size(), Integer::sum);
            }
        }
        assertTrue(compared.size() == 2 && !compared.containsValue(0), compared.toString());
    }
}
