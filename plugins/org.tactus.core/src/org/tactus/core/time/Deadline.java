package org.tactus.core.time;

/** The count-th next tick of a clock: the {@code n with c} of an advance or a starttime. */
public record Deadline(long count, Clock clock) {
    public long durationFrom(long date) {
        return count == 0 ? 0 : durationAfter(clock.sinceLastTick(date));
    }

    /** The duration when the clock last ticked that long ago. */
    public long durationAfter(long sinceLastTick) {
        return count * clock.period() - sinceLastTick;
    }

    @Override
    public String toString() {
        return count + " with " + clock.name();
    }
}
