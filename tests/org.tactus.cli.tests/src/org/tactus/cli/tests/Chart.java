package org.tactus.cli.tests;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random Argos process as the tests know it. It shares nothing with Tactus's own model. */
sealed interface Chart {
    /** A guard, as text and as its meaning. */
    record Condition(String text, Predicate<Set<String>> holds) {}

    /** A transition. A timeout has no condition. */
    record Arrow(Condition condition, Set<String> emits, int target) {}

    /** A state. Without a timer its limit is 0, and without a child that is null. */
    record Mode(int limit, String counted, Chart child, List<Arrow> arrows) {}

    /** It starts in its last state. */
    record Machine(List<Mode> modes) implements Chart {}

    record Together(Chart left, Chart right) implements Chart {}

    record Hiding(List<String> signals, Chart body) implements Chart {}

    record Frozen(String signal, Chart body) implements Chart {}

    /** An instance of a program with input x and output y. */
    record Instance(String input, String output, Chart body) implements Chart {}

    default List<Chart> children() {
        if (this instanceof Machine machine) {
            return machine.modes.stream()
                    .map(Mode::child)
                    .filter(Objects::nonNull)
                    .toList();
        }
        if (this instanceof Together both) {
            return List.of(both.left, both.right);
        }
        if (this instanceof Hiding hiding) {
            return List.of(hiding.body);
        }
        return this instanceof Frozen frozen ? List.of(frozen.body) : List.of();
    }

    default String text() {
        String inside = children().stream()
                .map(Chart::text)
                .collect(Collectors.joining("\n", "", ""))
                .indent(2);
        if (this instanceof Machine machine) {
            return IntStream.range(0, machine.modes.size())
                    .mapToObj(i -> text(machine.modes.get(i), i, i == machine.modes.size() - 1)
                            .indent(2))
                    .collect(Collectors.joining("", "automaton A {\n", "}"));
        }
        if (this instanceof Hiding hiding) {
            return "local " + String.join(", ", hiding.signals) + " {\n" + inside + "}";
        }
        if (this instanceof Instance instance) {
            return "run Part(" + instance.input + ", " + instance.output + ");";
        }
        return (this instanceof Frozen frozen ? "unless " + frozen.signal : "parallel") + " {\n" + inside + "}";
    }

    private static String text(Mode mode, int index, boolean initial) {
        StringBuilder out = new StringBuilder((initial ? "initial state S" : "state S") + index);
        out.append(mode.limit == 0 ? "" : " [" + mode.limit + " " + mode.counted + "]");
        out.append(mode.child == null ? ";" : " {\n" + mode.child.text().indent(2) + "}");
        for (Arrow arrow : mode.arrows) {
            out.append("\nS" + index + " -> S" + arrow.target
                    + (arrow.condition == null ? " timeout" : " on " + arrow.condition.text));
            out.append(arrow.emits.isEmpty() ? ";" : " / " + String.join(", ", arrow.emits) + ";");
        }
        return out.toString();
    }
}
