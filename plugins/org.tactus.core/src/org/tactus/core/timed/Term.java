package org.tactus.core.timed;

import java.util.List;

/** An integer expression or a condition in a timed automaton. */
public sealed interface Term permits Network.Name, Term.Number, Term.Operation, Term.Choice, Term.At, Term.Word {
    static Term of(long value) {
        return new Number(value);
    }

    default Term op(String operator, Term right) {
        return new Operation(operator, List.of(this, right));
    }

    default Term op(String operator, long right) {
        return op(operator, of(right));
    }

    /** A constant. */
    record Number(long value) implements Term {}

    /** An operator between two or more operands. */
    record Operation(String operator, List<Term> operands) implements Term {}

    /** The ?: operator, over integers. */
    record Choice(Term condition, Term then, Term otherwise) implements Term {}

    /** A condition for queries, which holds when an automaton is in a location. */
    record At(Network.Name automaton, Network.Location location) implements Term {}

    /** Words of the query language, such as {@code not deadlock}, for use in a query. */
    record Word(String text) implements Term {}
}
