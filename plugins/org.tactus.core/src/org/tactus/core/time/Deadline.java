package org.tactus.core.time;

/** The tick of a clock that lies {@code count} ticks ahead: the {@code n with c} of an advance or a starttime. */
public record Deadline(long count, Clock clock) {
    public long durationFrom(long date) {
        return count == 0 ? 0 : durationAfter(clock.sinceLastTick(date));
    }

    /** Returns the time until this deadline, given the time since the clock's last tick. */
    public long durationAfter(long sinceLastTick) {
        return count * clock.period() - sinceLastTick;
    }

    @Override
    public String toString() {
        return count + " with " + clock.name();
    }
}
