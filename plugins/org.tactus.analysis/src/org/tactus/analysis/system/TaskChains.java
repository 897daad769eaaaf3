package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.ChainBound;
import org.tactus.core.system.Finding;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;
import org.tactus.core.system.Witness;
import org.tactus.core.time.PhysicalTime;

/** The reaction times and the data ages of chains of actors and controllers, and the requirements on them. */
public final class TaskChains {
    private final TaskSet system;
    private final ResponseTimes responses;
    private final JobLoss loss;

    /**
     * A time that no run exceeds, or {@link TaskSet#NEVER} with the reason as a clause.
     *
     * @param isKnown false if Tactus cannot tell whether there is a bound
     * @param way the way that takes this time, or null if there is no bound
     */
    public record Figure(long time, boolean isKnown, String why, ChainWay way) {
        @Override
        public String toString() {
            return time != TaskSet.NEVER
                    ? PhysicalTime.decimal(time).replace(" ", "")
                    : isKnown ? "unbounded" : "unknown";
        }
    }

    /** The two figures of a chain. */
    public record Figures(Figure reaction, Figure age) {}

    public TaskChains(TaskSet system, Progress progress) {
        this(system, new ResponseTimes(system, progress));
    }

    TaskChains(TaskSet system, ResponseTimes responses) {
        this.system = system;
        this.responses = responses;
        loss = new JobLoss(responses);
    }

    /** Throws an {@link IllegalArgumentException} with a message for the user if the tasks are no chain. */
    public Figures of(List<Task> chain) {
        List<ChainFlow.Stage> stages = new ChainFlow(system).along(chain);
        Passage worst = stages.stream().map(ChainFlow.Stage::passage).reduce(Passage.NONE, Passage::worse);
        if (worst.kind() == Passage.Kind.SURE) {
            return new ChainTiming(system, responses, loss, stages).figures();
        }
        Figure none = new Figure(TaskSet.NEVER, worst.kind() == Passage.Kind.CUT, worst.why(), null);
        return new Figures(none, none);
    }

    /** Returns a system with the findings on the chains that call C, which must have been linked. */
    public static SystemModel decideCalls(SystemModel system, Diagnostics diagnostics) {
        List<ChainBound> bounds = system.tasks().requirements().stream()
                .filter(ChainBound::callsHost)
                .toList();
        if (bounds.isEmpty()) {
            return system;
        }
        TaskChains chains = new TaskChains(system.tasks(), Progress.UNHEARD);
        List<Finding> findings = new ArrayList<>(system.findings());
        FaultReach faults = new FaultReach(system.tasks(), system.coSimulation());
        bounds.forEach(bound -> chains.decide(bound, faults, diagnostics).ifPresent(findings::add));
        return new SystemModel(
                system.name(), system.place(), system.deployment(), system.tasks(), system.coSimulation(), findings);
    }

    /** Reports a requirement that is not shown to hold. There is no finding if its tasks are no chain. */
    Optional<Finding> decide(ChainBound bound, FaultReach faults, Diagnostics diagnostics) {
        Figure figure;
        try {
            Figures figures = of(bound.chain());
            figure = bound.isAge() ? figures.age : figures.reaction;
        } catch (IllegalArgumentException e) {
            diagnostics.report(Problem.REQUIREMENT_INVALID, bound.place(), "this is no chain: " + e.getMessage());
            return Optional.empty();
        }
        boolean holds = figure.time <= bound.bound();
        String subject = bound.isAge() ? "the data age" : "the reaction time";
        String text;
        if (figure.time != TaskSet.NEVER) {
            text = subject + (holds ? " is at most " : " may be ") + PhysicalTime.decimal(figure.time);
        } else {
            text = (figure.isKnown ? subject + " is unbounded" : "Tactus cannot tell " + subject) + ", because "
                    + figure.why;
        }
        if (!holds) {
            diagnostics.report(Problem.TASK_LATENCY, bound.place(), text);
        }
        String faulty = faults.onChain(bound.chain());
        Witness witness = figure.way == null
                ? ChainWay.drawUnbounded(bound, faulty + text)
                : figure.way.draw(
                        faulty + "this shows the bound of " + PhysicalTime.decimal(figure.time)
                                + ", which a run may not reach",
                        bound.place());
        return Optional.of(new Finding(bound.toString(), holds, faulty + text, bound.place(), witness));
    }
}
