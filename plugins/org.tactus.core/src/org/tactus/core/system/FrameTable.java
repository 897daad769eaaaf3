package org.tactus.core.system;

import java.util.List;
import org.tactus.core.psyc.Agent;

/**
 * A static schedule of one core. Each frame starts where the one before ends, and the first at 0. After the last, the
 * table goes on with the first of its loop.
 *
 * @param transientFrames how many come before the loop
 */
public record FrameTable(List<Frame> frames, int transientFrames) {
    /** Time that is kept for an agent, or for none if that is null. */
    public record Frame(long end, Agent agent) {}

    public long startOf(int frame) {
        return frame == 0 ? 0 : frames.get(frame - 1).end;
    }

    public long loopStart() {
        return startOf(transientFrames);
    }

    public long end() {
        return startOf(frames.size());
    }
}
