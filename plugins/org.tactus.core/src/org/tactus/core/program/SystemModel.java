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
 * @param deployment null when it imports no PsyC
 * @param tasks null when it has no actor and no controller
 * @param coSimulation null when the generated C can run all of it
 * @param findings what the analyses say, be it that something fails
 */
public record SystemModel(
        String name,
        Place place,
        Deployment deployment,
        TaskSet tasks,
        CoSimulationModel coSimulation,
        List<Finding> findings)
        implements CheckedProgram {
    /** Whether it is more than a PsyC application on its cores. */
    public boolean runsByItself() {
        return tasks != null || coSimulation != null;
    }
}
