package org.tactus.core.c;

/**
 * Handles every kind of expression. A new kind adds a method here, so that the compiler finds each pass that does not
 * handle the new kind.
 */
public interface ExprVisitor<T> {
    T visit(Expr.Constant expression);

    T visit(Expr.Text expression);

    T visit(Expr.EnumValue expression);

    T visit(Expr.Read expression);

    T visit(Expr.Host expression);

    T visit(Expr.Unary expression);

    T visit(Expr.Binary expression);

    T visit(Expr.Assign expression);

    T visit(Expr.Step expression);

    T visit(Expr.Choice expression);

    T visit(Expr.Convert expression);

    T visit(Expr.Call expression);

    T visit(Expr.Member expression);

    T visit(Expr.Index expression);

    T visit(Expr.Dereference expression);

    T visit(Expr.Address expression);

    T visit(Expr.SizeOf expression);

    T visit(Expr.Literal expression);

    T visit(Expr.Expanded expression);

    T visit(Expr.Statements expression);

    T visit(Expr.StreamCall expression);
}
