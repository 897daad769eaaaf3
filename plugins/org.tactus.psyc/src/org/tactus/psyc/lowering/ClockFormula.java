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
 * The parts of a clock's definition.
 *
 * @param parent the reference to the parent clock
 * @param term the product that contains the parent
 * @param factors the other operands of the product
 * @param added the terms that are added to the product, in ticks of the parent
 * @param subtracted the terms that are subtracted from the product
 */
public record ClockFormula(
        NameReference parent,
        Expression term,
        List<Expression> factors,
        List<Expression> added,
        List<Expression> subtracted) {

    /** Splits a definition. Returns nothing unless it is a sum in which exactly one term is a clock times constants. */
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

    /** Returns whether the name resolves to a clock. The proxy of an unresolved name can have any class. */
    static boolean namesClock(NameReference name) {
        return name.getTarget() instanceof AbstractClock && !name.getTarget().eIsProxy();
    }

    static List<NameReference> names(Expression definition) {
        return EcoreUtil2.eAllOfType(definition, NameReference.class);
    }

    public AbstractClock parentClock() {
        return (AbstractClock) parent.getTarget();
    }

    /** Returns the expression at which a message about the factor points. */
    Expression factorText() {
        return factors.size() == 1 ? factors.get(0) : term;
    }

    /** Returns the expression at which a message about the offset points. */
    Expression offsetText() {
        return Stream.of(subtracted, added, List.of(term))
                .flatMap(List::stream)
                .findFirst()
                .orElseThrow();
    }
}
