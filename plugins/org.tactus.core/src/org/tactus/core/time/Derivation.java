package org.tactus.core.time;

import org.tactus.core.diagnostics.Place;

/**
 * How a clock is defined: as a factor and an offset in ticks of its parent.
 *
 * @param place that of its name
 */
public record Derivation(Clock clock, String parent, long factor, long offset, Place place, Place definition) {}
