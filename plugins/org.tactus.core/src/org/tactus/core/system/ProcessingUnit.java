package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;

/** A signal processing unit: the part of a task that computes, between the input latch and the output latch. */
public sealed interface ProcessingUnit permits Script, ExecutionMachine, ProcessingUnit.HostFunction {
    List<BusSignal> inputs();

    List<BusSignal> outputs();

    /** Returns whether every run of this unit sends the given output. */
    boolean alwaysSends(BusSignal output);

    /** A function of the host C code. */
    record HostFunction(String name, List<BusSignal> inputs, List<BusSignal> outputs, Place place)
            implements ProcessingUnit {
        @Override
        public boolean alwaysSends(BusSignal output) {
            return true;
        }
    }
}
