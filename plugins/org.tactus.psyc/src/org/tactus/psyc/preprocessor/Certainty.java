package org.tactus.psyc.preprocessor;

/** How far a reading of host C can be relied on. The constants go from the best case to the worst. */
public enum Certainty {
    /** Every C compiler reads the text in this way. */
    CERTAIN,

    /** The compiler of the virtual-time port reads the text in this way. Another processor's compiler may not. */
    TARGET,

    /** The reading depends on something that Tactus does not have, such as a missing header. */
    UNKNOWN;

    public Certainty and(Certainty other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
