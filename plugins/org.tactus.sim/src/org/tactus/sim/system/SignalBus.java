package org.tactus.sim.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/**
 * Broadcasts signals by name: at once on the sender's node, and after the latency on the other nodes. The bus also
 * keeps the present date.
 */
final class SignalBus {
    final TaskSet system;
    final Deque<Sensed> sensed = new ArrayDeque<>();
    final Deque<SensorEvent> injected = new ArrayDeque<>();
    final Map<BusSignal, DoubleConsumer> diversions = new IdentityHashMap<>();
    final List<List<DoubleConsumer>> taps = new ArrayList<>();
    long now;

    private final TraceEventKind.Listener listener;
    private final List<Map<TaskSet.Computer, List<InterfaceAutomaton>>> listeners = new ArrayList<>();
    /** The node of each signal's sender. The entry is null for a sensor, which every node senses at once. */
    private final List<TaskSet.Computer> homes = new ArrayList<>();

    private final Queue<Message> underWay =
            new PriorityQueue<>(Comparator.comparingLong(Message::due).thenComparingLong(Message::number));

    /** For each signal and each node, the date at which the last message that was put on the bus arrives. */
    private final Map<Integer, Long> lastDue = new HashMap<>();

    private final SensorWatch watch;
    private long messages;

    /** An event of a sensor, with the words for what has caused it. */
    record Sensed(SensorEvent event, String cause) {}

    private record Message(long due, long number, BusSignal signal, TaskSet.Computer node, double value) {}

    SignalBus(TaskSet system, TraceEventKind.Listener listener, Consumer<Diagnostic> warnings) {
        watch = new SensorWatch(warnings);
        this.system = system;
        this.listener = listener;
    }

    void connect(List<InterfaceAutomaton> tasks) {
        for (BusSignal signal : system.signals()) {
            taps.add(new ArrayList<>());
            homes.add(system.senderOf(signal).map(Task::node).orElse(null));
            listeners.add(system.listenersOf(signal).stream()
                    .map(task -> tasks.get(task.index()))
                    .collect(Collectors.groupingBy(
                            task -> task.task.node(),
                            () -> new TreeMap<>(Comparator.comparingInt(TaskSet.Computer::index)),
                            Collectors.toList())));
        }
    }

    void row(TraceEventKind event, String name, String value) {
        listener.row(now, event, name, value);
    }

    void send(BusSignal signal, double value) {
        row(
                signal.isSensor() ? TraceEventKind.SENSE : TraceEventKind.SEND,
                signal.name(),
                Numbers.formatReal(FloatType.DOUBLE, value));
        diversions.getOrDefault(signal, own -> broadcast(signal, own)).accept(value);
    }

    private void broadcast(BusSignal signal, double value) {
        taps.get(signal.index()).forEach(tap -> tap.accept(value));
        TaskSet.Computer home = homes.get(signal.index());
        for (TaskSet.Computer node : listeners.get(signal.index()).keySet()) {
            if (home == null || node == home) {
                deliver(signal, node, value);
            } else if (underWay.size() == Limits.BUS_MESSAGES) {
                row(TraceEventKind.LOST, signal.name(), node.name());
            } else {
                underWay.add(new Message(arrivalOf(signal, node), messages++, signal, node, value));
            }
        }
    }

    /** A message arrives after the one before it on the same way, yet never later than the longest latency. */
    private long arrivalOf(BusSignal signal, TaskSet.Computer node) {
        long latest = now + system.latency().worst();
        return lastDue.merge(
                signal.index() * system.nodes().size() + node.index(),
                now + system.latencyOf(signal, node, now),
                (before, drawn) -> Math.min(latest, Math.max(before + 1, drawn)));
    }

    private long nextSensed() {
        return sensed.isEmpty() ? TaskSet.NEVER : sensed.peek().event.date();
    }

    private long nextInjected() {
        return injected.isEmpty() ? TaskSet.NEVER : injected.peek().date();
    }

    long nextDue() {
        return Math.min(
                Math.min(nextSensed(), nextInjected()), underWay.isEmpty() ? TaskSet.NEVER : underWay.peek().due);
    }

    void deliverDue() {
        while (nextSensed() == now) {
            Sensed next = sensed.remove();
            watch.sense(now, next.event.sensor(), next.cause);
            send(next.event.sensor(), next.event.value());
        }
        while (nextInjected() == now) {
            SensorEvent next = injected.remove();
            watch.disturb(now, next.sensor());
            broadcast(next.sensor(), next.value());
        }
        while (!underWay.isEmpty() && underWay.peek().due == now) {
            Message message = underWay.remove();
            row(TraceEventKind.RECEIVE, message.signal.name(), message.node.name());
            deliver(message.signal, message.node, message.value);
        }
    }

    private void deliver(BusSignal signal, TaskSet.Computer node, double value) {
        listeners.get(signal.index()).get(node).forEach(task -> task.hear(signal, value));
    }
}
