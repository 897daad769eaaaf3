package org.tactus.diagram.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.ExecutionMachine;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;

/** Draws the actors and the controllers on their nodes, and the machines of each configuration. */
final class TaskGraph {
    private TaskGraph() {}

    static void draw(TaskSet system, Vertex frame, Vertex root) {
        Flows flows = new Flows(frame);
        List<Vertex> nodes = system.nodes().stream()
                .map(node -> frame.add(VertexStyle.SCOPE, "node " + node.name(), node.place()))
                .toList();
        nodes.forEach(Vertex::flowRight);
        List<Vertex> tasks = system.tasks().stream()
                .map(task -> flows.inside(
                        nodes.get(task.node().index()),
                        drawTask(task, system, nodes.get(task.node().index()))))
                .toList();
        for (TaskSet.Chain transaction : system.transactions()) {
            Vertex box = frame.add(VertexStyle.CLOCK, transaction.name(), transaction.place())
                    .detail("every " + PhysicalTime.decimal(transaction.period()));
            flows.add(
                    transaction.deadline() == 0
                            ? box
                            : box.detail("deadline " + PhysicalTime.decimal(transaction.deadline())),
                    tasks.get(transaction.actors().get(0).index()),
                    "sync");
        }
        for (BusSignal signal : system.signals()) {
            List<Task> listeners = system.listenersOf(signal);
            Optional<Vertex> sender = system.senderOf(signal).map(task -> tasks.get(task.index()));
            if (sender.isPresent() && !listeners.isEmpty()) {
                listeners.forEach(
                        task -> flows.add(sender.get(), tasks.get(task.index()), labelOf(signal, task, system)));
                continue;
            }
            Vertex box = frame.add(
                            signal.hasState() ? VertexStyle.VARIABLE : VertexStyle.STREAM,
                            signal.name(),
                            signal.place())
                    .detail((signal.hasState() ? "state " : "") + (signal.isSensor() ? "sensor" : "signal"));
            sender.ifPresent(task -> flows.add(task, box, ""));
            listeners.forEach(task -> flows.add(box, tasks.get(task.index()), ""));
        }
        flows.draw();
        for (Task task : system.tasks()) {
            if (task.kind() == Task.Kind.CONTROLLER && task.unit() instanceof ExecutionMachine machines) {
                machines.setups().forEach(setup -> drawSetup(machines, setup, root));
            }
        }
    }

    /** A signal whose time on the bus varies says so, because that is a source of jitter. */
    private static String labelOf(BusSignal signal, Task listener, TaskSet system) {
        TaskSet.BusLatency bus = system.latencyBetween(system.senderOf(signal).orElseThrow(), listener);
        return signal.name() + (bus.spread() == 0 ? "" : " (" + bus + ")");
    }

    private static Vertex drawTask(Task task, TaskSet system, Vertex node) {
        Task.Pattern times = task.times();
        Vertex box = node.add(VertexStyle.AGENT, task.name(), task.place());
        boolean isTimed =
                task.kind() == Task.Kind.PERIODIC || task.kind() == Task.Kind.CONTROLLER && times.period() > 0;
        box.detail(
                isTimed
                        ? "every " + PhysicalTime.decimal(times.period())
                        : task.on(Task.Control.TRIGGER)
                                .map(signal -> "when " + signal.name())
                                .orElse(task.kind() == Task.Kind.CONTROLLER ? "on each event" : "on sync"));
        if (task.holdsOutputs()) {
            box.detail(
                    task.kind() == Task.Kind.TERMINAL
                            ? "terminal"
                            : "deadline " + PhysicalTime.decimal(times.deadline()));
        }
        long response = system.bounds().responses().get(task.index());
        return box.detail("priority " + task.priority())
                .detail(response == TaskSet.NEVER ? "no bound" : "response " + PhysicalTime.decimal(response));
    }

    /** Draws one configuration. Machines are numbered in their order, and the machines of a loop share a number. */
    private static void drawSetup(ExecutionMachine machines, ExecutionMachine.Setup setup, Vertex root) {
        Vertex frame = root.add(
                VertexStyle.FRAME,
                "controller " + machines.name() + (setup.name().isEmpty() ? "" : " in " + setup.name()),
                setup.place());
        frame.flowRight();
        Map<Integer, List<Vertex>> writers = new HashMap<>();
        Map<Integer, List<Vertex>> readers = new TreeMap<>();
        BiConsumer<Vertex, List<Integer>> writes = (box, wires) -> wires.forEach(
                wire -> writers.computeIfAbsent(wire, key -> new ArrayList<>()).add(box));
        BiConsumer<Vertex, List<Integer>> reads = (box, wires) -> wires.forEach(
                wire -> readers.computeIfAbsent(wire, key -> new ArrayList<>()).add(box));
        for (int i = 0; i < setup.order().size(); i++) {
            for (ExecutionMachine.Part part : setup.order().get(i).parts()) {
                Vertex box = frame.add(
                                VertexStyle.AGENT, (i + 1) + ". " + part.place().text(), part.place())
                        .detail((part.isStrict() ? "" : "nonstrict ")
                                + part.program().program());
                writes.accept(box, part.emits());
                reads.accept(box, part.reads());
            }
        }
        setup.exits()
                .forEach(exit -> reads.accept(
                        frame.add(
                                VertexStyle.STATE,
                                "to " + machines.setups().get(exit.target()).name(),
                                machines.setups().get(exit.target()).place()),
                        List.of(exit.wire())));
        for (ExecutionMachine.Filter filter : machines.filters()) {
            Vertex box = frame.add(VertexStyle.CLOCK, filter.effect().name().toLowerCase(Locale.ROOT), null);
            writes.accept(box, List.of(filter.to()));
            reads.accept(box, List.of(filter.from()));
        }
        List<BusSignal> ports = Stream.concat(machines.inputs().stream(), machines.outputs().stream())
                .toList();
        Set<Vertex> named = new HashSet<>();
        for (int wire = 0; wire < ports.size(); wire++) {
            boolean isInput = wire < machines.inputs().size();
            if ((isInput ? readers : writers).containsKey(wire)) {
                Vertex box = frame.add(
                        ports.get(wire).hasState() ? VertexStyle.VARIABLE : VertexStyle.STREAM,
                        ports.get(wire).name(),
                        ports.get(wire).place());
                named.add(box);
                (isInput ? writes : reads).accept(box, List.of(wire));
            }
        }
        Flows flows = new Flows(frame);
        readers.forEach((wire, boxes) -> writers.getOrDefault(wire, List.of())
                .forEach(from -> boxes.forEach(to -> flows.add(
                        from,
                        to,
                        named.contains(from) || named.contains(to)
                                ? ""
                                : machines.wires().get(wire)))));
        flows.draw();
    }
}
