package org.tactus.psyc.typing;

import java.util.List;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;

/** An initializer as it was written, with its expressions already typed. */
public sealed interface WrittenValue {
    Place place();

    /** An expression. */
    record Single(Expr value, Place place) implements WrittenValue {}

    /** A list in braces. */
    record Braced(List<Item> items, Place place) implements WrittenValue {}

    /** An entry of a list. */
    record Item(List<Designator> designators, WrittenValue value) {}

    /** Selects either a member by its name or an element by its index. The other of the two is null. */
    record Designator(String member, Expr index, Place place) {}
}
