package org.tactus.psyc.host;

import java.util.function.Function;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.preprocessor.Certainty;

/** What an ordinary identifier of C stands for. */
public sealed interface Entity {
    /** A typedef. */
    record Type(CType type, Certainty certainty) implements Entity {}

    /** A function, or an object that lives for the whole run. */
    record Symbol(HostSymbol symbol) implements Entity {}

    /** A constant of an enum. */
    record Constant(IntegerType type, long value, Certainty certainty) implements Entity {}

    /** Any other value, such as a local. The function gives the expression for a use at a place. */
    record Value(Function<Place, Expr> use) implements Entity {
        static Value of(Variable variable) {
            return new Value(place -> new Expr.Read(variable, null, place));
        }
    }

    /** A name in a declaration that Tactus could not read. */
    record Opaque(String why, Place place) implements Entity {}
}
