package org.tactus.diagram.graph;

import org.tactus.diagram.draw.Colour;

/** What a box stands for, which decides how it is drawn. */
public enum VertexStyle {
    /** A program or an agent that has a diagram of its own. */
    FRAME(Colour.PANEL, Colour.LINE, 4, false),
    AUTOMATON(Colour.PAPER, Colour.FAINT, 0, false),
    /** A parallel, local, unless or run process of Argos, or a node or core of a system. */
    SCOPE(Colour.PANEL, Colour.LINE, 0, true),
    STATE(Colour.STATE, Colour.STATE_LINE, 12, false),
    /** A location in which no time passes. */
    INSTANT(Colour.PAPER, Colour.STATE_LINE, 12, true),
    AGENT(Colour.AGENT, Colour.AGENT_LINE, 8, false),
    CLOCK(Colour.CLOCK, Colour.CLOCK_LINE, 4, false),
    VARIABLE(Colour.CHANNEL, Colour.CHANNEL_LINE, 0, false),
    STREAM(Colour.CHANNEL, Colour.CHANNEL_LINE, 0, true),
    /** The dot that points at an initial state. */
    START(Colour.TEXT, Colour.TEXT, 5, false);

    public final Colour fill;
    public final Colour border;
    public final int corner;
    public final boolean dashed;

    VertexStyle(Colour fill, Colour border, int corner, boolean dashed) {
        this.fill = fill;
        this.border = border;
        this.corner = corner;
        this.dashed = dashed;
    }
}
