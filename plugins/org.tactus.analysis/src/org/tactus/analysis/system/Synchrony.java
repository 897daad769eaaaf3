package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/**
 * The sufficient conditions under which a controller is faster than its environment (André, Boulanger and Girault,
 * section 2.4).
 */
final class Synchrony {
    private final Task controller;
    private final ResponseTimes responses;
    private final List<BusSignal> events;

    /** Whether an inequality holds, and its text with the numbers filled in. */
    record Condition(boolean holds, String text) {}

    Synchrony(Task controller, ResponseTimes responses) {
        this.controller = controller;
        this.responses = responses;
        events = controller.unit().inputs().stream()
                .filter(input -> !input.hasState() && gapOf(input) != TaskSet.NEVER)
                .toList();
    }

    private long gapOf(BusSignal input) {
        return responses.messagesOf(input).gap();
    }

    List<Condition> conditions() {
        Task.Pattern times = controller.times();
        if (times.period() > 0) {
            return sampledEvery("period", times.period(), true);
        }
        if (times.resolution() > 0) {
            return sampledEvery("resolution", times.resolution(), false);
        }
        if (events.isEmpty()) {
            return List.of();
        }
        long union = events.size() == 1 ? Math.max(gapOf(events.get(0)), times.spacing()) : times.spacing();
        Condition faster = outruns("least time between events", union, responses.of(controller));
        return List.of(
                union > 0
                        ? faster
                        : new Condition(
                                false,
                                faster.text + ", as '" + events.get(0).name() + "' and '"
                                        + events.get(events.size() - 1).name()
                                        + "' may come together; give a 'resolution' that groups events, or promise a 'spacing' between them"));
    }

    /**
     * Returns the conditions for a controller that samples its inputs at a fixed interval. A polled level that has no
     * period of its own loses nothing that counts, and so needs no condition.
     */
    private List<Condition> sampledEvery(String what, long length, boolean isStrict) {
        List<Condition> conditions = new ArrayList<>(List.of(outruns(what, length, length)));
        controller.unit().inputs().stream()
                .filter(input -> events.contains(input) || isStrict && input.period() > 0)
                .min(Comparator.comparingLong(this::gapOf))
                .ifPresent(input -> conditions.add(condition(
                        isStrict ? gapOf(input) > length : gapOf(input) >= length,
                        "least period of '" + input.name() + "' " + TaskAnalysis.time(gapOf(input))
                                + (isStrict ? " > " : " >= ") + what + " " + TaskAnalysis.time(length))));
        return conditions;
    }

    /**
     * Returns the condition that a length exceeds the controller's reaction with its delays. The work of the interface
     * tasks is counted over the window.
     */
    private Condition outruns(String what, long length, long window) {
        long interfaces = responses.interfaceWork(controller, Math.min(window, Limits.ANALYSED_DATE));
        long others = responses.preemption(controller, Math.min(responses.of(controller), Limits.ANALYSED_DATE));
        return condition(
                length > controller.worst() + interfaces + others,
                what + " " + TaskAnalysis.time(length) + " > reaction " + TaskAnalysis.time(controller.worst())
                        + (interfaces == 0 ? "" : " + interface tasks " + TaskAnalysis.time(interfaces))
                        + (others == 0 ? "" : " + other tasks " + TaskAnalysis.time(others)));
    }

    private static Condition condition(boolean holds, String inequality) {
        return new Condition(holds, holds ? inequality : "it is not so that " + inequality);
    }
}
