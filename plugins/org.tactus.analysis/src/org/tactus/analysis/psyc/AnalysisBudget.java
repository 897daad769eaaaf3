package org.tactus.analysis.psyc;

import java.math.BigInteger;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.time.Source;

/** Bounds the memory and the time of an analysis, whose work grows with the hyperperiod, and reports progress. */
final class AnalysisBudget {
    private static final int STEPS_PER_REPORT = 500_000;

    /** An analysis that is worth only a quick try gets the limits divided by this number. */
    private static final int SMALL_SHARE = 50;

    private final String description;
    private final Place subject;
    private final Progress progress;
    private final long mostKept;
    private final long mostSpent;
    private long kept;
    private long spent;
    private long reported;

    /** Creates a full budget. The description of the work must fit before the words "exceeds the limit". */
    AnalysisBudget(String description, Place subject, Progress progress) {
        this(description, subject, progress, 1);
    }

    private AnalysisBudget(String description, Place subject, Progress progress, int share) {
        this.description = description;
        this.subject = subject;
        this.progress = progress;
        mostKept = Limits.ANALYSED_ACTIONS / share;
        mostSpent = Limits.ANALYSIS_STEPS / share;
    }

    AnalysisBudget small() {
        return new AnalysisBudget(description, subject, progress, SMALL_SHARE);
    }

    void keep(int actions) {
        kept += actions;
        hold(kept);
        spend(actions);
    }

    /** Checks that so many actions fit in memory. The actions are freed later, so they are not added to the total. */
    void hold(long actions) {
        require(actions <= mostKept, mostKept, " actions");
    }

    void spend(int steps) {
        spent += steps;
        require(spent <= mostSpent, mostSpent, " steps");
        if (spent - reported >= STEPS_PER_REPORT) {
            reported = spent;
            progress.report(
                    description + ": " + Math.max(100 * spent / mostSpent, 100 * kept / mostKept) + "% of the limit");
        }
    }

    /** Returns the ticks as a long. Throws a diagnostic unless there is room to add a few such dates. */
    long date(BigInteger ticks) {
        return product(ticks.bitLength() < Long.SIZE ? ticks.longValue() : Long.MAX_VALUE, 1);
    }

    /** Converts ticks of a source to nanoseconds, with the same check as {@link #date}. */
    long nanoseconds(long ticks, Source source) {
        return product(ticks, source.tickNanoseconds());
    }

    private long product(long ticks, long length) {
        require(ticks < Limits.ANALYSED_DATE / length, Limits.ANALYSED_DATE, length == 1 ? " ticks" : " ns");
        return ticks * length;
    }

    private void require(boolean fits, long limit, String unit) {
        if (!fits) {
            String amount =
                    limit == Limits.ANALYSED_DATE ? "2^" + Long.numberOfTrailingZeros(limit) : Long.toString(limit);
            throw Problem.LIMIT.at(subject, description, amount + unit).toException();
        }
    }
}
