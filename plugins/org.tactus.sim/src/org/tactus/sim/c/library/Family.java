package org.tactus.sim.c.library;

/** Library functions that belong together. A function is made when it is asked for, so unused ones cost nothing. */
interface Family {
    /** Returns the function with a name, or null if it is not of this family. */
    LibraryFunction find(String name);
}
