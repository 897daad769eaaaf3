package org.tactus.analysis.psyc;

import java.math.BigInteger;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** Bounds the memory and the time of an analysis, whose work follows the hyperperiod. */
final class Effort {
    private final Place subject;
    private long kept;
    private long spent;

    Effort(Place subject) {
        this.subject = subject;
    }

    void keep(int actions) {
        kept += actions;
        require(kept <= Limits.ANALYSED_ACTIONS, Limits.ANALYSED_ACTIONS + " actions");
    }

    void spend(int steps) {
        spent += steps;
        require(spent <= Limits.ANALYSIS_STEPS, Limits.ANALYSIS_STEPS + " steps");
    }

    /** With room to add a few such dates. */
    long date(BigInteger ticks) {
        require(ticks.bitLength() <= Limits.ANALYSED_DATE_BITS, "2^" + Limits.ANALYSED_DATE_BITS + " ticks");
        return ticks.longValue();
    }

    private void require(boolean fits, String limit) {
        if (!fits) {
            throw Problem.LIMIT
                    .at(subject, "following this chain until its timing repeats", limit)
                    .toException();
        }
    }
}
