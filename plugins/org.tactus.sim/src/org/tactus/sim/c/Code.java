package org.tactus.sim.c;

import java.util.List;

/** A compiled expression. A scalar is its value; a struct, union or array is a pointer to it. */
@FunctionalInterface
public interface Code {
    Code NOTHING = () -> 0;

    long run();

    /** Runs all, for their effects. */
    static Code sequence(List<Code> codes) {
        Code[] steps = codes.stream().filter(code -> code != NOTHING).toArray(Code[]::new);
        if (steps.length <= 1) {
            return steps.length == 0 ? NOTHING : steps[0];
        }
        return () -> {
            for (Code step : steps) {
                step.run();
            }
            return 0;
        };
    }
}
