package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Finding;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;
import org.tactus.sim.system.SystemSimulation;
import org.tactus.sim.system.TraceEventKind;

/** Holds the findings on random task sets to what simulations of those sets do. */
class TaskBoundsTest {
    private static final int UNTIL = 3000;
    private static final int SETS_IN_RELEASE = 40;

    /** The responses in nanoseconds that the first release gives for {@link #setsOfTheRelease}. A dash is no bound. */
    private static final String RELEASE =
            """
            10 3 10 10 4 1 16 9 9 16 26 16 1 3 2 3 3 3 4 4 3 13 8 10 4 8 8 4 20 10 10 20 20 3 10 5 5 5 3 4 7 1 4 7 3
            3 6 12 8 12 7 10 4 8 4 2 11 7 4 11 7 7 19 4 19 12 7 11 - - - 16 16 - - 16 16 3 2 2 8 1 8 18 5 5 13 13 5
            13 18 35 9 19 35 9 35 35 2 4 1 8 4 3 16 12 16 3 12 12 3 22 31 6 22 5 3 6 6 3 6 1 6 3 4 1 10 - - - 10 - -
            10 - - - - - - 10 4 1 4 2 3 6 4 4 12 3 12 4 5 6 7 2 3 11 11 11 2 11 5 1 12 17 12 17 12 12 4 4 4 7 13 13
            7 4 4 7 30 30 50 30 9 50 50 9 30 30 9 10 7 3 3 3 7 7 20 20 39 20 39 4 20 7 7 4 2 3 52 37 11 11 11 37 15
            2 54 15 15 54 54 15 11 11 14 6 6
            """;

    @TempDir
    Path folder;

    private final Map<String, Integer> seen = new TreeMap<>();

    private record Row(long date, TraceEventKind event, String name, String value) {}

    private static String busOf(Random random) {
        int least = random.nextInt(1, 4);
        return "bus { latency %d ns to %d ns; } seed %d;\n"
                .formatted(least, least + random.nextInt(2) * random.nextInt(12), random.nextInt(1000));
    }

    @Test
    void noRunContradictsAFinding() {
        for (long seed = Tools.SEED; seed < Tools.SEED + Math.max(100, Tools.PROGRAMS); seed++) {
            Random random = Tools.random(seed);
            StampedTasks tasks = new StampedTasks(random, "", true);
            String members = busOf(random)
                    + tasks.members()
                    + "require max_reaction(%s) <= 1 s; require max_age(%1$s) <= 1 s;"
                            .formatted(String.join(", ", tasks.chain));
            SystemModel model = Systems.model(Systems.write(folder, members));
            List<Row> rows = simulate(model, tasks, random);
            model.tasks().tasks().forEach(task -> checkTask(model, task, rows, members));
            model.tasks().transactions().forEach(each -> checkTransaction(model, each, rows, members));
            checkChain(model, "v" + tasks.chain.get(tasks.chain.size() - 1), rows, members);
        }
        assertEquals(
                Set.of("age met", "reaction met", "response met", "transaction met", "unbounded", "missed"),
                seen.keySet());
    }

    private static List<Row> simulate(SystemModel model, StampedTasks tasks, Random random) {
        List<SensorEvent> events = new ArrayList<>();
        int press = random.nextInt(tasks.buttonPeriod);
        for (int date = 0; date < UNTIL; date++) {
            events.add(new SensorEvent(date, model.tasks().signals().get(0), date));
            if (date == press) {
                events.add(new SensorEvent(date, model.tasks().signals().get(1), 1));
                press += tasks.buttonPeriod + random.nextInt(2) * random.nextInt(9);
            }
        }
        List<Row> rows = new ArrayList<>();
        TraceEventKind.Listener listener = (date, event, name, value) -> {
            if (event != TraceEventKind.SENSE) {
                rows.add(new Row(date, event, name, value));
            }
        };
        new SystemSimulation(model.tasks(), null, listener, warning -> Assertions.fail(warning.toString()))
                .run(events, UNTIL);
        return rows;
    }

    private static Finding findingOn(SystemModel model, String subject) {
        return model.findings().stream()
                .filter(each -> (each.subject() + "(").startsWith(subject + "("))
                .findFirst()
                .orElseThrow();
    }

    private static long timeIn(Finding finding, String before) {
        return PhysicalTime.parse(finding.text().replaceFirst(".*?(?:" + before + ") ([\\d.]+) (\\w+).*", "$1$2"))
                .orElseThrow()
                .longValueExact();
    }

    private void compare(String what, long longest, long bound, String members) {
        assertTrue(longest <= bound, () -> what + " " + longest + " exceeds " + bound + "\n" + members);
        if (longest == bound) {
            seen.merge(what + " met", 1, Integer::sum);
        }
    }

    private void checkTask(SystemModel model, Task task, List<Row> rows, String members) {
        Finding finding = findingOn(model, task.toString());
        long bound = model.tasks().bounds().responses().get(task.index());
        boolean isSure = finding.holds() && task.kind() != Task.Kind.TERMINAL;
        long released = 0;
        long longest = 0;
        for (Row row : rows) {
            switch (row.name.equals(task.name()) ? row.event : TraceEventKind.RUN) {
                case RELEASE -> released = row.date;
                case FINISH -> longest = Math.max(longest, row.date - released);
                case VIOLATION -> assertFalse(isSure, task + " is late\n" + members);
                case MISSED -> {
                    assertFalse(isSure && !finding.text().contains("may miss"), task + " misses\n" + members);
                    seen.merge("missed", 1, Integer::sum);
                }
                default -> {
                    // The other rows say nothing of a response.
                }
            }
        }
        compare("response", longest, bound, task + "\n" + members);
    }

    private void checkTransaction(SystemModel model, TaskSet.Chain transaction, List<Row> rows, String members) {
        Finding finding = findingOn(model, "transaction " + transaction.name());
        if (!finding.holds() || finding.text().contains("; but")) {
            return;
        }
        long bound = timeIn(finding, "at most| to");
        long longest = 0;
        for (Task actor : transaction.actors()) {
            long start = transaction.actors().get(0).times().offset();
            for (Row row :
                    rows.stream().filter(each -> each.name.equals(actor.name())).toList()) {
                assertFalse(
                        row.event == TraceEventKind.MISSED || row.event == TraceEventKind.VIOLATION,
                        row + "\n" + members);
                if (row.event == TraceEventKind.FINISH) {
                    longest = Math.max(longest, row.date - start);
                    start += transaction.period();
                }
            }
            assertTrue(start + bound >= UNTIL, actor + " has left out a period\n" + members);
        }
        compare("transaction", longest, bound, transaction.name() + "\n" + members);
    }

    private void checkChain(SystemModel model, String output, List<Row> rows, String members) {
        long newest = 0;
        long reaction = 0;
        long age = 0;
        for (Row row : rows) {
            long stamp = row.event == TraceEventKind.SEND && row.name.equals(output)
                    ? (long) Double.parseDouble(row.value)
                    : -1;
            age = stamp < 0 ? age : Math.max(age, row.date - stamp);
            if (stamp > newest) {
                reaction = Math.max(reaction, row.date - newest);
                newest = stamp;
            }
        }
        Map.of("reaction", Math.max(reaction, UNTIL - newest), "age", age).forEach((what, longest) -> {
            Finding finding = findingOn(model, "max_" + what);
            if (finding.holds()) {
                compare(what, longest, timeIn(finding, "at most"), members);
            } else {
                assertTrue(finding.text().contains("unbounded"), finding.text());
                seen.merge("unbounded", 1, Integer::sum);
            }
        });
    }

    private static String setsOfTheRelease() {
        Random random = new Random(1);
        return IntStream.range(0, SETS_IN_RELEASE)
                .mapToObj(i -> new StampedTasks(random, "_" + i, false).members())
                .collect(Collectors.joining("", "bus { latency 2 ns; }\n", ""));
    }

    @Test
    void noResponseIsWorseThanInTheFirstRelease() {
        List<Long> now = Systems.model(Systems.write(folder, setsOfTheRelease()))
                .tasks()
                .bounds()
                .responses();
        List<Long> before = Stream.of(RELEASE.strip().split("\\s+"))
                .map(each -> each.equals("-") ? TaskSet.NEVER : Long.parseLong(each))
                .toList();
        assertEquals(before.size(), now.size());
        IntStream.range(0, now.size()).forEach(i -> assertTrue(now.get(i) <= before.get(i), "task " + i));
        long better = IntStream.range(0, now.size())
                .filter(i -> now.get(i) < before.get(i))
                .count();
        assertTrue(better > now.size() / 2, better + " of " + now.size());
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theCAndTheTimedAutomataAgreeOnForksAndLatencies(int seed) {
        String members = "bus { latency 1 ns to 4 ns; } seed 7;\n"
                + new StampedTasks(Tools.random(Tools.SEED + seed), "", true).members();
        Path system = Systems.write(folder, members);
        Systems.agreed(system, UNTIL, "5 button, 90 button");
        assertTrue(
                Systems.automataAccept(system, Systems.trace("simulate", system, 130, "5 button, 90 button"), 130),
                members);
    }
}
