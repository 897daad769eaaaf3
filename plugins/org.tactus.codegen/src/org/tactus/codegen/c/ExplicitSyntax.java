package org.tactus.codegen.c;

import java.util.OptionalLong;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Types;

/**
 * Decides where the generated C spells out what the PsyC text leaves to C's rules. The meaning stays the same, but
 * neither a reader nor a compiler with warnings on needs to wonder whether the meaning was intended.
 */
final class ExplicitSyntax {
    private ExplicitSyntax() {}

    /**
     * Returns whether a conversion is printed as a cast. An explicit cast is printed, and so is a silent conversion
     * that changes a constant.
     */
    static boolean isShown(Expr.Convert convert) {
        Expr operand = convert.operand();
        if (convert.explicit() || !convert.type().isInteger() || convert.type().plain() == IntegerType.BOOL) {
            return convert.explicit();
        }
        OptionalLong before = Folding.constant(operand);
        OptionalLong after = Folding.constant(convert);
        return before.isPresent() && (operand.type().isFloating() || !before.equals(after)) && !involvesHost(convert);
    }

    /** Returns whether a header decides the type of an expression, so that only the compiler can convert its value. */
    static boolean involvesHost(Expr expression) {
        Expr written = expression.written();
        if (written instanceof Expr.Expanded
                || Types.isFromHost(written.type())
                || Types.isFromHost(expression.type())) {
            return true;
        }
        if (written instanceof Expr.Member member) {
            return Types.isNamedByHost(member.owner().type());
        }
        if (written instanceof Expr.Choice choice) {
            return involvesHost(choice.then()) || involvesHost(choice.otherwise());
        }
        if (written instanceof Expr.Index || written instanceof Expr.Dereference) {
            return involvesHost(written.operands().get(0));
        }
        return (written instanceof Expr.Unary || written instanceof Expr.Binary)
                && !isTest(written)
                && written.operands().stream().anyMatch(ExplicitSyntax::involvesHost);
    }

    /** Returns whether a value that may be negative silently becomes unsigned. */
    static boolean dropsSign(Expr expression) {
        return expression instanceof Expr.Convert convert
                && !isShown(convert)
                && convert.type().asArithmetic() instanceof IntegerType to
                && convert.operand().type().asArithmetic() instanceof IntegerType from
                && from.isSigned()
                && !to.isSigned()
                && Folding.constant(convert.operand()).orElse(-1) < 0;
    }

    static boolean isTest(Expr expression) {
        Expr written = expression.written();
        return written instanceof Expr.Unary unary && unary.operator() == '!'
                || written instanceof Expr.Binary binary
                        && (binary.operator().isLogical() || binary.operator().isComparison());
    }

    /** Returns whether an expression is a char or a truth value, which looks odd where a number is expected. */
    static boolean isOddNumber(Expr expression) {
        CType type = expression.written().type().plain();
        return (type == IntegerType.CHAR || type == IntegerType.BOOL)
                        && !(expression.written() instanceof Expr.Expanded)
                || isTest(expression);
    }

    /** Returns whether a condition looks like a mistake, as an assignment does. */
    static boolean isOddCondition(Expr expression) {
        Expr written = expression.written();
        if (written instanceof Expr.Unary unary && unary.operator() == '-') {
            return isOddCondition(unary.operand());
        }
        if (written instanceof Expr.Convert cast
                && cast.operand().type().isArithmetic()
                && isOddCondition(cast.operand())) {
            return true;
        }
        return written instanceof Expr.Assign
                || written instanceof Expr.Choice
                || written instanceof Expr.Binary binary
                        && (binary.operator() == Operator.MULTIPLY || binary.operator() == Operator.SHIFT_LEFT)
                || !(written instanceof Expr.Expanded)
                        && (Folding.constant(written).orElse(0) & ~1L) != 0;
    }

    static boolean needsParenthesesUnder(Expr operand, Operator outer) {
        Expr written = operand.written();
        if (written instanceof Expr.Unary unary) {
            return unary.operator() == '!' && (outer.isComparison() || outer.isBitwise());
        }
        if (!(written instanceof Expr.Binary binary)) {
            return false;
        }
        Operator inner = binary.operator();
        return (outer.isShift() || outer.isBitwise()) && inner != outer
                || outer.isComparison() && inner.isComparison()
                || outer == Operator.OR && inner == Operator.AND;
    }
}
