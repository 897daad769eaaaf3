package org.tactus.core.time;

import org.tactus.core.diagnostics.Place;

/** A root of the clock forest. Its tick length is 0 when it has no physical one. */
public record Source(int index, String name, long tickNanoseconds, Place place) {
    public Clock clock() {
        return new Clock(name, this, 1, 0);
    }
}
