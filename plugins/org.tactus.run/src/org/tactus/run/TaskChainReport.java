package org.tactus.run;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.tactus.analysis.system.FaultReach;
import org.tactus.analysis.system.TaskChains;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.program.DeepStack;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/** Prints the latencies of a chain of actors and controllers. */
final class TaskChainReport {
    private TaskChainReport() {}

    static void print(SystemModel model, List<String> names, Progress progress, RunOutput output) throws IOException {
        TaskSet system = model.tasks();
        List<Task> chain =
                names.stream().map(name -> taskNamed(system, name.strip())).toList();
        TaskChains.Figures figures = DeepStack.call(() -> {
            try {
                return new TaskChains(system, progress).of(chain);
            } catch (IllegalArgumentException e) {
                throw new UsageException("--chain: " + e.getMessage());
            }
        });
        output.out().write("max_reaction=" + figures.reaction() + " max_age=" + figures.age() + "\n");
        String faults = new FaultReach(system, model.coSimulation()).onChain(chain);
        if (!faults.isEmpty()) {
            output.notice(faults + "the chain has these figures");
        }
        Stream.of(figures.reaction(), figures.age())
                .filter(figure -> figure.time() == TaskSet.NEVER)
                .map(figure ->
                        (figure.isKnown() ? "there is no bound" : "Tactus cannot tell") + ", because " + figure.why())
                .distinct()
                .forEach(output::notice);
    }

    private static Task taskNamed(TaskSet system, String name) {
        List<String> known = system.tasks().stream().map(Task::name).toList();
        if (!known.contains(name)) {
            throw new UsageException("--chain: there is no actor '" + name + "'; "
                    + Spelling.hint(name, known, "there are " + String.join(", ", known)));
        }
        return system.tasks().get(known.indexOf(name));
    }
}
