package org.tactus.core.system;

import org.tactus.core.diagnostics.Place;

/**
 * A signal of a system. An Argos program sees a signal with a state as present while the signal's value is not 0. The
 * program sees any other signal as present once for each message that is not 0.
 *
 * @param period the least time between two events of a sensor, or 0 if that time is not known
 * @param cost the execution time of a sensor's interface task
 */
public record BusSignal(
        int index,
        String name,
        double initial,
        boolean hasState,
        boolean isSensor,
        long period,
        long cost,
        Place place) {}
