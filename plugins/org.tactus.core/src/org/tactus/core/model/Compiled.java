package org.tactus.core.model;

/** A checked program in the intermediate form of its language. */
public interface Compiled {
    /** What its generated files are named after. */
    String name();
}
