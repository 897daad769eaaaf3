package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.ConnectionPoint;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/** Finds the injected faults that can touch a finding. The analyses leave faults out, so such a finding names them. */
public final class FaultReach {
    private final TaskSet system;
    private final List<Reach> reaches = new ArrayList<>();

    /** The indices of the signals whose messages a fault can disturb, and of the nodes whose timing it can change. */
    private record Reach(String fault, BitSet signals, BitSet nodes) {}

    /** {@code around} is null if the system has no plants, connections or faults. */
    public FaultReach(TaskSet system, CoSimulationModel around) {
        this.system = system;
        if (around != null) {
            around.faults().forEach(fault -> reaches.add(follow(fault, around.links())));
        }
    }

    private Reach follow(CoSimulationModel.Disturbance fault, List<CoSimulationModel.Link> links) {
        Reach reach = new Reach(fault.name(), new BitSet(), new BitSet());
        ConnectionPoint target = fault.target().kind() == ConnectionPoint.Kind.LINK
                ? links.get(fault.target().index()).sink()
                : fault.target();
        boolean isOutside =
                target.kind() != ConnectionPoint.Kind.SIGNAL && target.kind() != ConnectionPoint.Kind.SENSOR;
        if (!isOutside) {
            reach.signals.set(target.index());
        }
        for (int known = -1; known < reach.signals.cardinality(); ) {
            known = reach.signals.cardinality();
            isOutside |= links.stream()
                    .map(CoSimulationModel.Link::source)
                    .anyMatch(from -> from.kind() == ConnectionPoint.Kind.SIGNAL && reach.signals.get(from.index()));
            for (CoSimulationModel.Link link : links) {
                // What is disturbed outside the tasks may come back through any connected sensor.
                if (isOutside && link.sink().kind() == ConnectionPoint.Kind.SENSOR) {
                    reach.signals.set(link.sink().index());
                }
            }
            system.tasks().stream()
                    .filter(task -> timedBy(task).anyMatch(signal -> reach.signals.get(signal.index())))
                    .forEach(task -> reach.nodes.set(task.node().index()));
            system.tasks().stream()
                    .filter(task -> reach.nodes.get(task.node().index()))
                    .flatMap(Task::sends)
                    .forEach(signal -> reach.signals.set(signal.index()));
        }
        return reach;
    }

    /** The bounds of an actor hold for all values of its inputs, but a controller's synchrony rests on their dates. */
    private static Stream<BusSignal> timedBy(Task task) {
        return task.kind() == Task.Kind.CONTROLLER ? task.hears() : task.controls().values().stream();
    }

    /** Returns the words that open a finding on the timing of some tasks, which are none if no fault can touch it. */
    String onTiming(List<Task> tasks) {
        return opening(reach -> delays(reach, tasks));
    }

    /** Returns the same for a finding that also rests on the values that the tasks read. */
    public String onChain(List<Task> chain) {
        return opening(reach -> delays(reach, chain)
                || chain.stream().flatMap(Task::hears).anyMatch(signal -> reach.signals.get(signal.index())));
    }

    private boolean delays(Reach reach, List<Task> tasks) {
        return tasks.stream().anyMatch(task -> reach.nodes.get(task.node().index()))
                || tasks.stream().anyMatch(this::hearsBus) && mayFillBus(reach);
    }

    private boolean hearsBus(Task task) {
        return task.hears().anyMatch(signal -> isRemote(signal, task));
    }

    private boolean mayFillBus(Reach reach) {
        return system.tasks().stream().anyMatch(task -> task.hears()
                .anyMatch(signal -> reach.signals.get(signal.index()) && isRemote(signal, task)));
    }

    private boolean isRemote(BusSignal signal, Task listener) {
        return system.senderOf(signal)
                .filter(sender -> sender.node() != listener.node())
                .isPresent();
    }

    private String opening(Predicate<Reach> touches) {
        List<String> names = reaches.stream().filter(touches).map(Reach::fault).toList();
        return names.isEmpty()
                ? ""
                : (names.size() == 1 ? "without the fault " : "without the faults ") + String.join(" and ", names)
                        + ", ";
    }
}
