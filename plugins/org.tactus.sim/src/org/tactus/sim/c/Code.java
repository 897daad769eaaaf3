package org.tactus.sim.c;

import java.util.List;

/** A compiled expression. Running it returns the value of a scalar, or a pointer to a struct, union or array. */
@FunctionalInterface
public interface Code {
    Code NOTHING = () -> 0;

    long run();

    /** Returns code that runs the given codes in order, for their effects only. */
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
