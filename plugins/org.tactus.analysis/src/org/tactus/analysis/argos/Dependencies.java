package org.tactus.analysis.argos;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tactus.core.argos.Equation;
import org.tactus.core.argos.Formula;

/** The dependency graph of a circuit's equations, and the groups of equations that use each other in a cycle. */
final class Dependencies {
    private final Map<Integer, Equation> equations = new LinkedHashMap<>();
    private final Map<Integer, List<Integer>> uses = new HashMap<>();
    private final List<List<Equation>> components = new ArrayList<>();
    private final Map<Integer, Integer> lowest = new HashMap<>();
    private final Deque<Integer> open = new ArrayDeque<>();

    /** Builds the graph. A use of a wire that none of the given equations defines is ignored. */
    Dependencies(List<Equation> all) {
        all.forEach(equation -> equations.put(equation.wire(), equation));
        for (Equation equation : all) {
            Set<Integer> used = new LinkedHashSet<>();
            equation.value().forEachAtom(atom -> {
                if (atom instanceof Formula.Wire wire && equations.containsKey(wire.index())) {
                    used.add(wire.index());
                }
            });
            uses.put(equation.wire(), List.copyOf(used));
        }
        equations.keySet().forEach(this::visit);
    }

    /** Returns the strongly connected components. Each component comes after the components that it uses. */
    List<List<Equation>> components() {
        return components;
    }

    boolean isCycle(List<Equation> component) {
        return component.size() > 1
                || uses(component.get(0)).contains(component.get(0).wire());
    }

    List<Integer> uses(Equation equation) {
        return uses.get(equation.wire());
    }

    /** Returns the equations of the local signals that lie on a cycle. */
    List<Equation> cyclicSignals() {
        return components.stream()
                .filter(this::isCycle)
                .flatMap(List::stream)
                .filter(equation -> equation.signal() != null)
                .sorted(Comparator.comparingInt(Equation::wire))
                .toList();
    }

    Set<Integer> cyclicWires() {
        return cyclicSignals().stream().map(Equation::wire).collect(Collectors.toSet());
    }

    // This is Tarjan's algorithm for strongly connected components.
    private void visit(int wire) {
        if (lowest.containsKey(wire)) {
            return;
        }
        int number = lowest.size();
        lowest.put(wire, number);
        open.push(wire);
        for (int used : uses.get(wire)) {
            visit(used);
            lowest.merge(wire, lowest.get(used), Math::min);
        }
        if (lowest.get(wire) == number) {
            List<Equation> component = new ArrayList<>();
            do {
                lowest.put(open.element(), Integer.MAX_VALUE);
                component.add(equations.get(open.element()));
            } while (open.pop() != wire);
            component.sort(Comparator.comparingInt(Equation::wire));
            components.add(component);
        }
    }
}
