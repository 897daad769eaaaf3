package org.tactus.analysis.argos;

import com.github.javabdd.BDD;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Equation;
import org.tactus.core.argos.Formula;
import org.tactus.core.diagnostics.Place;

/**
 * Puts the equations of a circuit in an order in which they can be computed. Acyclic equations are only sorted. The
 * signals of a real cycle get explicit equations, which are right wherever the circuit has exactly one solution.
 */
public final class Ordering {
    private final Bdds diagrams;
    private final Map<Formula, BDD> variables = new HashMap<>();
    private final Map<Integer, Formula> atoms = new HashMap<>();
    private final Map<BDD, Formula> formulas = new HashMap<>();
    private final List<Equation> solved = new ArrayList<>();
    private int nextWire;

    private Ordering(Bdds diagrams, int nextWire) {
        this.diagrams = diagrams;
        this.nextWire = nextWire;
    }

    /** Returns the circuit with its equations in order. A circuit that is too large is reported at the place. */
    public static Circuit of(Circuit circuit, Place place) {
        Dependencies written = new Dependencies(circuit.equations());
        Dependencies acyclic = written.cyclicSignals().isEmpty()
                ? written
                : new Dependencies(Bdds.with(
                        place, diagrams -> new Ordering(diagrams, circuit.wireCount()).solve(circuit, written)));
        return circuit.withEquations(
                acyclic.components().stream().flatMap(List::stream).toList());
    }

    /** Returns the places at which the local signals that lie on a cycle are declared. */
    public static Set<Place> cyclicSignals(Circuit circuit) {
        return new Dependencies(circuit.equations())
                .cyclicSignals().stream().map(Equation::signal).collect(Collectors.toSet());
    }

    private List<Equation> solve(Circuit circuit, Dependencies dependencies) {
        Set<Integer> cyclic = dependencies.cyclicWires();
        Map<Integer, Cycle> cycles = new HashMap<>();
        List<List<Equation>> components = dependencies.components();
        for (int i = 0; i < components.size(); i++) {
            if (dependencies.isCycle(components.get(i))) {
                cycles.put(i, cycle(components.get(i), cyclic));
            }
        }
        BitSet entangled = entangled(dependencies, cycles);
        cycles.keySet().stream()
                .sorted()
                .filter(index -> !entangled.get(index))
                .forEach(index -> define(cycles.get(index)));
        define(cycle(
                entangled.stream()
                        .boxed()
                        .flatMap(index -> components.get(index).stream())
                        .toList(),
                cyclic));
        return Stream.concat(
                        circuit.equations().stream().filter(equation -> !cyclic.contains(equation.wire())),
                        solved.stream())
                .sorted(Comparator.comparingInt(Equation::wire))
                .toList();
    }

    /**
     * Returns the components that must be solved together. A cycle with several solutions may feed a later cycle that
     * rules out all but one of those solutions. Both cycles, and the components between them, are then entangled.
     */
    private static BitSet entangled(Dependencies dependencies, Map<Integer, Cycle> cycles) {
        List<List<Equation>> components = dependencies.components();
        Set<Integer> afterChoice = new HashSet<>();
        BitSet entangled = new BitSet();
        for (int i = 0; i < components.size(); i++) {
            boolean inherits = components.get(i).stream()
                    .flatMap(each -> dependencies.uses(each).stream())
                    .anyMatch(afterChoice::contains);
            if (inherits
                    || cycles.containsKey(i)
                            && !cycles.get(i).hasSeveralSolutions().isZero()) {
                components.get(i).forEach(each -> afterChoice.add(each.wire()));
                entangled.set(i);
            }
        }
        Set<Integer> beforeVeto = new HashSet<>();
        for (int i = components.size() - 1; i >= 0; i--) {
            boolean feeds = components.get(i).stream().anyMatch(each -> beforeVeto.contains(each.wire()));
            if (feeds || cycles.containsKey(i) && !cycles.get(i).hasNoSolution().isZero()) {
                components.get(i).forEach(each -> beforeVeto.addAll(dependencies.uses(each)));
            } else {
                entangled.clear(i);
            }
        }
        return entangled;
    }

    private Cycle cycle(List<Equation> equations, Set<Integer> cyclic) {
        List<Equation> signals = equations.stream()
                .filter(equation -> cyclic.contains(equation.wire()))
                .toList();
        return new Cycle(
                diagrams,
                equations,
                signals,
                atom -> variables.computeIfAbsent(atom, key -> {
                    int variable = diagrams.newVariable();
                    atoms.put(variable, atom);
                    return diagrams.variable(variable, true);
                }));
    }

    private void define(Cycle cycle) {
        for (Equation signal : cycle.signals()) {
            solved.add(new Equation(
                    signal.wire(), signal.name(), formula(cycle.possibly(cycle.present(signal))), signal.signal()));
        }
    }

    /** Returns the formula of a BDD. Each node gets at most one equation, so the formulas stay as small as the BDD. */
    private Formula formula(BDD node) {
        if (node.isOne() || node.isZero()) {
            return node.isOne() ? Formula.TRUE : Formula.FALSE;
        }
        if (!formulas.containsKey(node)) {
            Formula value = choice(atoms.get(node.var()), formula(node.high()), formula(node.low()));
            if (value instanceof Formula.All || value instanceof Formula.Any) {
                solved.add(new Equation(nextWire, "cycle", value, null));
                value = new Formula.Wire(nextWire++);
            }
            formulas.put(node, value);
        }
        return formulas.get(node);
    }

    private static Formula choice(Formula test, Formula then, Formula otherwise) {
        if (then.equals(Formula.TRUE)) {
            return Formula.any(test, otherwise);
        }
        if (otherwise.equals(Formula.TRUE)) {
            return Formula.any(Formula.not(test), then);
        }
        return Formula.any(Formula.all(test, then), Formula.all(Formula.not(test), otherwise));
    }
}
