package org.tactus.diagram.draw;

/** The colours of every picture, on a light and on a dark background. */
public enum Colour {
    PAPER(0xffffff, 0x24272b),
    PANEL(0xf4f6f8, 0x2e3238),
    TEXT(0x1d2127, 0xe8eaed),
    LINE(0x59626e, 0xa6aeb8),
    FAINT(0xc3cad3, 0x555c66),
    STATE(0xfff4d6, 0x4a4126),
    STATE_LINE(0xa07c14, 0xd9b84f),
    AGENT(0xd9e9fc, 0x24405f),
    AGENT_LINE(0x2a6cb8, 0x7db3f2),
    CLOCK(0xffe6d1, 0x55371e),
    CLOCK_LINE(0xb85c0c, 0xf0a262),
    CHANNEL(0xd8f3ee, 0x1e4741),
    CHANNEL_LINE(0x177f6f, 0x62cdbb),
    /** The fill of the elements that are active at the date of the timeline's cursor. */
    ACTIVE(0xb4f0ae, 0x235c2b),
    ACTIVE_LINE(0x15801f, 0x7be07f),
    /** The fill of the elements that a finding is about. */
    MARKED(0xffd9d6, 0x5c2a28),
    MARKED_LINE(0xc0322a, 0xf59189),
    SELECTED(0xb0209c, 0xf58ce6);

    private final int light;
    private final int dark;

    Colour(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }
}
