package org.tactus.core.system;

import java.util.List;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.time.PhysicalTime;

/** A bound on the reaction time of a chain of tasks, or on its data age. Its text is as the user would write it. */
public record ChainBound(boolean isAge, List<Task> chain, long bound, Place place) {
    /** Returns whether the chain can only be followed once the C is linked. */
    public boolean callsHost() {
        return chain.stream().anyMatch(task -> task.unit() instanceof ProcessingUnit.HostFunction);
    }

    @Override
    public String toString() {
        return (isAge ? "max_age" : "max_reaction")
                + chain.stream().map(Task::name).collect(Collectors.joining(", ", "(", ") <= "))
                + PhysicalTime.decimal(bound);
    }
}
