package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.compiler.ArgosUnit;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.SystemUnit;
import org.tactus.compiler.Units;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.SystemModel;

/** Writes systems for the tests, and checks them. */
final class Systems {
    static final long MS = 1_000_000;

    private Systems() {}

    /** Returns the system's file. It imports the program as p.psy. */
    static Path write(Path folder, String program, String members) {
        Tools.write(folder, "p.psy", program);
        return Tools.write(folder, "s.tsys", "import \"p.psy\";\nsystem S {\n" + members + "\n}\n");
    }

    /** It imports the Argos files of its folder. */
    static Path write(Path folder, String members) {
        String imports = Units.filesIn(folder, ArgosUnit::isProgram).stream()
                .map(file -> "import \"" + file.getFileName() + "\";\n")
                .collect(Collectors.joining());
        return Tools.write(folder, "s.tsys", imports + "system S {\n" + members + "\n}\n");
    }

    /** From events such as "5 go, 7 level 2", whose dates are nanoseconds. */
    static Path inputs(Path folder, String events) {
        return Tools.write(
                folder,
                "inputs.csv",
                "date,signal,value\n"
                        + events.replace(", ", "\n")
                                .replaceAll("(?m)^(\\d+) ", "$1ns ")
                                .replace(' ', ','));
    }

    /** The timing of the system may fail, but nothing else. */
    static String trace(String command, Path system, long until, String events) {
        Result result =
                Tools.tactus(command, system, "--until", until + "ns", "--inputs", inputs(system.getParent(), events));
        assertTrue(
                result.err()
                                .lines()
                                .allMatch(line -> !line.matches("(?i).*(error|tactus:).*")
                                        || line.matches(".*\\[system.(deadline|synchrony)]"))
                        && result.out().startsWith("date,"),
                result.err());
        return result.out();
    }

    /** The trace that the simulator and the C both print. */
    static String agreed(Path system, long until, String events) {
        String trace = trace("simulate", system, until, events);
        assertEquals(trace, trace("run", system, until, events));
        return trace;
    }

    static long dateOf(String row) {
        return new BigDecimal(row.substring(0, row.indexOf(',')))
                .movePointRight(9)
                .longValueExact();
    }

    /** The rows whose name and event match, as in "5 release, 9 out=10, 12 read a". */
    static String rows(String trace, String names, String events) {
        return trace.lines()
                .skip(1)
                .map(line -> (dateOf(line) + line.substring(line.indexOf(','))).split(",", -1))
                .filter(row -> row[2].matches(names) && row[1].matches(events))
                .map(row -> (row[0] + " " + (row[1].equals("send") ? row[2] + "=" : row[1] + " ") + row[3]).strip())
                .collect(Collectors.joining(", "));
    }

    /** Whether the timed automata can do what the actors do in a trace, at its dates. */
    static boolean automataAccept(Path system, String trace, int until) {
        Tools.tactus("build", system, "--target", "uppaal", "-o", system.getParent());
        Path file = system.resolveSibling("s_system.xml");
        int unit =
                Integer.parseInt(TextFiles.read(file).text().replaceFirst("(?s).*One time unit is (\\d+) ns.*", "$1"));
        UppaalModel model = new UppaalModel(file, unit);
        String seen = "(finish|output|violation|sense|release|missed|stop)_.*";
        model.hideChannels(channel -> !channel.matches(seen));
        List<TimedEvent> word = trace.lines()
                .skip(1)
                .map(row -> new TimedEvent((int) dateOf(row), row.split(",")[1] + "_" + row.split(",")[2]))
                .filter(event -> event.channel().matches(seen)
                        && (!event.channel().startsWith("sense") || model.hasChannel(event.channel())))
                .toList();
        return model.accepts(word, until);
    }

    static CheckResult check(Path file) {
        CheckResult checked = new Pipeline(Settings.DEFAULT).check(new SystemUnit(file));
        assertTrue(checked.program().isPresent(), checked.diagnostics().toString());
        return checked;
    }

    static SystemModel model(Path file) {
        return (SystemModel) check(file).program().orElseThrow();
    }

    /** Periodic agents A0, A1 and so on, on a tick of 1 ms. */
    static String periodic(long... periods) {
        return IntStream.range(0, periods.length)
                .mapToObj(i -> "clock c%d = %d * ms; agent A%1$d { body start { @go advance 1 with c%1$d; } }%n"
                        .formatted(i, periods[i]))
                .collect(Collectors.joining("", "source ms tick 1 ms;\n", ""));
    }

    static String budgets(String... times) {
        return IntStream.range(0, times.length)
                .mapToObj(i -> "agent A%d on cpu { budget %s; }%n".formatted(i, times[i]))
                .collect(Collectors.joining("", "node cpu;\n", ""));
    }
}
