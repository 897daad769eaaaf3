package org.tactus.sim.c;

/** Hears from the user's C code while the simulator runs it. */
public interface HostListener {
    HostListener DEAF = new HostListener() {};

    /** Receives what the C prints. The simulator keeps none of it, and the bytes are valid only during the call. */
    default void print(byte[] bytes, int offset, int length) {}

    /**
     * Is called many times a second during a long action. A listener cancels the simulation by throwing a
     * {@link java.util.concurrent.CancellationException}.
     */
    default void working() {}
}
