package org.tactus.core.flow;

import java.util.List;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;

/** A step in an agent's control flow. Successors are indices into the agent's {@link FlowGraph}. */
public sealed interface Node {
    /** Returns the expressions that this step evaluates. */
    default List<Expr> expressions() {
        return List.of();
    }

    /** Starts a body. The body repeats unless a {@code next} chooses another body to follow. */
    record Enter(int body, int next) implements Node {}

    /** Ends a body and enters the following body. */
    record Leave(Place place) implements Node {}

    /** Chooses the following body. */
    record Follow(int body, Place place, int next) implements Node {}

    /** Initialises a local variable. */
    record Declare(Stmt.Declare statement, int next) implements Node {
        @Override
        public List<Expr> expressions() {
            return statement.expressions();
        }
    }

    /** Evaluates an expression for its effects. */
    record Evaluate(Expr expression, int next) implements Node {
        @Override
        public List<Expr> expressions() {
            return List.of(expression);
        }
    }

    /** The test of an if or a loop. The condition is null for a loop that has none. */
    record Test(Stmt owner, Expr condition, int then, int otherwise) implements Node {
        @Override
        public List<Expr> expressions() {
            return condition == null ? List.of() : List.of(condition);
        }
    }

    /** The dispatch of a switch, with the first node of each section. */
    record Select(Stmt.Switch owner, List<Integer> sections) implements Node {
        @Override
        public List<Expr> expressions() {
            return List.of(owner.value());
        }
    }

    /**
     * The start of one way of a branch, where a constraint may be released. The ways of a test are {@link #TAKEN} and
     * {@link #NOT_TAKEN}. The ways of a switch are the indices of its sections.
     */
    record Way(Stmt owner, int way, int next) implements Node {
        public static final int TAKEN = 0;
        public static final int NOT_TAKEN = 1;
    }

    /** An advance. The action ends here, and the next action starts at the successor. */
    record Wait(Stmt.Advance advance, int next) implements Node {}
}
