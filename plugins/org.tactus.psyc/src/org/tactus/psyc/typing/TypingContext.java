package org.tactus.psyc.typing;

import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** The code that C's typing rules are applied to. */
public interface TypingContext {
    /** How much the rules accept beyond the C standard. */
    enum Tolerance {
        /** PsyC without host headers. */
        NONE,
        /** PsyC with host headers. A mismatch of pointers that does no harm is only a warning. */
        HARMLESS,
        /** Host C, in which everything that GCC compiles must be read. */
        GCC
    }

    Tolerance tolerance();

    /** Reports a problem. The method may throw, to give up on the code. */
    void report(Problem problem, Place place, Object... arguments);

    /** Defines the members of a struct if they are not lowered yet. */
    void complete(CType type);

    /** Reports a problem, and returns a stand-in that causes no further problems. */
    default Expr invalid(Problem problem, Place place, Object... arguments) {
        report(problem, place, arguments);
        return Typing.invalid(place);
    }
}
