import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Settings;
import org.tactus.diagram.Graphs;
import org.tactus.diagram.Kind;
import org.tactus.diagram.scene.Arrangement;
import org.tactus.diagram.timeline.Timeline;
import org.tactus.diagram.timeline.TimelineDrawing;
import org.tactus.diagram.timeline.Timelines;
import org.tactus.ide.Workspace;

/** Times the layout of diagrams and the drawing of timelines. releng/benchmark runs it. */
public final class Drawing {
    private static final int ROUNDS = 11;
    private static final int WIDTH = 1400;

    private Drawing() {}

    public static void main(String[] arguments) {
        layout("one automaton of 200 states", 1, 200);
        layout("20 automata of 10 states", 20, 10);
        CheckResult agent = check(
                "a.psy",
                "source ms; temporal int x with ms; agent A { display x : all; body start { x++; advance 2 with ms; } }");
        Supplier<Timeline> large = () -> Timelines.of(agent, List.of(), "200000", null, () -> false);
        System.out.printf("Simulating 100,000 intervals into a timeline: %.0f ms%n", median(large));
        double few = slowestFrame(Timelines.of(agent, List.of(), "2000", null, () -> false));
        double many = slowestFrame(large.get());
        System.out.printf(
                "A frame at its slowest zoom, 100,000 intervals / 1,000: %.1f ms / %.1f ms = %.2f%n",
                many, few, many / few);
    }

    /** Each state leads to the next, and to a random one. */
    private static void layout(String what, int automata, int states) {
        Random random = new Random(1);
        StringBuilder text =
                new StringBuilder("program P { input a, b; output o; parallel { automaton Idle { initial state S; }\n");
        for (int i = 0; i < automata; i++) {
            text.append("automaton A" + i + " { initial ");
            for (int state = 0; state < states; state++) {
                text.append("state S%d; S%1$d -> S%d on a / o; S%1$d -> S%d on b & !a;%n"
                        .formatted(state, (state + 1) % states, random.nextInt(states)));
            }
            text.append("}\n");
        }
        CheckResult checked = check("a.argos", text + "} }");
        Supplier<Object> work =
                () -> Arrangement.of(Graphs.of(Kind.AUTOMATA, checked, null), Set.of(), checked.subject(), () -> false);
        double first = time(work);
        double warm = median(work);
        System.out.printf(
                "Laying out %s: median %.0f ms; the first time %.0f ms, ratio %.2f%n", what, warm, first, warm / first);
    }

    private static double slowestFrame(Timeline timeline) {
        double slowest = 0;
        for (double span = timeline.end(); span > 10; span /= 2) {
            TimelineDrawing drawing = new TimelineDrawing(timeline, 0, span, WIDTH);
            median(() -> drawing.toSvg("", false));
            slowest = Math.max(slowest, median(() -> drawing.toSvg("", false)));
        }
        return slowest;
    }

    private static CheckResult check(String name, String text) {
        Path file = Path.of(name).toAbsolutePath();
        return new Workspace(Map.of(file, text), List.of(), Settings.DEFAULT, () -> false)
                .check(file)
                .checked();
    }

    private static double median(Supplier<?> work) {
        return IntStream.range(0, ROUNDS)
                .mapToDouble(round -> time(work))
                .sorted()
                .toArray()[ROUNDS / 2];
    }

    private static double time(Supplier<?> work) {
        long start = System.nanoTime();
        work.get();
        return (System.nanoTime() - start) / 1e6;
    }
}
