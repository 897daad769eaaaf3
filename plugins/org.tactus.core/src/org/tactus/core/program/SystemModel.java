package org.tactus.core.program;

import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Finding;
import org.tactus.core.system.TaskSet;

/**
 * A checked system. Its times are in nanoseconds.
 *
 * @param deployment the PsyC application on its cores, or null when the system imports no PsyC
 * @param tasks the actors and the controllers, or null when the system has none
 * @param coSimulation the parts that only the simulator runs, or null when the generated C can run the whole system
 * @param findings the results of the analyses, including the failures
 */
public record SystemModel(
        String name,
        Place place,
        Deployment deployment,
        TaskSet tasks,
        CoSimulationModel coSimulation,
        List<Finding> findings)
        implements CheckedProgram {
    public SystemModel with(TaskSet changed) {
        return new SystemModel(name, place, deployment, changed, coSimulation, findings);
    }

    /** Returns whether the system contains more than a PsyC application on its cores. */
    public boolean runsByItself() {
        return tasks != null || coSimulation != null;
    }
}
