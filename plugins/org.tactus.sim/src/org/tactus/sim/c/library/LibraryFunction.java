package org.tactus.sim.c.library;

/** A function of the C library. */
@FunctionalInterface
public interface LibraryFunction {
    /**
     * Runs the function. A value is held as {@code Arithmetic} holds it, so a float has the bits of a double. A struct
     * is given and returned as a pointer to it. A variadic function gets one further argument, a pointer to its
     * variable arguments in the layout of {@code Definition.Readable}; a {@code va_list} is such a pointer too.
     */
    long call(long[] arguments);
}
