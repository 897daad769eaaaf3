package org.tactus.sim.system;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;
import org.tactus.sim.c.ActorCall;
import org.tactus.sim.c.ExpressionCompiler;
import org.tactus.sim.c.HostListener;
import org.tactus.sim.c.Machine;
import org.tactus.sim.c.Wording;

/**
 * The C of a system's actors. All actors of all nodes share one copy of its variables, because the virtual-time port
 * is one process.
 */
public final class HostRuns {
    private final Map<Task, ActorCall> calls = new LinkedHashMap<>();

    /** Loads the C, and runs its constructors. The caller must be on a {@link DeepStack}, now and at each step. */
    public HostRuns(TaskSet system, Consumer<Diagnostic> warnings, HostListener listener, boolean canBeCompiled) {
        if (system.calls().isEmpty()) {
            return;
        }
        Machine machine = new Machine(system.host(), warnings, listener, Wording.ofSystem(1, canBeCompiled));
        machine.run(
                () -> {
                    for (Task task : system.tasks()) {
                        if (task.unit() instanceof ProcessingUnit.HostFunction function) {
                            calls.put(task, new ActorCall(machine, task.name(), function));
                        }
                    }
                    warnOfSharing(warnings);
                    return new ExpressionCompiler(machine).constructors().run();
                },
                system.calls().get(0).place());
    }

    /** In real time each node is a process of its own, so a trace that rests on a shared variable would differ. */
    private void warnOfSharing(Consumer<Diagnostic> warnings) {
        Set<String> reported = new HashSet<>();
        calls.forEach((writer, writes) -> calls.forEach((reader, reads) -> {
            if (writer.node() != reader.node()) {
                writes.changedFor(reads)
                        .filter(reported::add)
                        .ifPresent(variable -> warnings.accept(Problem.NODES_SHARE.at(
                                writer.place(),
                                writer,
                                writer.node().name(),
                                variable,
                                reader,
                                reader.node().name())));
            }
        }));
    }

    ProcessingRun runOf(Task task) {
        ActorCall call = calls.get(task);
        return new ProcessingRun() {
            @Override
            public void finish(long date, double[] inputs) {
                call.run(date, inputs);
            }

            @Override
            public void run(double[] inputs, Outputs outputs) {
                double[] results = call.results();
                for (int output = 0; output < results.length; output++) {
                    outputs.send(output, results[output]);
                }
            }
        };
    }
}
