package org.tactus.analysis.argos;

import com.github.javabdd.BDD;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Formula;
import org.tactus.core.diagnostics.Place;

/** Tells whether formulas can hold, with their atoms taken as independent. */
public final class Satisfiability {
    private final Bdds diagrams;
    private final Map<Formula, BDD> variables = new HashMap<>();
    private final List<Circuit.Exclusion> exclusions;

    private Satisfiability(Bdds diagrams, List<Circuit.Exclusion> exclusions) {
        this.diagrams = diagrams;
        this.exclusions = exclusions;
    }

    /** Runs the work with a fresh checker. Formulas that are too large are reported at the place. */
    public static <T> T with(List<Circuit.Exclusion> exclusions, Place place, Function<Satisfiability, T> work) {
        return Bdds.with(place, diagrams -> work.apply(new Satisfiability(diagrams, exclusions)));
    }

    public boolean canHold(Formula formula) {
        return canHold(formula, List.of());
    }

    /** Returns whether the formula can hold for inputs that the relations allow. */
    public boolean canHoldForAllowedInputs(Formula formula) {
        return canHold(formula, exclusions);
    }

    private boolean canHold(Formula formula, List<Circuit.Exclusion> relations) {
        BDD value = diagrams.of(formula, this::variable);
        Set<Formula> mentioned = new HashSet<>();
        formula.forEachAtom(mentioned::add);
        for (Circuit.Exclusion relation : relations) {
            List<BDD> inputs = relation.inputs().stream()
                    .map(Formula.Input::new)
                    .filter(mentioned::contains)
                    .map(this::variable)
                    .toList();
            value.andWith(diagrams.atMostOne(inputs));
        }
        boolean canHold = !value.isZero();
        value.free();
        return canHold;
    }

    private BDD variable(Formula atom) {
        return variables.computeIfAbsent(atom, key -> diagrams.variable(diagrams.newVariable(), true));
    }
}
