package org.tactus.core.system;

import org.tactus.core.diagnostics.Place;

/**
 * A signal. To an Argos program, one with a state is present while it is not 0, and any other once for each message that
 * is not 0.
 *
 * @param period of a sensor: the least time between two of its events, or 0 if that is not known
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
