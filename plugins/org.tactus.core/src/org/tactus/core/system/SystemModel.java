package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.model.Compiled;

/**
 * A checked system. Its times are in nanoseconds.
 *
 * @param deployment null when it imports no PsyC
 * @param findings what the analyses say, be it that something fails
 */
public record SystemModel(String name, Place place, Deployment deployment, List<Finding> findings)
        implements Compiled {}
