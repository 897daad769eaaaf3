package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The PsyC variables that stand for the labels. */
final class Variables {
    enum Kind {
        CONSTANT,
        LOCAL,
        TEMPORAL
    }

    /** A variable. Its writer is null if no agent writes it. */
    record Variable(Element label, String name, LabelTypes.Type type, Kind kind, Task writer, long initial) {
        /** Returns the expression by which a task reads the variable as a whole number. */
        String readBy(Task task) {
            String read = isConsultedBy(task) ? "$[0]" + name : name;
            if (type.name().matches("float|double")) {
                // A conversion to an integer could be out of range.
                return "(" + read + " != 0)";
            }
            return type.isBlock() ? read + ".bytes[0]" : read;
        }

        boolean isConsultedBy(Task task) {
            return kind == Kind.TEMPORAL && writer != task;
        }
    }

    final List<Variable> all = new ArrayList<>();
    private final Map<Element, List<Variable>> ofLabel = new HashMap<>();

    Variables(Model model, Software software, Names names, LabelTypes types) {
        for (Element label : software.labels()) {
            LabelTypes.Type type = types.of(label);
            long initial =
                    Condition.number(label, label.get("initialValue"), model).orElse(0);
            Kind kind =
                    software.isLocal(label) ? Kind.LOCAL : software.isConstant(label) ? Kind.CONSTANT : Kind.TEMPORAL;
            Collection<Task> writers = software.writers(label);
            List<Variable> variables = new ArrayList<>();
            if (writers.isEmpty()) {
                variables.add(new Variable(label, names.of(label), type, kind, null, initial));
            }
            for (Task writer : writers) {
                String name = writers.size() == 1
                        ? names.of(label)
                        : names.fresh(names.of(label) + "_" + names.of(writer.element));
                variables.add(new Variable(label, name, type, kind, writer, initial));
            }
            ofLabel.put(label, variables);
            all.addAll(variables);
        }
    }

    List<Variable> of(Element label) {
        return ofLabel.get(label);
    }

    Variable written(Element label, Task task) {
        return of(label).stream()
                .filter(each -> each.writer == task)
                .findFirst()
                .orElseThrow();
    }
}
