package org.tactus.sim.c;

import org.tactus.core.diagnostics.Place;

/**
 * Signals that the simulator needs something that only the compiled C has. An agent gives up a call whose result it
 * does not need; otherwise this becomes {@code sim.host}. That can happen in every action, so this has no stack trace.
 */
final class Unavailable extends RuntimeException {
    static final String HARDWARE = "a real address";

    private static final long serialVersionUID = 1L;

    final transient Place place;
    final String what;
    final String why;

    /** Creates the signal from a noun phrase, and from a clause that gives the cause or else is empty. */
    Unavailable(Place place, String what, String why) {
        super(null, null, false, false);
        this.place = place;
        this.what = what;
        this.why = why;
    }

    String explanation() {
        return "the simulator lacks " + what + " at " + Faults.shortly(place) + (why.isEmpty() ? "" : "; " + why);
    }
}
