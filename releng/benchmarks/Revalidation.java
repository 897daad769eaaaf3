import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.compiler.Settings;
import org.tactus.ide.Workspace;

/** Times what an editor does between the pause after an edit and showing the problems. releng/benchmark runs it. */
public final class Revalidation {
    private static final int WARM_UP = 40;
    private static final int EDITS = 41;
    private static final int AGENTS = 200;
    private static final int AUTOMATA = 385;

    private static final String AGENT =
            """
            temporal pair vOWN with c10;
            agent AOWN (uses realtime, defaultclock c10, starttime 1) {
              display { vOWN : all; }
              consult { 2 $ vNEXT; }
              global { int32_t sum = 0; int32_t window[4]; }
              body start {
                for (int k = 0; k < 4; k++) {
                  window[k] = k * OWN;
                }
                jump loop;
              }
              body loop {
                // Filters the difference.
                int32_t delta = GAIN($[0]vNEXT.a - $[1]vNEXT.a);
                sum += delta * window[sum & 3];
                if (sum > 1000 && $[2]vNEXT.b != 0) {
                  vOWN.a = sum / 2;
                  @fast advance 3;
                } else {
                  vOWN.b = delta;
                }
                advance 1 with c100;
              }
            }

            """;

    private static final String AUTOMATON =
            """
                automaton AOWN {
                  initial state Idle;
                  state Run [1000 tick];
                  state Rest;
                  state Done;
                  Idle -> Run on go & !stop;
                  Run -> Idle on stop;
                  Run -> Rest timeout / oOWN;
                  Rest -> Done on tick & !stop;
                  Rest -> Idle on stop;
                  Done -> Idle on go | stop / oOWN;
                }

            """;

    private Revalidation() {}

    public static void main(String[] arguments) {
        String head = "#include <asterios.h>\n#define GAIN(x) (3 * (x))\nclock c10 = 10 * ast_realtime_ms;\n"
                + "clock c100 = 10 * c10;\ntypedef struct { int32_t a, b; } pair;\n";
        measure("big.psy", head + repeat(AGENT, AGENTS));
        String outputs = repeat("oOWN, ", AUTOMATA);
        measure(
                "big.argos",
                "program Big { input tick, stop, go; output " + outputs + "last;\nparallel {\n"
                        + repeat(AUTOMATON, AUTOMATA) + "} }\n");
    }

    private static String repeat(String template, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> template.replace("OWN", "" + i).replace("NEXT", "" + (i + 1) % count))
                .collect(Collectors.joining());
    }

    private static void measure(String name, String text) {
        long cold = check(name, text, 0);
        IntStream.range(0, WARM_UP).forEach(edit -> check(name, text, edit));
        long[] warm = IntStream.range(0, EDITS)
                .mapToLong(edit -> check(name, text, WARM_UP + edit))
                .sorted()
                .toArray();
        System.out.printf(
                "An edit in %s (%d lines): median %d ms, 90th percentile %d ms; the first check took %d ms, ratio %.3f%n",
                name,
                text.lines().count(),
                warm[EDITS / 2],
                warm[EDITS * 9 / 10],
                cold,
                (double) warm[EDITS / 2] / cold);
    }

    /** Each edit changes a number in the middle of the file, and leaves no error that would cut the check short. */
    private static long check(String name, String text, int edit) {
        int at = text.indexOf("1000", text.length() / 2);
        String edited = text.substring(0, at) + (edit + 1) + text.substring(at + "1000".length());
        Path file = Path.of(name).toAbsolutePath();
        long start = System.nanoTime();
        List<?> problems = new Workspace(Map.of(file, edited), List.of(), Settings.DEFAULT, () -> false)
                .check(file)
                .diagnostics();
        long milliseconds = (System.nanoTime() - start) / 1_000_000;
        if (!problems.isEmpty()) {
            throw new IllegalStateException(problems.toString());
        }
        return milliseconds;
    }
}
