package org.tactus.sim.system;

import java.util.BitSet;
import java.util.List;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.ExecutionMachine;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.core.system.Script;

/** A signal processing unit with its memory. */
interface ProcessingRun {
    /** The output latch. */
    interface Outputs {
        void send(int output, double value);
    }

    /** Receives the events that a processing unit reports. */
    interface Monitor {
        void report(TraceEventKind event, String name, String value);
    }

    /** Runs the unit once on the latched inputs, and sends the outputs in their declared order. */
    void run(double[] inputs, Outputs outputs);

    static ProcessingRun of(ProcessingUnit unit, Monitor monitor) {
        if (unit instanceof ProcessingUnit.HostFunction function) {
            return (inputs, outputs) -> {
                throw Problem.NEEDS_HOST
                        .at(function.place(), "", "the results of '" + function.name() + "'", "")
                        .toException();
            };
        }
        if (unit instanceof ExecutionMachine executionMachine) {
            return new MachineRun(executionMachine, monitor);
        }
        Script script = (Script) unit;
        double[] slots =
                script.slots().stream().mapToDouble(Script.Slot::initial).toArray();
        return (inputs, outputs) -> {
            BitSet assigned = new BitSet();
            execute(script.body(), inputs, slots, assigned);
            assigned.get(0, script.outputs().size()).stream().forEach(output -> outputs.send(output, slots[output]));
        };
    }

    private static void execute(List<Script.Step> steps, double[] inputs, double[] slots, BitSet assigned) {
        for (Script.Step step : steps) {
            if (step instanceof Script.Store store) {
                slots[store.slot()] = store.value().valueWith(inputs, slots);
                assigned.set(store.slot());
            } else if (step instanceof Script.Branch branch) {
                execute(
                        branch.condition().valueWith(inputs, slots) != 0 ? branch.then() : branch.otherwise(),
                        inputs,
                        slots,
                        assigned);
            }
        }
    }
}
