package org.tactus.psyc.live;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tactus.psyc.model.Assignment;
import org.tactus.psyc.model.BinaryExpression;
import org.tactus.psyc.model.Cast;
import org.tactus.psyc.model.ConditionalExpression;
import org.tactus.psyc.model.PrefixExpression;
import org.tactus.psyc.model.SizeOf;

/** The levels of C's expressions, from the loosest to the tightest, each with its binary operators. */
enum Precedence {
    COMMA(","),
    ASSIGNMENT,
    CONDITIONAL,
    OR("||"),
    AND("&&"),
    BIT_OR("|"),
    BIT_XOR("^"),
    BIT_AND("&"),
    EQUALITY("==", "!="),
    RELATION("<", ">", "<=", ">="),
    SHIFT("<<", ">>"),
    SUM("+", "-"),
    PRODUCT("*", "/", "%"),
    CAST,
    UNARY,
    POSTFIX;

    private final List<String> operators;

    Precedence(String... operators) {
        this.operators = List.of(operators);
    }

    /** A binary expression with an operator that C lacks counts as the loosest. */
    static Precedence of(EObject expression) {
        if (expression instanceof BinaryExpression binary) {
            for (Precedence level : values()) {
                if (level.has(binary.getOperator())) {
                    return level;
                }
            }
            return COMMA;
        }
        if (expression instanceof Assignment) {
            return ASSIGNMENT;
        }
        if (expression instanceof ConditionalExpression) {
            return CONDITIONAL;
        }
        if (expression instanceof Cast) {
            return CAST;
        }
        return expression instanceof PrefixExpression || expression instanceof SizeOf ? UNARY : POSTFIX;
    }

    boolean has(String operator) {
        return operator != null && operators.contains(operator);
    }

    Precedence tighter() {
        return values()[ordinal() + 1];
    }
}
