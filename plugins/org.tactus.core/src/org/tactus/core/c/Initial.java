package org.tactus.core.c;

import java.util.List;

/** An initial value, with C's rules for designators and left-out braces already applied. */
public sealed interface Initial {
    /** The initial value in which every part is zero. */
    Initial ZERO = new Parts(List.of());

    List<Expr> expressions();

    /** One expression that initialises a whole object. For a char array, the expression is a string. */
    record Value(Expr value) implements Initial {
        @Override
        public List<Expr> expressions() {
            return List.of(value);
        }
    }

    /** The values of some members or elements. The other members or elements are zero. */
    record Parts(List<Part> parts) implements Initial {
        @Override
        public List<Expr> expressions() {
            return parts.stream()
                    .flatMap(part -> part.value.expressions().stream())
                    .toList();
        }
    }

    /**
     * The value of the field or element at an index. In a host type the index is -1, and the designators stay as they
     * were written.
     */
    record Part(long index, List<HostDesignator> designators, Initial value) {}

    /** A designator in a host type, which selects either a member by its name or an element by its index. */
    record HostDesignator(String member, Expr index) {}
}
