package org.tactus.analysis.argos;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDVarSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tactus.core.argos.Equation;
import org.tactus.core.argos.Formula;

/** Equations that depend on each other through local signals, expressed as one condition on those signals. */
final class Cycle {
    private final Bdds diagrams;
    private final List<Equation> signals;
    private final Map<Formula, BDD> values = new HashMap<>();
    private final Function<Formula, BDD> outside;
    private final Map<Integer, Equation> inside = new HashMap<>();
    private final BDDVarSet unknowns;
    private final BDD consistent;

    /**
     * Builds the condition. Every cycle among the equations must pass through one of the signals.
     *
     * @param outside gives a variable to each signal, and a value to every atom that the equations do not define
     */
    Cycle(Bdds diagrams, List<Equation> equations, List<Equation> signals, Function<Formula, BDD> outside) {
        this.diagrams = diagrams;
        this.signals = signals;
        this.outside = outside;
        equations.forEach(equation -> inside.put(equation.wire(), equation));
        signals.forEach(signal -> inside.remove(signal.wire()));
        consistent = diagrams.constant(true);
        signals.forEach(signal -> consistent.andWith(value(signal.value()).biimpWith(present(signal))));
        unknowns = diagrams.set(
                signals.stream().map(signal -> present(signal).var()).toList());
    }

    List<Equation> signals() {
        return signals;
    }

    BDD present(Equation signal) {
        return value(new Formula.Wire(signal.wire()));
    }

    /** Returns the value of a formula in terms of the signals, whether or not the signals are consistent. */
    BDD value(Formula formula) {
        return diagrams.of(formula, atom -> {
            if (!values.containsKey(atom)) {
                Equation equation = atom instanceof Formula.Wire wire ? inside.get(wire.index()) : null;
                values.put(atom, equation == null ? outside.apply(atom) : value(equation.value()));
            }
            return values.get(atom);
        });
    }

    /** Returns the condition that each signal is present exactly if it is emitted. */
    BDD consistent() {
        return consistent;
    }

    /** Returns the situations in which some solution of the cycle meets the condition. */
    BDD possibly(BDD condition) {
        return consistent.relprod(condition, unknowns);
    }

    BDD hasNoSolution() {
        return consistent.exist(unknowns).not();
    }

    BDD hasSeveralSolutions() {
        BDD several = diagrams.constant(false);
        for (Equation signal : signals) {
            several.orWith(
                    possibly(present(signal)).andWith(possibly(present(signal).not())));
        }
        return several;
    }
}
