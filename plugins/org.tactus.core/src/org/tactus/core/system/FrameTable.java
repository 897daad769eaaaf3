package org.tactus.core.system;

import java.util.List;
import org.tactus.core.psyc.Agent;

/**
 * A static schedule of one core. The first frame starts at 0, and each further frame starts where the previous frame
 * ends. After the last frame, the table continues with the first frame of its loop.
 *
 * @param transientFrames the number of start-up frames before the loop
 */
public record FrameTable(List<Frame> frames, int transientFrames) {
    /** An interval that is reserved for an agent. The agent is null in an idle frame. */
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
