package org.tactus.core.time;

import org.tactus.core.diagnostics.Place;

/**
 * The definition of a clock, as a factor and an offset in ticks of the clock's parent.
 *
 * @param place the place of the clock's name
 */
public record Derivation(Clock clock, String parent, long factor, long offset, Place place, Place definition) {}
