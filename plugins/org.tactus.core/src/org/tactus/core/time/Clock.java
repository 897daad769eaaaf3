package org.tactus.core.time;

/**
 * A clock in terms of its source. The clock ticks at every date from 0 on that equals the offset modulo the period.
 *
 * <p>Dates and durations fit 63 bits. Their sum may need the 64th bit, so a date that is computed here is unsigned.
 */
public record Clock(String name, Source source, long period, long offset) {
    /** Returns the date of the first tick. */
    public long phase() {
        return offset % period;
    }

    public long sinceLastTick(long date) {
        return Math.floorMod(date - phase(), period);
    }

    /** Returns the date of the first tick at or after a date. */
    public long tickFrom(long date) {
        long since = sinceLastTick(date);
        return since == 0 ? date : date + (period - since);
    }

    /** Returns the number of the latest tick at a date. The first tick is 0, and before that tick the result is -1. */
    public long tickNumber(long date) {
        return Math.floorDiv(date - phase(), period);
    }

    /** Returns whether each tick of the other clock is also a tick of this clock. */
    public boolean covers(Clock other) {
        return source.equals(other.source) && other.period % period == 0 && sinceLastTick(other.phase()) == 0;
    }
}
