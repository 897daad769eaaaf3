package org.tactus.sim.c.bytecode;

/** Code that takes any number of values and returns one. It may change the array that it is given. */
@FunctionalInterface
public interface Procedure {
    long run(long[] values);
}
