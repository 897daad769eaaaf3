package org.tactus.psyc.host;

import java.util.function.BiFunction;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;

/**
 * The jumps that may leave a piece of host C, such as a macro that stands in a loop of PsyC.
 *
 * @param returning makes the statement for a {@code return}, whose value may be null; it is null outside a function
 */
public record Exits(boolean breaks, boolean continues, BiFunction<Expr, Place, Stmt> returning) {
    static final Exits NONE = new Exits(false, false, null);
}
