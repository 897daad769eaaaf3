package org.tactus.core.c;

import java.util.function.Consumer;

/** Tells what the evaluation of an expression may change. */
public final class Effects {
    private Effects() {}

    static boolean mayHaveAny(Expr expression) {
        if (expression instanceof Expr.Expanded macro && macro.certain()) {
            return mayHaveAny(macro.meaning());
        }
        return expression instanceof Expr.Assign
                || expression instanceof Expr.Step
                || expression instanceof Expr.Call
                || expression instanceof Expr.Statements
                || expression instanceof Expr.StreamCall call && call.operation() != Expr.StreamOperation.AVAILABLE
                || expression.operands().stream().anyMatch(Effects::mayHaveAny);
    }

    /** Returns whether an expression is a name that may be any macro, or the use of a macro that may mean anything. */
    public static boolean isOpaque(Expr expression) {
        return expression instanceof Expr.Expanded macro && !macro.certain()
                || expression instanceof Expr.Host name && name.symbol() == null && name.type() == CType.UNKNOWN;
    }

    /** Returns what an expression means to the simulator, if the expression is the use of a macro. */
    public static Expr meant(Expr expression) {
        return expression instanceof Expr.Expanded macro ? meant(macro.meaning()) : expression;
    }

    /** Visits an expression and its parts as they are evaluated: a macro that is certain counts by its meaning alone. */
    public static void walk(Expr expression, Consumer<Expr> visitor) {
        if (expression instanceof Expr.Expanded macro && macro.certain()) {
            walk(macro.meaning(), visitor);
        } else {
            visitor.accept(expression);
            expression.operands().forEach(operand -> walk(operand, visitor));
        }
    }

    /** Returns whether C finishes evaluating the first operand before it starts the other operands. */
    static boolean isSequenced(Expr expression) {
        return expression instanceof Expr.Choice
                || expression instanceof Expr.Binary binary
                        && (binary.operator().isLogical() || binary.operator() == Operator.COMMA);
    }

    static Variable rootOf(Expr expression) {
        Expr object = meant(expression);
        if (object instanceof Expr.Member member) {
            return rootOf(member.owner());
        }
        if (object instanceof Expr.Index index && index.array().type().isArray()) {
            return rootOf(index.array());
        }
        return object instanceof Expr.Read read ? read.variable() : null;
    }
}
