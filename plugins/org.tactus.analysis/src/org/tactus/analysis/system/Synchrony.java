package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.ExecutionMachine;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.core.system.RealExpr;
import org.tactus.core.system.Script;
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
        return responses.arrivalsOf(input, controller).gap();
    }

    List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>(forEvents());
        long period = controller.times().period();
        controller.unit().inputs().stream()
                .filter(input -> input.hasState() && (period > 0 ? isToggled(input) : hasWatchedEdges(input)))
                .min(Comparator.comparingLong(this::gapOf))
                .ifPresent(level -> conditions.add(forLevel(level, period)));
        return conditions;
    }

    /** A value that lasts for a whole period is there at the beginning of some instant. */
    private Condition forLevel(BusSignal level, long period) {
        String gap = TaskAnalysis.time(gapOf(level));
        return period > 0
                ? condition(
                        gapOf(level) >= period,
                        "least period of '" + level.name() + "' " + gap + " >= period " + TaskAnalysis.time(period))
                : new Condition(
                        false,
                        "'" + level.name() + "' can change again after " + gap
                                + " and begins no instant, so its edges can be lost; give the controller a period");
    }

    /** Returns whether a task sends a level, and can change it more than once. Argos sends nothing but 1. */
    private boolean isToggled(BusSignal level) {
        Task sender = responses.senderOf(level);
        if (sender == null || level == sender.exception() || gapOf(level) == TaskSet.NEVER) {
            return false;
        }
        if (sender.unit() instanceof Script script) {
            List<RealExpr> values = script.valuesOf(level).distinct().toList();
            return values.size() > 1 || !values.stream().allMatch(RealExpr::isConstant);
        }
        return sender.unit() instanceof ProcessingUnit.HostFunction;
    }

    private boolean hasWatchedEdges(BusSignal level) {
        ExecutionMachine machines = (ExecutionMachine) controller.unit();
        return (level.period() > 0 || isToggled(level))
                && machines.filters().stream()
                        .anyMatch(filter -> filter.effect() != ExecutionMachine.Effect.DELAY
                                && filter.from() == machines.inputs().indexOf(level));
    }

    private List<Condition> forEvents() {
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
     * Returns the conditions for a controller that samples its inputs at a fixed interval. A sensor's level that has no
     * period loses nothing that counts, and so needs no condition.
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
        long response = responses.of(controller);
        long others = Math.min(
                responses.preemption(controller, Math.min(response, Limits.ANALYSED_DATE)),
                response - controller.worst());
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
