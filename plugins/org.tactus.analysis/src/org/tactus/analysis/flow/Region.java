package org.tactus.analysis.flow;

import java.util.List;
import java.util.stream.IntStream;
import org.tactus.core.psyc.Agent;

/** An object of the program, or a place in which the analysis keeps a stamp of its own. */
final class Region {
    final String name;
    final Kind kind;
    final Shape shape;

    /** The size of the object. For the samples of an input, it is the size of one sample. */
    final long bits;

    /** The input whose samples the region holds, or null. */
    Agent.Input input;

    /** Whether something that the analysis does not see may change the object's value at any time. */
    boolean isUnsteady;

    /** Why the object may lose its stamp between two actions, or null. */
    Cause sharing;

    /** How long an object lives, and who can change it. */
    enum Kind {
        /** It ends with its call or its action. */
        TEMPORARY,
        KEPT,
        DISPLAYED,
        /** A static variable of a function, or a variable of the host C code. */
        STATIC,
        CONSTANT,
        SAMPLES
    }

    /** One part of a region, which carries one stamp. */
    record Slot(Region region, int part) {}

    Region(String name, Kind kind, Shape shape, long bits) {
        this.name = name;
        this.kind = kind;
        this.shape = shape;
        this.bits = bits;
    }

    boolean isWritable() {
        return kind != Kind.CONSTANT && kind != Kind.SAMPLES;
    }

    List<Slot> slots() {
        return IntStream.range(0, shape.parts.size())
                .mapToObj(part -> new Slot(this, part))
                .toList();
    }
}
