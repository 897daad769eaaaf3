package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.codegen.uppaal.UppaalBackEnd;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.Graphs;
import org.tactus.diagram.Kind;
import org.tactus.diagram.draw.Colour;
import org.tactus.diagram.scene.Arrangement;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;
import org.tactus.diagram.scene.Scene;
import org.tactus.ide.Language;

class SceneTest {
    private static final String NESTED =
            """
            program P { input x, y; output o;
              automaton A {
                initial state S { automaton B { initial state U [2 x]; state V; U -> V timeout / o; } }
                state T;
                S -> T on y;
              }
            }
            """;

    static Stream<Arguments> examples() {
        return Units.below(Examples.FOLDER).stream().flatMap(unit -> {
            CheckResult checked = new Pipeline(Settings.DEFAULT).check(unit);
            return Kind.of(Language.of(unit.files().get(0))).stream()
                    .filter(kind -> kind != Kind.TIMELINE)
                    .map(kind -> Arguments.of(unit.name() + " " + kind, kind, checked));
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void nothingOverlapsInTheExamples(String name, Kind kind, CheckResult checked) {
        if (name.equals("elevator mealy")) {
            assertEquals(
                    "input.limit",
                    assertThrows(DiagnosticException.class, () -> Examples.scene(kind, checked))
                            .diagnostic()
                            .code());
            return;
        }
        Scene scene = Examples.scene(kind, checked);
        boolean isBlank = kind == Kind.TIMED
                && UppaalBackEnd.networkOf(checked.program().orElseThrow(), false)
                        .automata()
                        .isEmpty();
        assertEquals(isBlank, scene.arrows().isEmpty());
        assertEquals(List.of(), Overlaps.in(scene));
    }

    @Test
    void nothingOverlapsInRandomAutomata() {
        Random random = new Random(Long.getLong("tactus.seed"));
        for (int i = 0; i < Integer.getInteger("tactus.programs"); i++) {
            String text = "program P { input a, b, c, d; output o, a_long_output; " + automaton(random, 2) + " }";
            assertEquals(List.of(), Overlaps.in(Examples.scene(Kind.AUTOMATA, Examples.check(text))), text);
        }
    }

    @Test
    void nothingOverlapsInALargeAutomaton() {
        String states = IntStream.range(0, 70)
                .mapToObj(i ->
                        "state S%d; S%1$d -> S%d on a; S%1$d -> S%d on !a & b;".formatted(i, (i + 1) % 70, i * i % 70))
                .collect(Collectors.joining());
        assertEquals(
                List.of(),
                Overlaps.in(Examples.scene(
                        Kind.AUTOMATA,
                        Examples.check("program P { input a, b; automaton A { initial " + states + " } }"))));
    }

    private static String automaton(Random random, int depth) {
        int states = 1 + random.nextInt(6);
        List<String> guards = List.of("a", "!a & b", "!a & !b & c", "!a & !b & !c & (d | !d & !a & !b & !c)");
        StringBuilder text = new StringBuilder("automaton A" + random.nextInt(1 << 30) + " { initial ");
        for (int state = 0; state < states; state++) {
            text.append("state S" + state
                    + (depth > 0 && random.nextInt(4) == 0 ? " { " + automaton(random, depth - 1) + " } " : "; "));
            for (String guard : guards.subList(0, random.nextInt(guards.size() + 1))) {
                text.append("S" + state + " -> S" + random.nextInt(states) + " on " + guard
                        + (random.nextBoolean() ? " / o, a_long_output; " : "; "));
            }
        }
        return text + "}";
    }

    @Test
    void theCheckSeesOverlaps() {
        Scene scene = Examples.scene(Kind.AUTOMATA, Examples.check(NESTED));
        Scene.Box last = scene.boxes().stream()
                .filter(box -> box.vertex().title.text().equals("T"))
                .findFirst()
                .orElseThrow();
        List<Scene.Box> boxes = new ArrayList<>(scene.boxes());
        boxes.set(
                boxes.indexOf(last),
                new Scene.Box(
                        last.vertex(), new Rect(0, 0, scene.width(), scene.height()), last.labels(), null, false));
        String found = Overlaps.in(new Scene(scene.width(), scene.height(), boxes, scene.arrows()))
                .toString();
        Stream.of("boxes overlap", "leaves its parent", "an arrow runs through", "on a box")
                .forEach(what -> assertTrue(found.contains(what), found));
    }

    private static List<String> arrows(Scene scene) {
        return scene.arrows().stream()
                .map(arrow -> arrow.from().title.text() + ">" + arrow.to().title.text() + ":"
                        + arrow.labels().stream().map(Scene.Label::text).collect(Collectors.joining("|")))
                .sorted()
                .toList();
    }

    @Test
    void showsWhatTheTextSays() {
        assertEquals(
                List.of(">S:", ">U:", "S>T:y", "U>V:timeout / o"),
                arrows(Examples.scene(Kind.AUTOMATA, Examples.check(NESTED))));
        CheckResult psyc = Examples.check(
                """
                source ms; clock c = 2 * ms + 1; clock d = 3 * c; temporal int x with c; stream int s capacity 2;
                agent W { display x : all; pushto { s; } body start { advance 1 with c; next b; } body b { advance 1 with d; } }
                agent R { consult 2 $ x; popfrom { s; } body start { advance 2 with c; } }
                """);
        assertEquals(List.of("c>d:\u00d7 3", "ms>c:\u00d7 2 + 1"), arrows(Examples.scene(Kind.CLOCKS, psyc)));
        assertEquals(
                List.of("W>s:push", "W>x:", "s>R:pop", "x>R:depth 2"), arrows(Examples.scene(Kind.DATAFLOW, psyc)));
        assertEquals(List.of(">start:", ">start:", "start>b:next"), arrows(Examples.scene(Kind.BODIES, psyc)));
    }

    @Test
    void collapsingHidesWhatIsInside() {
        CheckResult checked = Examples.check(NESTED);
        Scene open = Examples.scene(Kind.AUTOMATA, checked);
        String id = open.boxes().stream()
                .map(Scene.Box::vertex)
                .filter(each -> each.title.text().equals("S"))
                .findFirst()
                .orElseThrow()
                .id;
        Scene closed = Examples.scene(Kind.AUTOMATA, checked, id);
        assertEquals(List.of(">S:", "S>T:y"), arrows(closed));
        assertTrue(closed.height() < open.height());
    }

    @Test
    void pointsAndCaretsFindEachOther() {
        CheckResult checked = Examples.check(NESTED);
        Scene scene = Examples.scene(Kind.AUTOMATA, checked);
        Place near = scene.placeNear(checked.subject().file().place(NESTED.indexOf("on y"), 0))
                .orElseThrow();
        assertEquals("S -> T on y;", near.text());
        Rect label = scene.boundsOf(near).orElseThrow();
        assertEquals(Optional.of(near), scene.placeAt(new Point(label.x() + 1, label.y() + 1)));
    }

    @Test
    void layoutCanBeCancelled() {
        CheckResult checked = Examples.check(NESTED);
        assertThrows(
                CancellationException.class,
                () -> Arrangement.of(Graphs.of(Kind.AUTOMATA, checked, null), Set.of(), checked.subject(), () -> true));
    }

    /** The contrasts that WCAG 2 asks of text and of graphics. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void isLegible(boolean dark) {
        for (Colour ground : List.of(
                Colour.PAPER,
                Colour.PANEL,
                Colour.STATE,
                Colour.AGENT,
                Colour.CLOCK,
                Colour.CHANNEL,
                Colour.ACTIVE,
                Colour.MARKED)) {
            assertTrue(contrast(Colour.TEXT.rgb(dark), ground.rgb(dark)) >= 4.5, ground.name());
            assertTrue(contrast(Colour.LINE.rgb(dark), ground.rgb(dark)) >= 3, ground.name());
            assertTrue(contrast(Colour.SELECTED.rgb(dark), ground.rgb(dark)) >= 3, ground.name());
        }
    }

    private static double contrast(int one, int other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(int rgb) {
        IntFunction<Double> linear = shift -> Math.pow(((rgb >> shift & 0xff) / 255.0 + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.apply(16) + 0.7152 * linear.apply(8) + 0.0722 * linear.apply(0);
    }
}
