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

/** Whether the actions on a core fit their constraints, over every branch. */
final class Schedulability {
    private final Deployment.Core core;
    private final Progress progress;

    /**
     * What the tests come to.
     *
     * @param isExact whether it comes from the dates themselves, and not from a test that is only sufficient
     * @param overload null if all fits, or if nothing could be found out
     */
    record Verdict(boolean fits, boolean isExact, Overload overload) {}

    Schedulability(Deployment.Core core, Progress progress) {
        this.core = core;
        this.progress = progress;
    }

    private AnalysisBudget effort() {
        return new AnalysisBudget("checking the windows of core " + core.name(), core.place(), progress);
    }

    /** Several sources tick independently, so their agents have no dates in common. */
    boolean hasOneSource() {
        return core.loads().stream()
                        .map(load -> load.agent().source().index())
                        .distinct()
                        .count()
                == 1;
    }

    Verdict decide() {
        Verdict sufficient = within(effort().small(), this::atAnyPhases).orElse(new Verdict(false, false, null));
        Optional<Verdict> exact = hasOneSource()
                ? within(sufficient.fits ? effort().small() : effort(), this::atTheirDates)
                : Optional.empty();
        return exact.or(() -> sufficient.fits || sufficient.overload != null
                        ? Optional.empty()
                        : within(effort(), this::atAnyPhases))
                .orElse(sufficient);
    }

    private static Optional<Verdict> within(AnalysisBudget effort, Function<AnalysisBudget, Verdict> test) {
        try {
            return Optional.of(test.apply(effort));
        } catch (DiagnosticException pastTheLimit) {
            return Optional.empty();
        }
    }

    /** Finds the overload that ends first, and of those the shortest. */
    private Verdict atTheirDates(AnalysisBudget effort) {
        List<AgentWorkload> agents = AgentWorkload.on(core, effort);
        AgentWorkload any = agents.get(0);
        CycleDetector rounds = AgentWorkload.roundsOf(agents);
        Overload first = null;
        for (long date = rounds.nextStart(0);
                !rounds.haveRepeatedBy(date) && (first == null || any.time(date) < first.end());
                date = rounds.nextStart(date + 1)) {
            List<Demand> demands = agents.stream().map(Demand::new).toList();
            for (Demand demand : demands) {
                demand.work
                        .actions
                        .upcomingAt(date)
                        .forEach(start -> demand.mayStart(any.time(start.ticks()), start.position()));
            }
            long start = any.time(date);
            OptionalLong length = new DemandWindow(demands, effort)
                    .firstOverload(first == null ? Long.MAX_VALUE : first.end() - start, strideOf(agents));
            first = length.isPresent() ? new Overload(start, length.getAsLong(), demands) : first;
        }
        return new Verdict(first == null, true, first);
    }

    /** As if each agent could be anywhere in its course when a window starts. */
    private Verdict atAnyPhases(AnalysisBudget effort) {
        List<AgentWorkload> agents = AgentWorkload.on(core, effort);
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
        // With densities that add up to 1 at most, no window needs a look.
        OptionalLong length = numerator.compareTo(denominator) <= 0
                ? OptionalLong.empty()
                : new DemandWindow(demands, effort).firstOverload(Long.MAX_VALUE, strideOf(agents));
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
