package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An importer that is not ours gets the simulator's outputs from the FMUs. */
@Tag("slow")
class FmuTest {
    private static final String SUM =
            """
            source ms tick 1 ms; clock c = 10 * ms;
            temporal int step = 1 with c; temporal int sum = 100 with c;
            agent A (starttime 0 with ms) { consult 0 $ step; display sum : all; body start { sum += $[0]step; advance 1 with c; } }
            """;
    private static Importer importer;

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        importer = new Importer(shared);
    }

    @AfterAll
    static void stop() {
        importer.close();
    }

    private Path build(String name, String text) {
        return Importer.build(Tools.write(folder, name, text), folder.resolve("out"));
    }

    static LongStream seeds() {
        return LongStream.range(Tools.SEED, Tools.SEED + Tools.PROGRAMS / 10);
    }

    /** An input lands on the start of its step, and a source ticks in a step in which it did not in the one before. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aPsycApplicationShowsItsSamplesAtEachStepSize(long seed) {
        Model model = ModelGenerator.generate(seed);
        Path fmu = build("random.psy", model.text().replaceFirst("source (\\w+);", "source $1 tick 1 ms;"));
        for (int halves : List.of(1, 2, 6, 14)) {
            List<Model.Row> rows = model.inputs().stream()
                    .map(row -> new Model.Row(row.date() / halves * halves, row.signal(), row.value()))
                    .distinct()
                    .toList();
            Model snapped = new Model(model.clocks(), model.signals(), model.streams(), model.agents(), rows);
            Result simulated = Tools.tactus(
                    "simulate",
                    folder.resolve("random.psy"),
                    "--until",
                    ModelGenerator.UNTIL,
                    "--inputs",
                    Tools.write(folder, "in.csv", snapped.inputsText()));
            assertEquals(new Reference(snapped).trace(), simulated.out());
            follow(importer.instantiate(fmu), snapped, halves, simulated);
        }
    }

    private static void follow(Importer.Instance fmu, Model model, int halves, Result simulated) {
        List<String[]> samples = simulated
                .out()
                .lines()
                .map(line -> line.split(","))
                .filter(row -> row[1].equals("sample"))
                .toList();
        double time = 0;
        for (int at = 0; at + halves < 2 * ModelGenerator.UNTIL; at += halves, time += halves * 0.0005) {
            int from = at;
            model.clocks().stream()
                    .skip(1)
                    .filter(clock -> clock.parent() == null)
                    .forEach(source -> fmu.set(source.name(), 0));
            model.inputs().stream()
                    .filter(row -> 2 * row.date() == from)
                    .forEach(row ->
                            assertEquals("OK", fmu.set(row.signal(), Objects.requireNonNullElse(row.value(), 1))));
            String status = fmu.step(time, halves * 0.0005);
            if (!status.equals("OK")) {
                assertTrue(
                        status.contains("[psyc.stream.overflow]")
                                && status.contains(simulated.err().replaceFirst("(?s).*(at date \\d+,).*", "$1")),
                        status);
                return;
            }
            for (Model.Signal signal : model.agents().stream()
                    .flatMap(agent -> agent.displays().stream())
                    .toList()) {
                // The ticks of a further source at the end of a step come with the next one.
                int seen = from
                        + halves
                        - (signal.clock().source() == model.clocks().get(0) ? 0 : 1);
                int expected = samples.stream()
                        .filter(row -> row[2].equals(signal.name()) && 2 * Integer.parseInt(row[0]) <= seen)
                        .mapToInt(row -> Integer.parseInt(row[3]))
                        .reduce(signal.initial(), (earlier, later) -> later);
                assertTrue(
                        expected == fmu.get(signal.name())
                                || simulated.err().contains("at date " + (from + halves) / 2 + ","),
                        signal.name() + " after " + time + " in steps of " + halves + "\n" + model.text());
            }
        }
    }

    static LongStream argosSeeds() {
        return ArgosAgreementTest.seedsOfRightPrograms().limit(3 + Tools.PROGRAMS / 10);
    }

    @ParameterizedTest
    @MethodSource("argosSeeds")
    void anArgosProgramEmitsAtEachStepSize(long seed) {
        ChartGenerator program = new ChartGenerator(seed);
        Path fmu = build("random.argos", program.text());
        for (int quarters : List.of(1, 2, 5)) {
            List<TimedEvent> events = program.inputs.stream()
                    .filter(event -> !program.exclusive || !event.channel().equals("c"))
                    .map(event -> new TimedEvent(event.date() / (2 * quarters) * 2 * quarters, event.channel()))
                    .toList();
            String table = events.stream()
                    .map(event -> ChartGenerator.decimal(event.date()) + "," + event.channel() + "\n")
                    .collect(Collectors.joining("", "date,signal\n", ""));
            List<String[]> rows = Tools.tactus(
                            "simulate",
                            folder.resolve("random.argos"),
                            "--until",
                            ChartGenerator.UNTIL,
                            "--inputs",
                            Tools.write(folder, "in.csv", table))
                    .output()
                    .lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .toList();
            Importer.Instance instance = importer.instantiate(fmu);
            for (int at = 0; at < ChartGenerator.UNTIL; at += quarters) {
                for (String input : ChartGenerator.INPUTS) {
                    instance.set(input, events.contains(new TimedEvent(at, input)) ? 1 : 0);
                }
                assertEquals("OK", instance.step(at / 4.0, quarters / 4.0));
                // Without a lag, the outputs at the end of a step need the inputs of the next.
                double seen = (at + quarters - (program.lag == 0 ? 0.5 : 0)) / 4;
                double latest = dates(rows, "react", "Main")
                        .map(date -> date + program.lag / 4.0)
                        .filter(date -> date <= seen)
                        .max()
                        .orElse(-1);
                for (String output : ChartGenerator.OUTPUTS) {
                    assertEquals(
                            dates(rows, "emit", output)
                                    .filter(date -> date <= seen)
                                    .count(),
                            instance.get(output + ".count"),
                            seen + program.text());
                    assertEquals(
                            dates(rows, "emit", output).anyMatch(date -> date == latest) ? 1 : 0,
                            instance.get(output),
                            seen + program.text());
                }
            }
        }
    }

    private static DoubleStream dates(List<String[]> rows, String event, String name) {
        return rows.stream()
                .filter(row -> row[1].equals(event) && (event.equals("react") || row[2].equals(name)))
                .mapToDouble(row -> Double.parseDouble(row[0]));
    }

    @Test
    void instancesAreApartAndAStateTakesOneBack() {
        Path fmu = build("sum.psy", SUM);
        Importer.Instance one = importer.instantiate(fmu);
        Importer.Instance other = importer.instantiate(fmu);
        other.set("step", 7);
        one.step(0, 0.03);
        other.step(0, 0.02);
        assertEquals(List.of(103.0, 114.0), List.of(one.get("sum"), other.get("sum")));
        one.call("save");
        one.set("step", 1000);
        one.step(0.03, 0.01);
        assertEquals(1103, one.get("sum"));
        assertEquals("OK", one.call("restore"));
        assertEquals(List.of(103.0, 1.0), List.of(one.get("sum"), one.get("step")));
        assertEquals("OK", one.step(0.03, 0.02));
        assertEquals(105, one.get("sum"));
        assertTrue(one.step(0.2, 0.01).contains("start where the one before it has ended"));
        assertTrue(one.set("sum", 1).contains("an output cannot be set: sum"));
        one.call("reset");
        assertEquals(100, one.get("sum"));
    }

    @Test
    void eachNumberOfAStructHasItsTypeItsRangeAndItsStart() {
        Path fmu = build(
                "2 <parts>.psy",
                """
                source s;
                typedef struct { bool on; int *none; signed bits : 3; float axis[2]; uint32_t big; char tag[3]; } pose;
                temporal pose in = { true, .bits = -2, { [1] = 1.5f }, 4000000000u, "a" } with s; temporal pose out with s;
                agent A (starttime 0 with s) { consult 0 $ in; display out : all; body start { out = $[0]in; advance 1 with s; } }
                """);
        String description = Importer.description(fmu);
        assertEquals("[]", importer.objections(description));
        assertEquals(
                List.of("true", "-2", "0", "1.5", "4000000000", "97", "0", "0"),
                Pattern.compile(" start=\"(.*?)\"")
                        .matcher(description)
                        .results()
                        .map(found -> found.group(1))
                        .toList());
        Importer.Instance instance = importer.instantiate(fmu);
        assertTrue(instance.set("in.bits", 4).contains("does not fit in.bits"));
        assertTrue(instance.set("in.big", 0.5).contains("does not fit"));
        instance.set("in.bits", -4);
        instance.set("in.axis[0]", 0.25);
        instance.step(0, 1);
        assertEquals(
                List.of(1.0, -4.0, 0.25, 1.5, 4e9, 97.0),
                Stream.of("on", "bits", "axis[0]", "axis[1]", "big", "tag[0]")
                        .map(part -> instance.get("out." + part))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"brakes", "filter", "engine", "watchdog"})
    void anExampleIsAcceptedLoadsAndBuildsAgainFromItsSources(String name) throws IOException {
        Path fmu = Importer.build(Tools.ROOT.resolve("examples").resolve(name), folder);
        assertEquals("[]", importer.objections(Importer.description(fmu)));
        assertEquals("OK", importer.instantiate(fmu).step(0, 1));
        try (FileSystem zip = FileSystems.newFileSystem(fmu);
                Stream<Path> files = Files.walk(zip.getPath("sources"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.toString()));
            }
        }
        Tools.execute(folder.resolve("sources"), "make", "CFLAGS=-O0", "LDFLAGS=-Wl,--no-undefined")
                .output();
    }

    @Test
    void theCheckerDoesObject() {
        assertNotEquals(
                "[]",
                importer.objections(Importer.description(build("sum.psy", SUM)).replace(" start=\"1\"", "")));
    }

    @Test
    void itIsTheSameBytesAnywhereAndStaysBesideOtherTargets() throws IOException {
        Path fmu = build("sum.psy", SUM);
        Path again = Importer.build(Tools.write(folder.resolve("else/where"), "sum.psy", SUM), folder.resolve("again"));
        Tools.tactus("build", folder.resolve("sum.psy"), "-o", folder.resolve("out"))
                .output();
        assertEquals(-1, Files.mismatch(fmu, again));
    }

    @Test
    void aBrokenRelationFailsTheStep() {
        Importer.Instance instance =
                importer.instantiate(Importer.build(Tools.ROOT.resolve("examples/watertank/marks.argos"), folder));
        instance.set("high", 1);
        instance.set("low", 1);
        assertTrue(instance.step(0, 1).matches("Error marks.argos:4:.* high and low .*\\[argos.exclusive]"));
    }

    @Test
    void whatCannotBeBuiltLeavesNothing() {
        Path program = Tools.write(folder, "sum.psy", SUM);
        assertTrue(Tools.tactusIn(Map.of("CC", "no-such-cc"), "build", program, "--target", "fmu")
                .err()
                .matches("(?s).*cannot run 'no-such-cc'.*\\[fmu.compiler].*"));
        Tools.write(folder, "sum.psy", "int missing(void);\n" + SUM.replace("$[0]step", "missing()"));
        assertTrue(Tools.tactusWithFlags("-O0", "build", program, "--target", "fmu")
                .err()
                .matches("(?s).*missing.*\\[fmu.compiler].*"));
        Tools.write(folder, "sum.psy", "");
        assertTrue(Tools.tactus("build", program, "--target", "fmu").err().contains("[fmu.unsupported]"));
        assertFalse(Files.exists(folder.resolve("src-gen")));
    }
}
