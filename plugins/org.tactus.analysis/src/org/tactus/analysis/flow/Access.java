package org.tactus.analysis.flow;

import org.tactus.core.diagnostics.Place;

/** A read of a sample, or a write, on the way of a value through an action. */
public record Access(boolean isWrite, String name, Place place) {
    public String describe() {
        return (isWrite ? "writes " : "reads ") + name;
    }
}
