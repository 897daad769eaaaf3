package org.tactus.core.argos;

import org.tactus.core.diagnostics.Place;
import org.tactus.core.model.Compiled;

/**
 * A checked Argos program: what the simulator and the generators read.
 *
 * @param name that of its file
 * @param program its own name
 * @param circuit ordered, with every {@code run} expanded
 */
public record Reactor(String name, String program, Circuit circuit, Pace pace, Place place) implements Compiled {}
