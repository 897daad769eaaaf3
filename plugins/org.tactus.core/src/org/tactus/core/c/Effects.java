package org.tactus.core.c;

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
}
