package org.tactus.core.time;

import org.tactus.core.diagnostics.Place;

/** A source, from which clocks are derived. Its tick length is 0 when its ticks have no physical length. */
public record Source(int index, String name, long tickNanoseconds, Place place) {
    public Clock clock() {
        return new Clock(name, this, 1, 0);
    }
}
