package org.tactus.core.psyc;

import org.tactus.core.c.CType;
import org.tactus.core.c.Initial;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.time.Clock;

/** A variable with one writer, sampled at each tick of its clock. */
public record TemporalVariable(int index, String name, CType type, Initial initial, Clock clock, Place place) {}
