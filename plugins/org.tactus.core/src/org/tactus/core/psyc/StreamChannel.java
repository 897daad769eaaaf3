package org.tactus.core.psyc;

import org.tactus.core.c.CType;
import org.tactus.core.diagnostics.Place;

/** A queue with several producers and one consumer. */
public record StreamChannel(int index, String name, CType type, int capacity, Place place) {}
