package org.tactus.core.time;

/**
 * A clock reduced to its source: it ticks at every date from 0 on that equals its offset modulo its period.
 *
 * <p>Dates fit 63 bits and so do durations. Their sum may need the 64th, so a date that is computed here is unsigned.
 */
public record Clock(String name, Source source, long period, long offset) {
    /** The date of the first tick. */
    public long phase() {
        return offset % period;
    }

    public long sinceLastTick(long date) {
        return Math.floorMod(date - phase(), period);
    }

    /** The first tick that is not before a date. */
    public long tickFrom(long date) {
        long since = sinceLastTick(date);
        return since == 0 ? date : date + (period - since);
    }

    /** The number of the latest tick at a date; the first is 0, and before it comes -1. */
    public long tickNumber(long date) {
        return Math.floorDiv(date - phase(), period);
    }

    /** Whether each tick of the other clock is also a tick of this one. */
    public boolean covers(Clock other) {
        return source.equals(other.source) && other.period % period == 0 && sinceLastTick(other.phase()) == 0;
    }
}
