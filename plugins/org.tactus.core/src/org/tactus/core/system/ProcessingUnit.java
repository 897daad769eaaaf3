package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;

/** A signal processing unit: what lies between the input latch and the output latch. */
public sealed interface ProcessingUnit permits Script, ExecutionMachine, ProcessingUnit.HostFunction {
    List<BusSignal> inputs();

    List<BusSignal> outputs();

    /** Whether every run sends an output. */
    boolean alwaysSends(BusSignal output);

    /** A function of the user's C. */
    record HostFunction(String name, List<BusSignal> inputs, List<BusSignal> outputs, Place place)
            implements ProcessingUnit {
        @Override
        public boolean alwaysSends(BusSignal output) {
            return true;
        }
    }
}
