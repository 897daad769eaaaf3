package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tactus.core.host.Definition;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.ExecutionMachine;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.core.system.Script;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/** Finds the signals that carry a chain's value from each task to the next, and the passage through each task. */
final class ChainFlow {
    private final TaskSet system;

    /** A task of a chain, with the signals by which the value enters it. */
    record Stage(Task task, List<BusSignal> links, Passage passage) {}

    ChainFlow(TaskSet system) {
        this.system = system;
    }

    /**
     * Works backwards, so that only the signals count which can reach the end of the chain.
     *
     * @throws IllegalArgumentException with a message for the user if the tasks are no chain
     */
    List<Stage> along(List<Task> chain) {
        Stage[] stages = new Stage[chain.size()];
        List<BusSignal> wanted = chain.get(chain.size() - 1).unit().outputs();
        for (int i = chain.size() - 1; i >= 0; i--) {
            stages[i] = stageOf(chain.get(i), i == 0 ? null : chain.get(i - 1), wanted);
            wanted = stages[i].links;
        }
        return List.of(stages);
    }

    private Stage stageOf(Task task, Task before, List<BusSignal> wanted) {
        List<BusSignal> inputs = task.unit().inputs();
        List<BusSignal> offered = before == null ? inputs : before.unit().outputs();
        List<BusSignal> links = new ArrayList<>();
        Passage worst = Passage.NONE;
        for (BusSignal input : inputs.stream().filter(offered::contains).toList()) {
            Passage passage = through(task, inputs.indexOf(input), wanted);
            if (passage.kind() != Passage.Kind.NONE) {
                links.add(input);
                worst = worst.worse(passage).worse(handover(before, input, task));
            }
        }
        Optional<BusSignal> bareTrigger = task.on(Task.Control.TRIGGER).filter(signal -> !inputs.contains(signal));
        if (links.isEmpty()
                && (before == null
                        ? inputs.isEmpty()
                        : bareTrigger.filter(offered::contains).isPresent())) {
            bareTrigger.ifPresent(links::add);
            worst = through(task, ScriptFlow.RELEASE, wanted);
        }
        if (worst.kind() == Passage.Kind.NONE) {
            String source = "nothing that " + task.name() + " reads" + (before == null ? "" : " from " + before.name());
            throw new IllegalArgumentException(
                    wanted.isEmpty()
                            ? task.name() + " reads nothing from " + before.name()
                            : source + " reaches "
                                    + wanted.stream()
                                            .map(each -> "'" + each.name() + "'")
                                            .collect(Collectors.joining(" or ")));
        }
        return new Stage(task, links, worst);
    }

    /** Argos sends nothing but 1, so only a program that sees each message as an event learns anything from it. */
    private static Passage handover(Task sender, BusSignal link, Task reader) {
        boolean isStuck = sender != null
                && sender.unit() instanceof ExecutionMachine
                && (link.hasState() || !(reader.unit() instanceof ExecutionMachine));
        return isStuck
                ? Passage.cut("the value of '" + link.name() + "' stays 1 once " + sender.name() + " has emitted it")
                : Passage.NONE;
    }

    private Passage through(Task task, int input, List<BusSignal> wanted) {
        if (task.kind() == Task.Kind.CONTROLLER && task.times().period() == 0) {
            return Passage.hidden(task.name() + " runs the general loop");
        } else if (wanted.isEmpty()) {
            return Passage.after(0);
        } else if (task.unit() instanceof Script script) {
            return ScriptFlow.of(task.name(), script, input, wanted);
        } else if (task.unit() instanceof ExecutionMachine machines) {
            return ArgosFlow.of(machines, input, wanted);
        }
        ProcessingUnit.HostFunction call = (ProcessingUnit.HostFunction) task.unit();
        String subject = "the call of " + task.name() + " ";
        try {
            HostScript read = new HostScript(call, system.host(), untouchedByOthers(call));
            Passage passage = ScriptFlow.of(task.name(), read.script(), input, wanted);
            return read.doubt().map(why -> Passage.hidden(subject + why)).orElse(passage);
        } catch (HostScript.Hidden e) {
            return Passage.hidden(subject + e.getMessage());
        }
    }

    private Predicate<Definition> untouchedByOthers(ProcessingUnit.HostFunction call) {
        Set<Definition> written = Collections.newSetFromMap(new IdentityHashMap<>());
        try {
            for (ProcessingUnit.HostFunction other : system.calls()) {
                if (other != call) {
                    written.addAll(new HostScript(other, system.host(), unused -> false).written);
                }
            }
            return object -> !written.contains(object);
        } catch (HostScript.Hidden e) {
            return unused -> false;
        }
    }
}
