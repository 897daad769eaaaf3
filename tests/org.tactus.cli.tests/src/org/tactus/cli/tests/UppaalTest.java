package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

@Tag("slow")
class UppaalTest {
    private static final Path EXAMPLES = Tools.ROOT.resolve("examples");

    @TempDir
    Path folder;

    private Path built(Path program, String... options) {
        Tools.tactus("build", program, "--target", "uppaal", "-o", folder, List.of(options))
                .output();
        return folder.resolve(program.getFileName().toString().replaceAll("\\..*", ".xml"));
    }

    /** The events of a simulator's trace, with those that it leaves out: ticks of sources, and samples that repeat. */
    private static List<TimedEvent> word(
            String trace, List<TimedEvent> ticks, List<TimedEvent> samples, List<String> agents) {
        List<String[]> actions = trace.lines()
                .map(line -> line.split(",", -1))
                .filter(row -> row[1].equals("action"))
                .toList();
        List<TimedEvent> word = new ArrayList<>(ticks);
        for (String agent : agents) {
            actions.stream()
                    .filter(row -> row[2].equals(agent) && !row[3].isEmpty())
                    .forEach(row -> word.add(new TimedEvent(Integer.parseInt(row[3]), "publish_" + agent)));
        }
        word.addAll(samples);
        actions.forEach(row -> word.add(new TimedEvent(Integer.parseInt(row[0]), "start_" + row[2])));
        word.sort(Comparator.comparingInt(TimedEvent::date));
        trace.lines()
                .map(line -> line.split(","))
                .filter(row -> row[1].equals("sample"))
                .forEach(row ->
                        assertTrue(samples.contains(new TimedEvent(Integer.parseInt(row[0]), "sample_" + row[2]))));
        return word;
    }

    static LongStream seeds() {
        return LongStream.iterate(Tools.SEED, seed -> seed + 1)
                .filter(seed -> !new Reference(ModelGenerator.generate(seed)).overflowed())
                .limit(Math.max(1, Tools.PROGRAMS / 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void acceptsThePsycSimulatorsTraceAndNoNeighbour(long seed) {
        Model program = ModelGenerator.generate(seed);
        Path file = Tools.write(folder, "random.psy", program.text());
        int until = 60;
        String trace = Tools.tactus(
                        "simulate",
                        file,
                        "--until",
                        until,
                        "--inputs",
                        Tools.write(folder, "in.csv", program.inputsText()))
                .output();
        List<TimedEvent> ticks = program.inputs().stream()
                .filter(row -> row.value() == null)
                .map(row -> new TimedEvent(row.date(), "tick_" + row.signal()))
                .toList();
        List<TimedEvent> word = word(
                        trace,
                        ticks,
                        new Reference(program).samplings(),
                        program.agents().stream().map(Model.Agent::name).toList())
                .stream()
                .filter(event -> event.date() < until)
                .toList();
        UppaalModel model = new UppaalModel(built(file), 1);
        assertTrue(model.accepts(word, until), program.text());
        Random random = Tools.random(seed);
        for (int i = 0; i < 12; i++) {
            int index = random.nextInt(word.size());
            if (!word.get(index).channel().startsWith("tick_")) {
                assertFalse(
                        model.accepts(TimedEvent.changed(word, index, i % 3 - 1), until),
                        program.text() + word.get(index));
            }
        }
    }

    private static List<TimedEvent> actions(String agent, int... dates) {
        List<TimedEvent> word = new ArrayList<>();
        for (int date : dates) {
            word.addAll(word.isEmpty() ? List.of() : List.of(new TimedEvent(date, "publish_" + agent)));
            word.add(new TimedEvent(date, "start_" + agent));
        }
        return word;
    }

    @Test
    void aBranchOnDataIsAChoiceBetweenTheReportsDurations() throws IOException {
        Path xml = built(
                Tools.write(
                        folder,
                        "p.psy",
                        """
                source ms; clock c10 = 10 * ms; clock c100 = 10 * c10;
                agent GNC (starttime 1 with c100) { body start { if (nominal()) { @computed advance 3 with c10; } advance 1 with c100; } }"""));
        UppaalModel model = new UppaalModel(xml, 1);
        assertTrue(model.accepts(actions("GNC", 100, 130, 200, 300, 330), 400));
        assertFalse(model.accepts(actions("GNC", 100, 140, 200, 300, 330), 400));
        assertFalse(model.accepts(actions("GNC", 100, 130, 160, 200, 300), 400));
        assertFalse(model.accepts(actions("GNC", 99, 130, 200, 300, 330), 400));
        assertTrue(Files.readString(xml).contains("<formula>E&lt;&gt; GNC.computed</formula>"));
    }

    @Test
    void loopsKeepTheirCounts() {
        UppaalModel model = new UppaalModel(
                built(
                        Tools.write(
                                folder,
                                "p.psy",
                                """
                source ms; agent A { body start {
                  for (int i = 0; i < 2; i++) advance 1 with ms;
                  while (busy()) [2] advance 3 with ms;
                  advance 50 with ms;
                } }""")),
                1);
        assertTrue(model.accepts(actions("A", 0, 1, 2), 40) && model.accepts(actions("A", 0, 1, 2, 5, 8), 40));
        assertFalse(model.accepts(actions("A", 0, 1), 40)
                || model.accepts(actions("A", 0, 1, 2, 3), 40)
                || model.accepts(actions("A", 0, 1, 2, 5, 8, 11), 40));
    }

    @Test
    void withinADateItPublishesThenSamplesThenStarts() {
        UppaalModel model = new UppaalModel(
                built(
                        Tools.write(
                                folder,
                                "p.psy",
                                "source ms; temporal int x with ms; agent A { display x : all; body start { x++; advance 1 with ms; } }")),
                1);
        for (String order : List.of("012", "021", "102", "120", "201", "210")) {
            List<TimedEvent> word =
                    new ArrayList<>(List.of(new TimedEvent(0, "sample_x"), new TimedEvent(0, "start_A")));
            order.chars()
                    .forEach(digit -> word.add(new TimedEvent(
                            1, List.of("publish_A", "sample_x", "start_A").get(digit - '0'))));
            assertEquals(order.equals("012"), model.accepts(word, 2), order);
        }
    }

    @Test
    void reservedAndClashingNamesAreRenamedAndSaidSo() throws IOException {
        Path xml = built(
                Tools.write(
                        folder,
                        "p.argos",
                        "program system { input clock, c, react; output Waiting; automaton A { initial state S; S -> S on clock / Waiting; } }"));
        assertTrue(Files.readString(xml).contains("clock is called clock_ here"));
        List<TimedEvent> word = Stream.of("clock_", "c", "react", "react_2", "Waiting")
                .map(channel -> new TimedEvent(0, channel))
                .toList();
        assertTrue(new UppaalModel(xml, 1).accepts(word, 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            p.psy   | source ms; agent A { body start { advance %d with ms; advance 1 with ms; } }
            p.psy   | source ms; clock c = %d * ms + 1; temporal int x with c;
            p.argos | program P { timing sample period %d lag 1; automaton A { initial state S; } }
            """)
    void aConstantThatDoesNotFitIsRefusedAndLeavesTheCAlone(String name, String program) {
        assertTrue(Files.exists(built(Tools.write(folder, name, program.formatted(268_435_455)))));
        Path file = Tools.write(folder, name, program.formatted(268_435_456));
        Result asked = Tools.tactus("build", file, "--target", "uppaal", "-o", folder);
        assertTrue(
                asked.status() == 1 && asked.err().matches("(?s).*error: .*268435456.*\\[uppaal.range].*"),
                asked.err());
        Result byDefault = Tools.tactus("build", file, "-o", folder);
        assertTrue(
                byDefault.status() == 0 && byDefault.err().matches("(?s).*warning: .*\\[uppaal.range].*"),
                byDefault.err());
        assertTrue(Files.exists(folder.resolve("Makefile")) && !Files.exists(folder.resolve("p.xml")));
    }

    @Test
    void buildingOneTargetKeepsTheOthers() {
        Tools.tactus("build", EXAMPLES.resolve("gnc"), "--target", "c,esterel", "-o", folder)
                .output();
        built(EXAMPLES.resolve("gnc/gnc.psy"));
        assertTrue(Stream.of("gnc.xml", "gnc.strl", "gnc_psy.c").allMatch(name -> Files.exists(folder.resolve(name))));
    }

    @ParameterizedTest
    @CsvSource({
        "gnc/gnc.psy,--strict",
        "engine/engine.psy,--strict",
        "elevator/elevator.argos,--strict",
        "abro/abro.argos,--explicit"
    })
    void noLabelLiesOnAnotherOrOnALocation(String example, String option) {
        for (Element template :
                UppaalModel.children(UppaalModel.read(built(EXAMPLES.resolve(example), option)), "template")) {
            List<Rectangle> boxes = new ArrayList<>();
            UppaalModel.children(template, "location")
                    .forEach(each -> boxes.add(new Rectangle(number(each, "x") - 12, number(each, "y") - 12, 24, 24)));
            for (Element label : Stream.of("label", "name")
                    .flatMap(tag -> UppaalModel.children(template, tag).stream())
                    .filter(each -> each.hasAttribute("x"))
                    .toList()) {
                List<String> lines = label.getTextContent().lines().toList();
                Rectangle box = new Rectangle(
                        number(label, "x"),
                        number(label, "y"),
                        7 * lines.stream().mapToInt(String::length).max().orElseThrow(),
                        16 * lines.size());
                assertTrue(boxes.stream().noneMatch(box::intersects), label.getTextContent());
                boxes.add(box);
            }
        }
    }

    @Test
    void aLabelStartsJustRightOfItsOwnEdge() {
        List<Element> bent =
                UppaalModel.children(UppaalModel.read(built(EXAMPLES.resolve("gnc/gnc.psy"))), "transition").stream()
                        .filter(edge -> !end(edge, "source").equals(end(edge, "target")))
                        .filter(edge -> UppaalModel.children(edge, "nail").size() > 1)
                        .toList();
        assertTrue(bent.size() > 3);
        for (Element edge : bent) {
            for (Element label : UppaalModel.children(edge, "label")) {
                assertTrue(
                        UppaalModel.children(edge, "nail").stream()
                                .map(nail -> number(label, "x") - number(nail, "x"))
                                .anyMatch(gap -> gap >= 0 && gap <= 10),
                        label.getTextContent());
            }
        }
    }

    private static String end(Element edge, String tag) {
        return UppaalModel.children(edge, tag).get(0).getAttribute("ref");
    }

    private static int number(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }
}
