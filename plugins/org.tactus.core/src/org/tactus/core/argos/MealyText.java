package org.tactus.core.argos;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.core.program.Reactor;

/** Writes a Mealy machine as an Argos program with one automaton. */
public final class MealyText {
    private MealyText() {}

    public static String of(Reactor reactor, Mealy mealy) {
        Circuit circuit = reactor.circuit();
        int count = mealy.states().size();
        List<String> lines = new ArrayList<>();
        lines.add("// The minimal Mealy machine of " + reactor.program() + ": " + count
                + (count == 1 ? " state." : " states."));
        lines.add("program " + reactor.program() + " {");
        declareInputs(reactor, lines);
        declare("output", circuit.outputs(), lines);
        circuit.exclusions()
                .forEach(each -> declare(
                        "exclusive",
                        each.inputs().stream().map(circuit.inputs()::get).toList(),
                        lines));
        lines.add("  " + reactor.timingModel() + ";");
        lines.add("  automaton Minimal {");
        IntStream.range(0, count)
                .forEach(state -> lines.add((state == 0 ? "    initial state S" : "    state S") + state + ";"));
        for (int state = 0; state < count; state++) {
            for (Mealy.Edge edge : mealy.states().get(state)) {
                // An automaton stays in its state and emits nothing by default, so that needs no transition.
                if (edge.target() != state || !edge.outputs().isEmpty()) {
                    lines.add("    S" + state + " -> S" + edge.target() + label(edge, circuit) + ";");
                }
            }
        }
        return String.join("\n", lines) + "\n  }\n}\n";
    }

    /** Adds one line for each run of consecutive level inputs or other inputs, so that the inputs keep their order. */
    private static void declareInputs(Reactor reactor, List<String> lines) {
        List<String> inputs = reactor.circuit().inputs();
        int from = 0;
        for (int to = 1; to <= inputs.size(); to++) {
            boolean level = reactor.levels().contains(inputs.get(from));
            if (to == inputs.size() || reactor.levels().contains(inputs.get(to)) != level) {
                declare(level ? "input level" : "input", inputs.subList(from, to), lines);
                from = to;
            }
        }
    }

    private static void declare(String keyword, List<String> names, List<String> lines) {
        if (!names.isEmpty()) {
            lines.add("  " + keyword + " " + String.join(", ", names) + ";");
        }
    }

    /** Returns the text after the target of a transition: the guard and the outputs. */
    public static String label(Mealy.Edge edge, Circuit circuit) {
        String guard =
                edge.guard().stream().map(cube -> text(cube, circuit.inputs())).collect(Collectors.joining(" | "));
        String outputs =
                edge.outputs().stream().mapToObj(circuit.outputs()::get).collect(Collectors.joining(", "));
        return (guard.isEmpty() ? "" : " on " + guard) + (outputs.isEmpty() ? "" : " / " + outputs);
    }

    private static String text(Mealy.Cube cube, List<String> inputs) {
        return IntStream.range(0, inputs.size())
                .filter(input -> cube.present().get(input) || cube.absent().get(input))
                .mapToObj(input -> (cube.absent().get(input) ? "!" : "") + inputs.get(input))
                .collect(Collectors.joining(" & "));
    }
}
