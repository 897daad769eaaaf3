package org.tactus.core.psyc;

/**
 * Handles every kind of statement. A new kind adds a method here, so that the compiler finds each pass that does not
 * handle the new kind.
 */
public interface StmtVisitor<T> {
    T visit(Stmt.Block statement);

    T visit(Stmt.Declare statement);

    T visit(Stmt.Evaluate statement);

    T visit(Stmt.If statement);

    T visit(Stmt.Loop statement);

    T visit(Stmt.Switch statement);

    T visit(Stmt.Break statement);

    T visit(Stmt.Continue statement);

    T visit(Stmt.Return statement);

    T visit(Stmt.Label statement);

    T visit(Stmt.Goto statement);

    T visit(Stmt.Advance statement);

    T visit(Stmt.Next statement);

    T visit(Stmt.Jump statement);

    T visit(Stmt.EndBody statement);
}
