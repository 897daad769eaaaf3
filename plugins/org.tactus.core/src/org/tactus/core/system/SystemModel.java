package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.model.Compiled;

/**
 * A checked system. Its times are in nanoseconds.
 *
 * @param deployment null when it imports no PsyC
 * @param tasks null when it has no actor and no controller
 * @param findings what the analyses say, be it that something fails
 */
public record SystemModel(String name, Place place, Deployment deployment, TaskSet tasks, List<Finding> findings)
        implements Compiled {}
