package org.tactus.core.c;

import java.util.List;

/** An initial value, with C's rules for designators and left-out braces already applied. */
public sealed interface Initial {
    /** All zeros. */
    Initial ZERO = new Parts(List.of());

    List<Expr> expressions();

    /** A whole object from one expression; a char array takes a string. */
    record Value(Expr value) implements Initial {
        @Override
        public List<Expr> expressions() {
            return List.of(value);
        }
    }

    /** Some members or elements. The others are zero. */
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

    /** Selects a member of a host type by name, or else an element by index. */
    record HostDesignator(String member, Expr index) {}
}
