package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;

/** A signal processing unit: what lies between the input latch and the output latch. */
public sealed interface Processing permits Script, Machinery, Processing.HostFunction {
    List<Broadcast> inputs();

    List<Broadcast> outputs();

    /** Whether every run sends an output. */
    boolean alwaysSends(Broadcast output);

    /** A function of the user's C. */
    record HostFunction(String name, List<Broadcast> inputs, List<Broadcast> outputs, Place place)
            implements Processing {
        @Override
        public boolean alwaysSends(Broadcast output) {
            return true;
        }
    }
}
