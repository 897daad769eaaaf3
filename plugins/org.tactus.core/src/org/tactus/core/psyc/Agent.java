package org.tactus.core.psyc;

import java.util.List;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.flow.Schedule;
import org.tactus.core.time.Deadline;
import org.tactus.core.time.Source;

/**
 * An agent in the intermediate form.
 *
 * @param globals the state that is set up once, before the first action
 */
public record Agent(
        int index,
        String name,
        Deadline start,
        List<Input> inputs,
        List<Output> outputs,
        List<StreamChannel> pushes,
        List<StreamChannel> pops,
        List<Stmt.Declare> globals,
        Behaviour behaviour,
        Schedule schedule,
        Place place) {

    /** A consulted variable, and the array that holds its latched samples. */
    public record Input(TemporalVariable variable, int depth, Variable samples) {}

    /** A displayed variable, and the agent's private copy of that variable. */
    public record Output(TemporalVariable variable, Variable copy) {}

    public Source source() {
        return start.clock().source();
    }
}
