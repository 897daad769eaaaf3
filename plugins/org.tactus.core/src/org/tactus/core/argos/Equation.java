package org.tactus.core.argos;

import org.tactus.core.diagnostics.Place;

/**
 * Defines the wire with an index.
 *
 * @param name a hint for generated code, which need not be unique
 * @param signal where the local signal or the choice that this wire stands for is written; null for other wires
 */
public record Equation(int wire, String name, Formula value, Place signal) {}
