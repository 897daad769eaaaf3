package org.tactus.xtext.live;

import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tactus.core.diagnostics.Problem;

/**
 * Ties some problems of the lowering to the class that they constrain. A problem that the lowering finds at or inside
 * an element of that class is reported on that element.
 *
 * @param feature the feature to blame; null stands for the feature in which the lowering found the problem
 */
public record Constraint(EClass owner, EStructuralFeature feature, Set<Problem> problems) {
    public static Constraint on(EClass owner, EStructuralFeature feature, Problem... problems) {
        return new Constraint(owner, feature, Set.of(problems));
    }

    public static Constraint on(EClass owner, Problem... problems) {
        return new Constraint(owner, null, Set.of(problems));
    }

    /** Returns where this constraint reports a finding, or nothing when the finding is about another constraint. */
    Optional<Location> locate(Finding finding) {
        if (!problems.contains(finding.problem())) {
            return Optional.empty();
        }
        Location at = finding.location();
        while (!owner.isInstance(at.element())) {
            EObject inner = at.element();
            EObject outer = inner.eContainer();
            if (outer == null) {
                return Optional.empty();
            }
            EStructuralFeature holder = inner.eContainingFeature();
            at = new Location(outer, holder, Names.values(outer, holder).indexOf(inner));
        }
        return Optional.of(
                feature == null || feature == at.feature() ? at : new Location(at.element(), feature, Location.WHOLE));
    }
}
