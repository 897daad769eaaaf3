package org.tactus.sim.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.system.Broadcast;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.TaskSet;

/** Broadcasts signals by name: at once on the sender's node, and after the latency on the others. It also keeps the date. */
final class SignalBus {
    final TaskSet system;
    long now;

    private final Happening.Listener listener;
    private final List<Map<TaskSet.Computer, List<Interface>>> listeners = new ArrayList<>();
    private final Deque<Message> underWay = new ArrayDeque<>();

    private record Message(long due, Broadcast signal, TaskSet.Computer node, double value) {}

    SignalBus(TaskSet system, Happening.Listener listener) {
        this.system = system;
        this.listener = listener;
    }

    void connect(List<Interface> tasks) {
        for (Broadcast signal : system.signals()) {
            listeners.add(system.listenersOf(signal).stream()
                    .map(task -> tasks.get(task.index()))
                    .collect(Collectors.groupingBy(
                            task -> task.task.node(),
                            () -> new TreeMap<>(Comparator.comparingInt(TaskSet.Computer::index)),
                            Collectors.toList())));
        }
    }

    void row(Happening event, String name, String value) {
        listener.row(now, event, name, value);
    }

    /** Every node senses it at once. */
    void sense(SensorEvent event) {
        row(Happening.SENSE, event.sensor().name(), Numbers.formatReal(FloatType.DOUBLE, event.value()));
        listeners.get(event.sensor().index()).keySet().forEach(node -> deliver(event.sensor(), node, event.value()));
    }

    void send(TaskSet.Computer from, Broadcast signal, double value) {
        row(Happening.SEND, signal.name(), Numbers.formatReal(FloatType.DOUBLE, value));
        for (TaskSet.Computer node : listeners.get(signal.index()).keySet()) {
            if (node == from) {
                deliver(signal, node, value);
            } else if (underWay.size() == Limits.BUS_MESSAGES) {
                row(Happening.LOST, signal.name(), node.name());
            } else {
                underWay.add(new Message(now + system.latency(), signal, node, value));
            }
        }
    }

    long nextDue() {
        return underWay.isEmpty() ? TaskSet.NEVER : underWay.peek().due;
    }

    void deliverDue() {
        while (nextDue() == now) {
            Message message = underWay.remove();
            row(Happening.RECEIVE, message.signal.name(), message.node.name());
            deliver(message.signal, message.node, message.value);
        }
    }

    private void deliver(Broadcast signal, TaskSet.Computer node, double value) {
        listeners.get(signal.index()).get(node).forEach(task -> task.hear(signal, value));
    }
}
