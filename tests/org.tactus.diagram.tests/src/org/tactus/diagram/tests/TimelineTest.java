package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tactus.compiler.CheckResult;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.program.Application;
import org.tactus.core.trace.InputTable;
import org.tactus.diagram.Graphs;
import org.tactus.diagram.Kind;
import org.tactus.diagram.graph.Vertex;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.timeline.Lane;
import org.tactus.diagram.timeline.Timeline;
import org.tactus.diagram.timeline.TimelineDrawing;
import org.tactus.diagram.timeline.Timelines;
import org.tactus.run.PsycExperiment;
import org.tactus.sim.psyc.PsycListener;

class TimelineTest {
    /** Its actions take turns to last 2 and 4 ticks, and x is sampled at 1, 4, 7 and so on. */
    private static final String COUNTER =
            """
            source ms; clock c = 3 * ms + 1; temporal int x with c;
            agent A { display x : all; body start { x++; advance 2 with ms; x += 10; @slow advance 4 with ms; } }
            """;

    private static final String TOGGLE =
            """
            program P { input x; output o; timing sample period 10 lag 2;
              automaton A { initial state Off; state On { automaton B { initial state In; } } Off -> On on x / o; On -> Off on x; }
            }
            """;

    private static Timeline of(CheckResult checked, String inputs, String until) {
        return Timelines.of(
                checked,
                InputTable.read(new SourceFile(Path.of("inputs.csv"), "date,signal\n" + inputs)),
                until,
                null,
                () -> false);
    }

    private static Lane lane(Timeline timeline, String name) {
        return timeline.lanes().stream()
                .filter(lane -> lane.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String events(Timeline timeline, String name) {
        Lane lane = lane(timeline, name);
        return Stream.iterate(
                        lane.from(0),
                        event -> event != null && event.start() < timeline.end(),
                        event -> lane.from(event.start() + 1))
                .map(event -> event.start() + (event.text().isEmpty() ? "" : "=" + event.text()))
                .collect(Collectors.joining(", "));
    }

    @Test
    void showsIntervalsTicksPublicationsAndSamples() {
        Timeline timeline = of(Examples.check(COUNTER), "", "11");
        assertEquals("1, 4, 7, 10", events(timeline, "c"));
        assertEquals(
                "0=advance 2 with ms, 2=@slow advance 4 with ms, 6=advance 2 with ms, 8=@slow advance 4 with ms",
                events(timeline, "A"));
        assertEquals("2=1, 6=11, 8=12", events(timeline, "x published"));
        assertEquals("1=0, 4=1, 7=11, 10=12", events(timeline, "x sampled"));
    }

    @Test
    void aCompiledTraceGivesTheSameIntervals() {
        BiConsumer<PsycExperiment, PsycListener> compiled = (experiment, listener) -> {
            Application application = experiment.application();
            listener.action(0, application.agents().get(0), OptionalLong.of(2), null);
            listener.sample(1, application.temporals().get(0), null, "0");
            listener.action(2, application.agents().get(0), OptionalLong.of(6), null);
            listener.sample(4, application.temporals().get(0), null, "1");
        };
        Timeline timeline = Timelines.of(Examples.check(COUNTER), List.of(), "5", compiled, () -> false);
        assertEquals("0=advance 2 with ms, 2=@slow advance 4 with ms", events(timeline, "A"));
        assertEquals("2", events(timeline, "x published"));
        assertEquals("1=0, 4=1", events(timeline, "x sampled"));
    }

    @Test
    void stepsForwardsAndBack() {
        Timeline timeline = of(Examples.check(COUNTER), "", "7");
        assertEquals(
                List.of(-1L, 0L, 1L, 2L, 4L, 6L, 6L),
                Stream.iterate(Timeline.BEFORE, timeline::after).limit(7).toList());
        assertEquals(
                List.of(6L, 4L, 2L, 1L, 0L, -1L, -1L),
                Stream.iterate(6L, timeline::before).limit(7).toList());
        assertEquals(
                "@slow advance 4 with ms;",
                timeline.activeAt().apply(4).advances().get(0).text());
    }

    @Test
    void showsArgosReactionsAndTheirStates() {
        CheckResult checked = Examples.check(TOGGLE);
        Timeline timeline = of(checked, "3,x\n25,x\n", "40");
        assertEquals("3, 25", events(timeline, "x"));
        assertEquals("0, 10=x, 20, 30=x", events(timeline, "P"));
        assertEquals("12", events(timeline, "o"));
        Vertex states = Graphs.of(Kind.AUTOMATA, checked, null);
        assertEquals(
                List.of("[Off]", "[Off]", "[In, On]", "[In, On]", "[Off]"),
                Stream.of(-1, 9, 10, 29, 30)
                        .map(date -> timeline.activeAt().apply(date).activeIn(states).stream()
                                .map(state -> state.title.text())
                                .sorted()
                                .toList()
                                .toString())
                        .toList());
    }

    @Test
    void aHoverTellsTheValue() {
        Timeline timeline = of(Examples.check(COUNTER), "", "10");
        TimelineDrawing drawing = TimelineDrawing.whole(timeline, 1000);
        double y = TimelineDrawing.AXIS_HEIGHT
                + (timeline.lanes().indexOf(lane(timeline, "x sampled")) + 0.5) * TimelineDrawing.LANE_HEIGHT;
        TimelineDrawing.Hit hit = drawing.hitAt(new Point((drawing.left() + drawing.width()) / 2, y))
                .orElseThrow();
        assertEquals("x sampled since 4\n1", timeline.describe(hit.lane(), hit.event()));
    }

    @Test
    void keepsWhatCameBeforeAFault() {
        Timeline timeline = of(
                Examples.check(
                        COUNTER.replace("x += 10", "x = 6 / (2 - x) - 5").replace("x++", "x += x + 1 - (x > 0)")),
                "",
                "100");
        assertTrue(
                timeline.stop().orElseThrow().message().contains("zero"),
                timeline.stop().toString());
        assertEquals("0=advance 2 with ms, 2=@slow advance 4 with ms, 6=advance 2 with ms", events(timeline, "A"));
    }

    @Test
    void theWorkOfDrawingDoesNotGrowWithTheIntervals() {
        Timeline timeline = of(Examples.check(COUNTER), "", "300000");
        assertEquals(299_996, lane(timeline, "A").upTo(Long.MAX_VALUE).start());
        for (double span = 300_000; span > 4; span /= 3) {
            long shapes = new TimelineDrawing(timeline, 0, span, 1000)
                    .toSvg("", false)
                    .lines()
                    .count();
            assertTrue(shapes > 10 && shapes < 500L * timeline.lanes().size(), span + " dates: " + shapes);
        }
    }
}
