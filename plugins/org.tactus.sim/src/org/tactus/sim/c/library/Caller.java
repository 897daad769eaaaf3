package org.tactus.sim.c.library;

/**
 * The simulated program, as a library function sees it. A method that is given a bad pointer throws a diagnostic with
 * the place and the call stack of the running call.
 */
public interface Caller {
    /** Returns the bytes of the object into which a pointer points, and checks that {@code size} bytes follow. */
    byte[] readable(long pointer, long size);

    /** Returns the same as {@link #readable}, and also checks that the object may be changed. */
    byte[] writable(long pointer, long size);

    /** Returns the position of a pointer in the bytes of its object. Adding n to a pointer adds n to the position. */
    int offsetOf(long pointer);

    /** Returns the number of bytes from a pointer to the end of its object. */
    long remaining(long pointer);

    /** Returns a pointer to zeroed bytes on the heap. */
    long allocate(long size);

    /** Frees what {@link #allocate} returned. Any other pointer is a fault. */
    void free(long pointer);

    /** Returns a pointer to zeroed bytes that belong to the library, such as {@code errno}, and cannot be freed. */
    long reserve(long size);

    /** Calls a function through a pointer. The arguments and the result are scalars. */
    long call(long function, long... arguments);

    /** Checks that the variable argument at a pointer was passed as a floating value or not, and with enough bytes. */
    void checkArgument(long pointer, boolean floating, long size);

    /** Counts work against the limit on the steps of an action, so that a loop of long calls ends in time too. */
    void spend(long steps);

    /** Writes to the simulation's standard error. */
    void print(byte[] bytes, int offset, int length);

    /** Returns the exception for undefined behaviour. {@code what} is a clause, such as "this frees an object twice". */
    RuntimeException undefined(String what);

    /** Returns the exception for something that only the compiled C can do. {@code what} is a noun phrase. */
    RuntimeException unsupported(String what);

    /** Returns the exception for an {@code assert} whose condition is false. */
    RuntimeException assertionFailed(String condition);

    /** Returns the exception for a call that ends the program, such as {@code exit(1)} or {@code abort()}. */
    RuntimeException ended(String call);
}
