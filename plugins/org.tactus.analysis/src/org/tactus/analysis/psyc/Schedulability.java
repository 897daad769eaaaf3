package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.flow.Stage;
import org.tactus.core.flow.TimedActionGraph;
import org.tactus.core.system.Deployment;

/** Decides whether the actions on a core fit their constraints, over every branch. */
final class Schedulability {
    private final Deployment.Core core;
    private final Progress progress;

    /**
     * The result of the tests.
     *
     * @param isExact whether the verdict comes from the actual dates, and not from a test that is only sufficient
     * @param overload null if all actions fit, or if no test finished within the limits
     */
    record Verdict(boolean fits, boolean isExact, Overload overload) {}

    Schedulability(Deployment.Core core, Progress progress) {
        this.core = core;
        this.progress = progress;
    }

    private AnalysisBudget newBudget() {
        return new AnalysisBudget("checking the windows of core " + core.name(), core.place(), progress);
    }

    Verdict decide() {
        Verdict sufficient = within(newBudget().small(), this::atAnyPhases).orElse(new Verdict(false, false, null));
        Optional<Verdict> phased = Optional.empty();
        if (core.hasOneSource() || !sufficient.fits) {
            phased = within(
                    sufficient.fits ? newBudget().small() : newBudget(),
                    budget -> atTheirDates(WindowStarts.Phases.OF_EACH_SOURCE, budget));
        }
        if (phased.isEmpty() && !core.hasOneSource() && !sufficient.fits) {
            phased = within(newBudget(), budget -> atTheirDates(WindowStarts.Phases.OF_THE_BUSIEST_SOURCE, budget));
        }
        return phased.or(() -> sufficient.fits || sufficient.overload != null
                        ? Optional.empty()
                        : within(newBudget(), this::atAnyPhases))
                .orElse(sufficient);
    }

    private static Optional<Verdict> within(AnalysisBudget budget, Function<AnalysisBudget, Verdict> test) {
        try {
            return Optional.of(test.apply(budget));
        } catch (DiagnosticException pastTheLimit) {
            return Optional.empty();
        }
    }

    /**
     * Runs the test that keeps the phases, and is exact on one source. Among the overloaded windows that end first, the
     * verdict then names the shortest.
     */
    private Verdict atTheirDates(WindowStarts.Phases phases, AnalysisBudget budget) {
        List<AgentWorkload> agents = AgentWorkload.on(core, budget);
        long stride = AgentWorkload.strideOf(agents);
        boolean isExact = core.hasOneSource();
        Deque<Overload> found = new ArrayDeque<>();
        new WindowStarts(agents, phases, budget).forEach((start, demands) -> {
            long longest = found.isEmpty() ? Long.MAX_VALUE : found.peek().end() - start;
            if (longest <= 0) {
                return false;
            }
            new DemandWindow(demands, core.overheads(), budget)
                    .firstOverload(longest, stride)
                    .ifPresent(length -> found.push(new Overload(start, length, demands, core.overheads())));
            return isExact || found.isEmpty();
        });
        return new Verdict(found.isEmpty(), isExact, found.peek());
    }

    /** Runs the sufficient test, which assumes that each agent can be at any position when a window starts. */
    private Verdict atAnyPhases(AnalysisBudget budget) {
        List<AgentWorkload> agents = AgentWorkload.on(core, budget);
        List<Demand> demands = agents.stream().map(Demand::new).toList();
        BigInteger numerator = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        for (Demand demand : demands) {
            List<TimedActionGraph.Position> positions = demand.work.positions();
            positions.forEach(position -> demand.mayStart(0, position));
            Stage densest = positions.stream()
                    .flatMap(position -> demand.work.waysFrom(position).stream())
                    .flatMap(way -> way.stages().stream())
                    .max((one, other) ->
                            product(one.work(), other.deadline()).compareTo(product(other.work(), one.deadline())))
                    .orElseThrow();
            numerator = numerator
                    .multiply(BigInteger.valueOf(densest.deadline()))
                    .add(denominator.multiply(BigInteger.valueOf(densest.work())));
            denominator = denominator.multiply(BigInteger.valueOf(densest.deadline()));
        }
        // If the densities add up to at most 1, no window can be overloaded.
        OptionalLong length =
                numerator.compareTo(denominator) <= 0 && core.overheads().instant() == 0
                        ? OptionalLong.empty()
                        : new DemandWindow(demands, core.overheads(), budget)
                                .firstOverload(Long.MAX_VALUE, AgentWorkload.strideOf(agents));
        return new Verdict(
                length.isEmpty(),
                false,
                length.isEmpty() ? null : new Overload(0, length.getAsLong(), demands, core.overheads()));
    }

    private static BigInteger product(long one, long other) {
        return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    }
}
