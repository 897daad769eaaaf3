package org.tactus.xtext.live;

import java.util.Arrays;
import org.tactus.core.diagnostics.Problem;

/** A diagnostic about a part of a live model. */
public record Finding(Problem problem, String message, Location location) {
    static Finding of(Problem problem, Location location, Object... arguments) {
        return new Finding(
                problem,
                problem.message(Arrays.stream(arguments).map(String::valueOf).toArray()),
                location);
    }

    static Finding invalid(Location location, String why) {
        return of(Problem.MODEL_INVALID, location, location.element().eClass().getName(), why);
    }
}
