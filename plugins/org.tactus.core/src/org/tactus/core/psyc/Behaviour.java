package org.tactus.core.psyc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;

/** The bodies of an agent, and the index of the body in which the agent starts. */
public record Behaviour(List<Mode> bodies, int startBody) {
    /** A body. Its place is the place of its name. */
    public record Mode(String name, Stmt.Block block, Place place) {}

    public void walk(Consumer<Stmt> visitor) {
        bodies.forEach(body -> body.block.walk(visitor));
    }

    public void walkExpressions(Consumer<Expr> visitor) {
        bodies.forEach(body -> body.block.walkExpressions(visitor));
    }

    public List<Stmt.Advance> advances() {
        List<Stmt.Advance> advances = new ArrayList<>();
        walk(statement -> {
            if (statement instanceof Stmt.Advance advance) {
                advances.add(advance);
            }
        });
        return advances;
    }
}
