package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.BinaryExpression;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Parenthesized;

/**
 * The definition of a clock, taken apart.
 *
 * @param parent where it names its parent
 * @param term the product that holds the parent
 * @param factors the other operands of that product
 * @param added what is added to that product, in parent ticks
 * @param subtracted what is taken from it
 */
public record ClockFormula(
        NameReference parent,
        Expression term,
        List<Expression> factors,
        List<Expression> added,
        List<Expression> subtracted) {

    /** Nothing unless the definition is a sum in which exactly one term is a clock times constants. */
    public static Optional<ClockFormula> of(Expression definition) {
        List<NameReference> parents =
                names(definition).stream().filter(ClockFormula::namesClock).toList();
        if (parents.size() != 1) {
            return Optional.empty();
        }
        List<Expression> factors = new ArrayList<>();
        List<Expression> added = new ArrayList<>();
        List<Expression> subtracted = new ArrayList<>();
        Expression term = parents.get(0);
        for (EObject part = term; part != definition; part = part.eContainer()) {
            if (part.eContainer() instanceof Parenthesized) {
                continue;
            }
            if (!(part.eContainer() instanceof BinaryExpression binary)) {
                return Optional.empty();
            }
            Expression other = binary.getLeft() == part ? binary.getRight() : binary.getLeft();
            if (binary.getOperator().equals("*") && added.isEmpty() && subtracted.isEmpty()) {
                factors.add(other);
                term = binary;
            } else if (binary.getOperator().equals("+")) {
                added.add(other);
            } else if (binary.getOperator().equals("-") && binary.getLeft() == part) {
                subtracted.add(other);
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(new ClockFormula(parents.get(0), term, factors, added, subtracted));
    }

    /** An unresolved name has a proxy of any class for its target. */
    static boolean namesClock(NameReference name) {
        return name.getTarget() instanceof AbstractClock && !name.getTarget().eIsProxy();
    }

    static List<NameReference> names(Expression definition) {
        return EcoreUtil2.eAllOfType(definition, NameReference.class);
    }

    public AbstractClock parentClock() {
        return (AbstractClock) parent.getTarget();
    }

    /** Where a message about the factor points. */
    Expression factorText() {
        return factors.size() == 1 ? factors.get(0) : term;
    }

    /** Where a message about the offset points. */
    Expression offsetText() {
        return Stream.of(subtracted, added, List.of(term))
                .flatMap(List::stream)
                .findFirst()
                .orElseThrow();
    }
}
