package org.tactus.analysis.psyc;

import java.util.List;
import org.tactus.analysis.flow.Access;
import org.tactus.analysis.flow.Cause;
import org.tactus.analysis.flow.Link;

/**
 * The stamps that a value can have over all runs. Without branches there is one run, and the stamp is exact.
 *
 * @param oldest the oldest stamp that any run gives the value, or {@link #NEVER}
 * @param isSure whether every run gives the value a stamp
 * @param cause why the value is no newer, or null
 * @param trail the way by which the oldest stamp came, or null
 */
record Stamp(long oldest, boolean isSure, Cause cause, Trail trail) {
    static final long NEVER = Long.MAX_VALUE;
    static final Stamp NONE = new Stamp(NEVER, false, null, null);

    /** An action that has read or written a value, linked to those that did so before. */
    record Trail(Link link, int state, Link.Step step, long start, List<Access> way, Trail before) {}

    /** Returns the stamp that every run reaches, or -1. */
    long least() {
        return isSure ? oldest : -1;
    }

    /** Returns the stamp of a value that is computed from this one and another. */
    Stamp and(Stamp other) {
        if (isSure || other.isSure) {
            return other.least() > least() ? other : this;
        }
        return or(other);
    }

    /** Returns the stamp of a value that is this one in some runs, and another in the others. */
    Stamp or(Stamp other) {
        Stamp older = other.oldest < oldest ? other : this;
        if (isSure && other.isSure) {
            return older;
        }
        Cause why = isSure || !other.isSure && cause == null ? other.cause : cause;
        return !older.isSure && older.cause == why ? older : new Stamp(older.oldest, false, why, older.trail);
    }

    Stamp because(Cause why) {
        return why == null || why == cause ? this : new Stamp(oldest, isSure, why, trail);
    }

    boolean hasDatesOf(Stamp other) {
        return oldest == other.oldest && isSure == other.isSure;
    }
}
