package org.tactus.argos.targos;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;

/** Translates a TARGOS program to Argos. Each automaton is written, with its comments, where the process uses it. */
public final class TargosImport {
    private static final int LINE_WIDTH = 100;

    private final Map<String, Targos.Machine> machines;
    private final Set<String> taken;
    private final Map<String, String> renamed = new HashMap<>();

    /** The tested and the emitted signals that are not INTERNAL, each with the place of its first use. */
    private final Map<String, Place> tested = new LinkedHashMap<>();

    private final Map<String, Place> emitted = new LinkedHashMap<>();

    /** Maps a signal that is both tested and emitted to the local signal that the guards test in its place. */
    private final Map<String, String> echoes = new LinkedHashMap<>();

    private final StringBuilder out = new StringBuilder();
    private int depth;

    private TargosImport(SourceFile file, Map<String, Targos.Machine> machines) {
        this.machines = machines;
        this.taken = new HashSet<>(List.of(file.text().split("\\W+")));
    }

    /** Returns the Argos text for a TARGOS file, or nothing if there are errors. */
    public static Optional<String> translate(SourceFile file, Diagnostics diagnostics) {
        try {
            Targos program = TargosParser.parse(file);
            TargosImport translation = new TargosImport(file, TargosRules.check(program, diagnostics));
            return diagnostics.hasErrors() ? Optional.empty() : Optional.of(translation.write(program, diagnostics));
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
            return Optional.empty();
        }
    }

    private String write(Targos program, Diagnostics diagnostics) {
        // Writing the process once shows which signals it tests and emits.
        process(program.process(), Set.of());
        out.setLength(0);
        tested.forEach((signal, place) -> {
            if (emitted.containsKey(signal)) {
                echoes.put(signal, fresh(name(signal) + "_fed"));
                diagnostics.report(Problem.TARGOS_FEEDBACK, place, signal, echoes.get(signal));
            }
        });
        comments(program.heading());
        open("program " + name(program.name().text()));
        declare(
                "input",
                tested.keySet().stream()
                        .filter(signal -> !echoes.containsKey(signal))
                        .map(this::name)
                        .toList(),
                ";");
        declare("output", emitted.keySet().stream().map(this::name).toList(), ";");
        out.append(tested.isEmpty() && emitted.isEmpty() ? "" : "\n");
        if (!echoes.isEmpty()) {
            line(
                    "// A program cannot test its outputs, so each of these is emitted with the output that it stands for.");
            declare("local", List.copyOf(echoes.values()), " {");
            depth++;
        }
        process(program.process(), Set.of());
        while (depth > 0) {
            close();
        }
        return out.toString();
    }

    private void process(Targos.Term term, Set<String> internal) {
        if (term instanceof Targos.Together together && together.parts().size() == 1) {
            process(together.parts().get(0), internal);
            return;
        }
        if (term instanceof Targos.Together together) {
            open("parallel");
            for (Targos.Term part : together.parts()) {
                out.append(part == together.parts().get(0) ? "" : "\n");
                process(part, internal);
            }
        } else if (term instanceof Targos.Internal local) {
            List<String> signals =
                    local.signals().stream().map(Place::text).distinct().toList();
            declare("local", signals.stream().map(this::name).toList(), " {");
            depth++;
            process(
                    local.body(),
                    Stream.concat(internal.stream(), signals.stream()).collect(Collectors.toSet()));
        } else {
            automaton((Targos.Refined) term, internal);
        }
        close();
    }

    /** Writes an automaton. The caller writes the closing brace. */
    private void automaton(Targos.Refined use, Set<String> internal) {
        Targos.Machine machine = machines.get(use.machine().text());
        Map<String, Targos.Term> children = new HashMap<>();
        use.children().forEach((state, child) -> children.put(state.text(), child));
        Map<String, String> timers = machine.transitions().stream()
                .filter(step -> step.count() != null)
                .collect(Collectors.toMap(
                        step -> step.from().text(),
                        step -> " [" + step.count().text() + " " + test(step.signal(), internal) + "]"));
        comments(use.comments());
        comments(machine.comments());
        open("automaton " + name(machine.name().text()));
        for (Targos.Mode state : machine.states()) {
            String name = state.name().text();
            String head = (state.initial() ? "initial " : "") + "state " + name(name) + timers.getOrDefault(name, "");
            comments(state.comments());
            if (children.containsKey(name)) {
                open(head);
                process(children.get(name), internal);
                close();
            } else {
                line(head + ";");
            }
        }
        machine.transitions().forEach(step -> transition(step, internal));
    }

    /** Writes a transition. Alternatives with the same outputs become one Argos transition. */
    private void transition(Targos.Step step, Set<String> internal) {
        Map<String, List<String>> guards = new LinkedHashMap<>();
        for (Targos.Alternative alternative : step.alternatives()) {
            String guard = alternative.guard().stream()
                    .map(literal -> (literal.negated() ? "!" : "") + test(literal.signal(), internal))
                    .collect(Collectors.joining(" & "));
            String outputs = alternative.outputs().stream()
                    .flatMap(signal -> emit(signal, internal))
                    .distinct()
                    .collect(Collectors.joining(", "));
            guards.computeIfAbsent(outputs.isEmpty() ? "" : " / " + outputs, key -> new ArrayList<>())
                    .add(guard);
        }
        comments(step.comments());
        String arrow = name(step.from().text()) + " -> " + name(step.to().text());
        guards.forEach((outputs, ways) -> {
            String either =
                    String.join("", ways).length() > LINE_WIDTH / 2 ? "\n" + "  ".repeat(depth + 2) + "| " : " | ";
            String when =
                    step.count() != null ? " timeout" : ways.contains("") ? "" : " on " + String.join(either, ways);
            line(arrow + when + outputs + ";");
        });
    }

    private String test(Place signal, Set<String> internal) {
        if (internal.contains(signal.text())) {
            return name(signal.text());
        }
        tested.putIfAbsent(signal.text(), signal);
        return echoes.getOrDefault(signal.text(), name(signal.text()));
    }

    private Stream<String> emit(Place signal, Set<String> internal) {
        if (internal.contains(signal.text())) {
            return Stream.of(name(signal.text()));
        }
        emitted.putIfAbsent(signal.text(), signal);
        return Stream.concat(Stream.of(name(signal.text())), Stream.ofNullable(echoes.get(signal.text())));
    }

    /** Returns a legal Argos name. In Argos a name cannot start with a digit, or be true or false. */
    private String name(String original) {
        return original.matches("\\d.*|true|false")
                ? renamed.computeIfAbsent(original, key -> fresh("_" + key))
                : original;
    }

    private String fresh(String wanted) {
        return taken.add(wanted) ? wanted : fresh(wanted + "_");
    }

    private void declare(String keyword, List<String> names, String end) {
        StringBuilder text = new StringBuilder(keyword);
        int lineStart = 0;
        for (int i = 0; i < names.size(); i++) {
            boolean wraps = i > 0
                    && 2 * depth + text.length() - lineStart + names.get(i).length() > LINE_WIDTH;
            lineStart = wraps ? text.length() : lineStart;
            text.append(wraps ? "\n" + "  ".repeat(depth + 2) : " ")
                    .append(names.get(i))
                    .append(i + 1 < names.size() ? "," : end);
        }
        if (!names.isEmpty()) {
            line(text.toString());
        }
    }

    private void comments(List<String> comments) {
        comments.forEach(comment -> line(("//" + comment).stripTrailing()));
    }

    private void open(String head) {
        line(head + " {");
        depth++;
    }

    private void close() {
        depth--;
        line("}");
    }

    private void line(String text) {
        out.append("  ".repeat(depth)).append(text).append('\n');
    }
}
