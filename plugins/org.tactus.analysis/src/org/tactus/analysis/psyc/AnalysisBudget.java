package org.tactus.analysis.psyc;

import java.math.BigInteger;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.time.Source;

/** Bounds the memory and the time of an analysis, whose work follows the hyperperiod, and tells how far it has come. */
final class AnalysisBudget {
    private static final int STEPS_PER_REPORT = 500_000;

    /** For work that is worth only a try. */
    private static final int SMALL_SHARE = 50;

    private final String task;
    private final Place subject;
    private final Progress progress;
    private final long mostKept;
    private final long mostSpent;
    private long kept;
    private long spent;
    private long reported;

    /** The task is in words that fit before "exceeds the limit". */
    AnalysisBudget(String task, Place subject, Progress progress) {
        this(task, subject, progress, 1);
    }

    private AnalysisBudget(String task, Place subject, Progress progress, int share) {
        this.task = task;
        this.subject = subject;
        this.progress = progress;
        mostKept = Limits.ANALYSED_ACTIONS / share;
        mostSpent = Limits.ANALYSIS_STEPS / share;
    }

    AnalysisBudget small() {
        return new AnalysisBudget(task, subject, progress, SMALL_SHARE);
    }

    void keep(int actions) {
        kept += actions;
        hold(kept);
        spend(actions);
    }

    /** For memory that is given back. */
    void hold(long actions) {
        require(actions <= mostKept, mostKept, " actions");
    }

    void spend(int steps) {
        spent += steps;
        require(spent <= mostSpent, mostSpent, " steps");
        if (spent - reported >= STEPS_PER_REPORT) {
            reported = spent;
            progress.report(task + ": " + Math.max(100 * spent / mostSpent, 100 * kept / mostKept) + "% of the limit");
        }
    }

    /** With room to add a few such dates. */
    long date(BigInteger ticks) {
        return product(ticks.bitLength() < Long.SIZE ? ticks.longValue() : Long.MAX_VALUE, 1);
    }

    /** Likewise for a date in nanoseconds. */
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
            throw Problem.LIMIT.at(subject, task, amount + unit).toException();
        }
    }
}
