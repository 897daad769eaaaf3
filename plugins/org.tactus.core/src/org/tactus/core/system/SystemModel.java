package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.model.Compiled;
import org.tactus.core.plant.World;

/**
 * A checked system. Its times are in nanoseconds.
 *
 * @param deployment null when it imports no PsyC
 * @param tasks null when it has no actor and no controller
 * @param world null when the generated C can run all of it
 * @param findings what the analyses say, be it that something fails
 */
public record SystemModel(
        String name, Place place, Deployment deployment, TaskSet tasks, World world, List<Finding> findings)
        implements Compiled {
    /** Whether it is more than a PsyC application on its cores. */
    public boolean runsByItself() {
        return tasks != null || world != null;
    }
}
