package org.tactus.psyc.lowering;

import org.eclipse.emf.ecore.EObject;
import org.tactus.psyc.model.Assignment;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.IndexAccess;
import org.tactus.psyc.model.MemberAccess;
import org.tactus.psyc.model.Parenthesized;
import org.tactus.psyc.model.PostfixExpression;
import org.tactus.psyc.model.PrefixExpression;

/** Tells how the surrounding code uses an expression. */
final class Usage {
    private Usage() {}

    /** Returns whether the expression, or a part of its object, is assigned, incremented or decremented. */
    static boolean isWritten(Expression expression) {
        Expression whole = outermostPart(expression);
        EObject user = whole.eContainer();
        return user instanceof Assignment assignment && assignment.getTarget() == whole
                || user instanceof PostfixExpression
                || user instanceof PrefixExpression prefix
                        && prefix.getOperator().length() == 2;
    }

    /** Returns whether the address of the expression, or of a part of its object, is taken. */
    static boolean isAddressed(Expression expression) {
        return outermostPart(expression).eContainer() instanceof PrefixExpression prefix
                && prefix.getOperator().equals("&");
    }

    private static Expression outermostPart(Expression expression) {
        EObject user = expression.eContainer();
        boolean selects = user instanceof Parenthesized
                || user instanceof MemberAccess member && !member.isArrow()
                || user instanceof IndexAccess index && index.getArray() == expression;
        return selects ? outermostPart((Expression) user) : expression;
    }
}
