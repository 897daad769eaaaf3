package org.tactus.sim.system;

import java.util.BitSet;
import java.util.List;
import org.tactus.core.system.ExecutionMachine;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.core.system.Script;
import org.tactus.core.system.Task;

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

    /**
     * Hears that a job has had all its execution time. A C function runs now, as in the generated C, so it changes its
     * variables even if the job is abandoned before its outputs are due.
     */
    default void finish(long date, double[] inputs) {}

    static ProcessingRun of(Task task, HostRuns host, Monitor monitor) {
        ProcessingUnit unit = task.unit();
        if (unit instanceof ProcessingUnit.HostFunction) {
            return host.runOf(task);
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
