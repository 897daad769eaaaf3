package org.tactus.diagram.graph;

import org.tactus.diagram.draw.Ink;

/** What a box stands for, which decides how it is drawn. */
public enum Look {
    /** A program or an agent that has a diagram of its own. */
    FRAME(Ink.PANEL, Ink.LINE, 4, false),
    AUTOMATON(Ink.PAPER, Ink.FAINT, 0, false),
    /** A parallel, a local, an unless or a run. */
    SCOPE(Ink.PANEL, Ink.LINE, 0, true),
    STATE(Ink.STATE, Ink.STATE_LINE, 12, false),
    /** A location in which no time passes. */
    INSTANT(Ink.PAPER, Ink.STATE_LINE, 12, true),
    AGENT(Ink.AGENT, Ink.AGENT_LINE, 8, false),
    CLOCK(Ink.CLOCK, Ink.CLOCK_LINE, 4, false),
    VARIABLE(Ink.CHANNEL, Ink.CHANNEL_LINE, 0, false),
    STREAM(Ink.CHANNEL, Ink.CHANNEL_LINE, 0, true),
    /** The dot that points at an initial state. */
    START(Ink.TEXT, Ink.TEXT, 5, false);

    public final Ink fill;
    public final Ink border;
    public final int corner;
    public final boolean dashed;

    Look(Ink fill, Ink border, int corner, boolean dashed) {
        this.fill = fill;
        this.border = border;
        this.corner = corner;
        this.dashed = dashed;
    }
}
