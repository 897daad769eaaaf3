package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.system.TaskSet;

/**
 * A bound on how often an event can happen: no more often than in some periodic streams with jitter together, and never
 * twice within the gap.
 */
record ArrivalCurve(List<ArrivalCurve.Stream> streams, long gap) {
    static final ArrivalCurve NONE = new ArrivalCurve(List.of(), TaskSet.NEVER);

    private static final int MOST_STREAMS = 64;

    /** A periodic stream of events, each of which may be late by up to the jitter. */
    record Stream(long period, long jitter) {}

    static ArrivalCurve every(long period) {
        return new ArrivalCurve(List.of(new Stream(period, 0)), period);
    }

    /** Returns the most events that can fall into a window that is open at its end. */
    long countIn(long window) {
        long count = 0;
        for (Stream stream : streams) {
            count = Math.min(count + roundedUp(window + stream.jitter, stream.period), Limits.ANALYSED_DATE);
        }
        return gap == 0 || count == 0 ? count : Math.min(count, roundedUp(window, gap));
    }

    private static long roundedUp(long length, long period) {
        return -Math.floorDiv(-length, period);
    }

    /** Returns the curve of the same events, now that each is known to fall into its own period of a window. */
    ArrivalCurve within(TaskSet.Window window) {
        return new ArrivalCurve(
                List.of(new Stream(window.period(), window.width())), Math.max(gap, window.period() - window.width()));
    }

    ArrivalCurve and(ArrivalCurve other) {
        if (streams.isEmpty() || other.streams.isEmpty()) {
            return streams.isEmpty() ? other : this;
        }
        List<Stream> both = new ArrayList<>(streams);
        both.addAll(other.streams);
        return new ArrivalCurve(both, 0);
    }

    /**
     * Returns the curve after each event is delayed by a time that varies by up to the jitter. The delayed events are
     * known to be at least {@code least} apart.
     */
    ArrivalCurve delayed(long jitter, long least) {
        if (streams.isEmpty()) {
            return NONE;
        }
        if (streams.size() > MOST_STREAMS
                || streams.stream().anyMatch(stream -> jitter > Limits.ANALYSED_DATE - stream.jitter)) {
            return every(least);
        }
        return new ArrivalCurve(
                streams.stream()
                        .map(stream -> new Stream(stream.period, stream.jitter + jitter))
                        .toList(),
                Math.max(least, gap - jitter));
    }
}
