package org.tactus.sim.c;

import java.util.concurrent.CancellationException;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;

/**
 * Counts the work of the C functions in one action, in instructions, and stops an action that does not end. The limit
 * is a count and not a time, so that a program stops at the same point on every machine.
 */
final class Meter {
    /** The instructions of a short statement. */
    static final int STEP = 5;

    private static final long LIMIT = Limits.HOST_STEPS * STEP;
    private static final long SLICE = LIMIT / 1000;
    /** The work past the limit, during which the endless loop is told from the loops inside it. */
    private static final long OVERTIME = LIMIT / 1000;

    private final Faults faults;
    private final HostListener listener;
    private long left = SLICE;
    private long spent;
    private long printed;
    private Suspect suspect;

    private record Suspect(int depth, int offset, DiagnosticException stop) {}

    Meter(Faults faults, HostListener listener) {
        this.faults = faults;
        this.listener = listener;
    }

    void restart() {
        suspect = null;
        left = SLICE;
        spent = 0;
        printed = 0;
    }

    /** Counts bytes that the action prints, and returns how many of them are within its limit. */
    int print(int length) {
        int allowed = (int) Math.max(0, Math.min(length, Limits.PRINTED_BYTES - printed));
        printed += length;
        return allowed;
    }

    /** Counts some work at a place, which is that of a loop if a round of the loop ends there. */
    void spend(long work, Place place, boolean isLoop) {
        left -= work;
        if (left < 0) {
            settle(place, isLoop);
        }
    }

    private void settle(Place place, boolean isLoop) {
        if (spent < LIMIT) {
            poll();
            spent += SLICE - left;
            left = spent < LIMIT ? SLICE : 0;
            return;
        }
        int depth = faults.calls.depth();
        int offset = isLoop ? place.offset() : Integer.MAX_VALUE;
        if (suspect == null || depth < suspect.depth || depth == suspect.depth && offset < suspect.offset) {
            suspect = new Suspect(depth, offset, faults.endless(place, Limits.HOST_STEPS));
        }
        if (-left > OVERTIME) {
            throw suspect.stop;
        }
    }

    /** Gives the client a chance to cancel. */
    void poll() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        listener.working();
    }
}
