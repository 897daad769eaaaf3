package org.tactus.psyc.preprocessor;

import java.util.Optional;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;

/** The macros that an expansion or a condition can see. */
interface Macros {
    /** Returns the macro with this name, or null if Tactus expands no such macro. */
    Macro get(String name);

    /** Notes that a word is used as a macro. */
    void noteUse(Word name);

    /** Returns whether a name in a condition is defined. */
    boolean isDefined(Word name, Place condition);

    /** Returns the value of a name that is left in a condition after expansion, or nothing if the name counts as 0. */
    Optional<Expr> valueOf(Word name, Place condition, boolean isEvaluated);
}
