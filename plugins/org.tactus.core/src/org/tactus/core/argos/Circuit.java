package org.tactus.core.argos;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.tactus.core.diagnostics.Place;

/**
 * An Argos process as Boolean equations over one small register per automaton. In an ordered circuit, each equation
 * uses only earlier equations, so a reaction is one pass over the equations.
 *
 * @param emits for each output, the condition under which the output is emitted
 */
public record Circuit(
        List<String> inputs,
        List<String> outputs,
        List<Exclusion> exclusions,
        List<Register> registers,
        List<Equation> equations,
        List<Formula> emits) {

    /** The indices of inputs of which at most one is present in a reaction. */
    public record Exclusion(List<Integer> inputs, Place place) {}

    /** Returns a number that is greater than the index of every wire. */
    public int wireCount() {
        return equations.stream().mapToInt(Equation::wire).max().orElse(-1) + 1;
    }

    public Circuit withEquations(List<Equation> replaced) {
        return new Circuit(inputs, outputs, exclusions, registers, replaced, emits);
    }

    /** Returns this circuit, which must be ordered, without the equations that no output and no register depends on. */
    public Circuit pruned() {
        BitSet needed = new BitSet();
        Consumer<Formula> need = formula -> formula.forEachAtom(atom -> {
            if (atom instanceof Formula.Wire wire) {
                needed.set(wire.index());
            }
        });
        emits.forEach(need);
        registers.forEach(register -> register.formulas().forEach(need));
        for (int i = equations.size() - 1; i >= 0; i--) {
            if (needed.get(equations.get(i).wire())) {
                need.accept(equations.get(i).value());
            }
        }
        return withEquations(equations.stream()
                .filter(equation -> needed.get(equation.wire()))
                .toList());
    }
}
