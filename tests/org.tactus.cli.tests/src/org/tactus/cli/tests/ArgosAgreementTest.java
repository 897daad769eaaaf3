package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On random Argos programs, everything that Tactus says and generates agrees with the brute-force reference. */
@Tag("slow")
class ArgosAgreementTest {
    @TempDir
    static Path objects;

    @TempDir
    Path folder;

    @BeforeAll
    static void compileRuntime() {
        Tools.tactus(
                        "build",
                        Tools.write(
                                objects,
                                "any.argos",
                                new ChartGenerator(0).text().replaceAll("(?s)program Main.*", "")),
                        "-o",
                        objects)
                .output();
        Tools.compile(objects, "-c", "tactus_machine.c", "tactus_machine_sim.c");
    }

    /** The chosen range, and one program for each kind of fault in the first and in a later instant. */
    static LongStream manySeeds() {
        LongStream rare = Stream.of("nonreactive 1", "nonreactive 3", "nondeterministic 1", "nondeterministic 3")
                .mapToLong(fault -> firstSeed(each -> faults(each).contains("argos." + fault)));
        return LongStream.concat(rare, LongStream.range(Tools.SEED, Tools.SEED + 10L * Tools.PROGRAMS));
    }

    /** The chosen range, and one program for each corner of the timing. */
    static LongStream seedsOfRightPrograms() {
        LongStream corners = Stream.<Predicate<ChartGenerator>>of(
                        each -> each.period == 0,
                        each -> each.period > 0 && each.lag == 0,
                        each -> each.period > 0 && each.lag == each.period)
                .mapToLong(corner -> firstSeed(corner.and(each -> faults(each).isEmpty())));
        LongStream chosen = LongStream.iterate(Tools.SEED, seed -> seed + 1)
                .filter(seed -> faults(new ChartGenerator(seed)).isEmpty())
                .limit(Tools.PROGRAMS);
        return LongStream.concat(corners, chosen).distinct();
    }

    private static Set<String> faults(ChartGenerator program) {
        return new ChartReference(program).faults();
    }

    private static long firstSeed(Predicate<ChartGenerator> wanted) {
        return LongStream.range(0, 20_000)
                .filter(seed -> wanted.test(new ChartGenerator(seed)))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("manySeeds")
    void verdictsAndTracesAgree(long seed) {
        ChartGenerator program = new ChartGenerator(seed);
        ChartReference reference = new ChartReference(program);
        Result result = Tools.tactus("simulate", Tools.write(folder, "random.argos", program.text()), options(program));
        String about = "seed " + seed + "\n" + program.text() + result.err();
        Set<String> faults = reference.faults();
        if (faults.isEmpty()) {
            assertEquals(reference.trace(), result.out(), about);
            return;
        }
        Matcher error = Pattern.compile(
                        "error: .*?(?:with the input|of the input sequence)((?: \\{.*?}(?: x\\d+)?)+).*\\[(.*)]")
                .matcher(result.err());
        assertTrue(result.status() == 1 && error.find(), about + faults);
        List<Set<String>> instants = Pattern.compile("\\{(.*?)}(?: x(\\d+))?")
                .matcher(error.group(1))
                .results()
                .flatMap(run -> Collections.nCopies(
                        run.group(2) == null ? 1 : Integer.parseInt(run.group(2)),
                        run.group(1).isEmpty()
                                ? Set.<String>of()
                                : Set.of(run.group(1).split(", ")))
                        .stream())
                .toList();
        assertTrue(faults.contains(error.group(2) + " " + instants.size()), about + faults);
        assertTrue(error.group().contains("taken alone") || reference.endsInFault(instants), about);
    }

    private List<Object> options(ChartGenerator program) {
        return List.of(
                "--until",
                ChartGenerator.decimal(ChartGenerator.UNTIL),
                "--inputs",
                Tools.write(folder, "inputs.csv", program.inputsText()));
    }

    @ParameterizedTest
    @MethodSource("seedsOfRightPrograms")
    void theCTheMealyMachineAndBothTimedAutomataAgree(long seed) {
        ChartGenerator program = new ChartGenerator(seed);
        ChartReference reference = new ChartReference(program);
        String about = "seed " + seed + "\n" + program.text();
        Path file = Tools.write(folder, "random.argos", program.text());
        String trace = Tools.tactus("simulate", file, options(program)).output();
        assertEquals(reference.trace(), trace, about);

        Tools.tactus("build", file, "-o", folder).output();
        Tools.compile(
                folder,
                "random_argos.c",
                "random_main.c",
                objects.resolve("tactus_machine.o"),
                objects.resolve("tactus_machine_sim.o"));
        assertEquals(trace, Tools.execute(folder, "./a.out", options(program)).output(), about);

        String mealy = Tools.tactus("mealy", file).output();
        int states = reference.minimalStates();
        assertEquals(
                states, mealy.lines().filter(line -> line.contains("state S")).count(), about);
        assertEquals(
                trace,
                Tools.tactus("simulate", Tools.write(folder, "mealy.argos", mealy), options(program))
                        .output(),
                about + mealy);

        List<Path> forms = new ArrayList<>(List.of(folder.resolve("random.xml")));
        if (states <= 60) {
            Tools.tactus("build", file, "--target", "uppaal", "--explicit", "-o", folder.resolve("explicit"))
                    .output();
            forms.add(folder.resolve("explicit/random.xml"));
        }
        checkTimedAutomata(program, trace, forms, about);
    }

    private static void checkTimedAutomata(ChartGenerator program, String trace, List<Path> files, String about) {
        // A model with halves in its timing counts tenths, so all dates here are in twentieths.
        int quanta = program.period % 4 == 0 && program.lag % 4 == 0 ? 20 : 2;
        List<UppaalModel> forms =
                files.stream().map(file -> new UppaalModel(file, quanta)).toList();
        List<TimedEvent> word = new ArrayList<>(program.inputs.stream()
                .map(event -> new TimedEvent(5 * event.date(), event.channel()))
                .toList());
        trace.lines()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(row -> word.add(new TimedEvent(
                        (int) (Double.parseDouble(row[0]) * 20), row[1].equals("react") ? "react" : row[2])));
        word.sort(Comparator.comparingInt(TimedEvent::date));
        int until = 5 * ChartGenerator.UNTIL;
        forms.forEach(form -> assertTrue(form.accepts(word, until), about));
        Random random = new Random(about.length());
        for (int i = 0; i < 30; i++) {
            int index = random.nextInt(word.size());
            List<TimedEvent> changed =
                    TimedEvent.changed(word, index, List.of(0, 1, -1, 10).get(random.nextInt(4)));
            Set<Boolean> verdicts =
                    forms.stream().map(form -> form.accepts(changed, until)).collect(Collectors.toSet());
            assertEquals(1, verdicts.size(), about + changed);
            assertTrue(
                    ChartGenerator.INPUTS.contains(word.get(index).channel()) || verdicts.contains(false),
                    about + word.get(index));
        }
    }
}
