package org.tactus.analysis.psyc;

import java.math.BigInteger;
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

    /** Returns whether all agents share a source. Sources tick independently, and so have no dates in common. */
    boolean hasOneSource() {
        return core.loads().stream()
                        .map(load -> load.agent().source().index())
                        .distinct()
                        .count()
                == 1;
    }

    Verdict decide() {
        Verdict sufficient = within(newBudget().small(), this::atAnyPhases).orElse(new Verdict(false, false, null));
        Optional<Verdict> exact = hasOneSource()
                ? within(sufficient.fits ? newBudget().small() : newBudget(), this::atTheirDates)
                : Optional.empty();
        return exact.or(() -> sufficient.fits || sufficient.overload != null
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

    /** Runs the exact test. Among the overloaded windows that end first, the verdict names the shortest. */
    private Verdict atTheirDates(AnalysisBudget budget) {
        List<AgentWorkload> agents = AgentWorkload.on(core, budget);
        AgentWorkload any = agents.get(0);
        CycleDetector cycles = AgentWorkload.cycleDetectorOf(agents);
        Overload first = null;
        for (long date = cycles.nextStart(0);
                !cycles.haveRepeatedBy(date) && (first == null || any.time(date) < first.end());
                date = cycles.nextStart(date + 1)) {
            List<Demand> demands = agents.stream().map(Demand::new).toList();
            for (Demand demand : demands) {
                demand.work
                        .actions
                        .upcomingAt(date)
                        .forEach(start -> demand.mayStart(any.time(start.ticks()), start.position()));
            }
            long start = any.time(date);
            OptionalLong length = new DemandWindow(demands, budget)
                    .firstOverload(first == null ? Long.MAX_VALUE : first.end() - start, strideOf(agents));
            first = length.isPresent() ? new Overload(start, length.getAsLong(), demands) : first;
        }
        return new Verdict(first == null, true, first);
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
        OptionalLong length = numerator.compareTo(denominator) <= 0
                ? OptionalLong.empty()
                : new DemandWindow(demands, budget).firstOverload(Long.MAX_VALUE, strideOf(agents));
        return new Verdict(
                length.isEmpty(), false, length.isEmpty() ? null : new Overload(0, length.getAsLong(), demands));
    }

    private static BigInteger product(long one, long other) {
        return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    }

    private static long strideOf(List<AgentWorkload> agents) {
        return agents.stream().mapToLong(work -> work.stride).reduce(1, CycleDetector::commonMultiple);
    }
}
