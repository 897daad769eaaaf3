package org.tactus.core.host;

import java.util.List;
import java.util.function.Supplier;
import org.tactus.core.c.CType;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;

/** The definition of a function, or of an object that lives for the whole run. Definitions are told apart by identity. */
public sealed interface Definition {
    String name();

    /** Returns the place of the defined name. */
    Place place();

    /** An object. Its initial value holds constants, strings, compound literals and the addresses of symbols. */
    record Data(String name, CType type, Initial value, Place place) implements Definition {}

    /** A function. The body is read when it is first asked for, because a check needs no bodies. */
    record Function(String name, CType.Function type, Supplier<Body> body, Place place) implements Definition {}

    /** A definition of which Tactus could read only the name. */
    record Opaque(String name, Unreadable reason, Place place) implements Definition {}

    /** The outcome of reading the body of a function. */
    sealed interface Body {}

    /**
     * A body that Tactus has read. All its variables are automatic, because a static local is a {@link HostSymbol}.
     *
     * @param rest null unless the function is variadic; then a further parameter of type {@code char *}, which points
     *     to the variable arguments, each at the start of as many slots of {@link #SLOT} bytes as it needs
     */
    record Readable(List<Variable> parameters, Variable rest, Stmt.Block block) implements Body {
        public static final int SLOT = 8;

        /**
         * The function that {@code va_arg} calls with a slot, whether it wants a floating value, and the size that it
         * wants. The function checks the argument in the slot, and returns the slot.
         */
        public static final String ARGUMENT_CHECK = "__builtin_checked_argument";
    }

    /**
     * C that Tactus cannot read.
     *
     * @param why the end of a sentence, such as "it uses inline assembly"
     * @param mentioned the functions and objects whose names occur in the text, and which the text may therefore use
     */
    record Unreadable(Place place, String why, List<HostSymbol> mentioned) implements Body {}
}
