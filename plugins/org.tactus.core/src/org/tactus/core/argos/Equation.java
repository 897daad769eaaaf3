package org.tactus.core.argos;

import org.tactus.core.diagnostics.Place;

/**
 * An equation that defines the value of the wire with the given index.
 *
 * @param name a suggested name for generated code, which need not be unique
 * @param signal the place of the local signal or the choice that this wire stands for; null for other wires
 */
public record Equation(int wire, String name, Formula value, Place signal) {}
