package org.tactus.analysis.psyc;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.flow.Stage;
import org.tactus.core.flow.TimedActionGraph;
import org.tactus.core.system.Deployment;
import org.tactus.core.time.Source;

/**
 * The response-time analysis of agents under preemptive fixed priorities. An action is done when the core has served
 * it and all that the more urgent agents have started since they last left the core idle. The analysis tries each date
 * as that last idle time, so it uses the offsets.
 */
final class FixedPriorities {
    /** With more dates than this in a hyperperiod, the phases are worth only a quick try once all is known to fit. */
    private static final long MANY_DATES = 100_000;

    private final Deployment.Core core;
    private final Progress progress;

    /**
     * The result of the analysis.
     *
     * @param worst the worst response of each agent, or its first late one; empty if no test came to an end
     * @param isComplete false if the search met its limit after it had found a late action
     * @param hasBranchesAbove whether an agent that delays others has branches, so that the responses are only bounds
     */
    record Verdict(WindowStarts.Phases phases, List<Response> worst, boolean isComplete, boolean hasBranchesAbove) {
        boolean fits() {
            return isComplete && worst.stream().noneMatch(Response::isLate);
        }
    }

    /** Creates the analysis of a core whose agents are in the order of their priorities. */
    FixedPriorities(Deployment.Core core, Progress progress) {
        this.core = core;
        this.progress = progress;
    }

    /**
     * Returns the core with its most urgent agent first. Without stated priorities, that is the agent with the shortest
     * constraint. Among equals, the agent that the system places first is more urgent.
     */
    static Deployment.Core ranked(Deployment.Core core) {
        Map<Deployment.Load, Long> keys = new IdentityHashMap<>();
        core.loads()
                .forEach(load -> keys.put(
                        load,
                        load.priority().isPresent() ? -load.priority().getAsInt() : shortestConstraint(core, load)));
        return core.withLoads(
                core.loads().stream().sorted(Comparator.comparing(keys::get)).toList());
    }

    private static long shortestConstraint(Deployment.Core core, Deployment.Load load) {
        long shortest = Long.MAX_VALUE;
        try {
            AnalysisBudget budget = new AnalysisBudget("ranking", load.place(), Progress.UNHEARD).small();
            AgentWorkload work =
                    AgentWorkload.on(core.withLoads(List.of(load)), budget).get(0);
            Deque<TimedActionGraph.Position> pending = new ArrayDeque<>(List.of(work.first()));
            Set<TimedActionGraph.Position> seen = new HashSet<>(pending);
            while (!pending.isEmpty()) {
                budget.keep(1);
                for (AgentWorkload.Way way : work.waysFrom(pending.remove())) {
                    shortest = Math.min(shortest, way.stages().get(0).deadline());
                    Optional.of(way.move().next()).filter(seen::add).ifPresent(pending::add);
                }
            }
        } catch (DiagnosticException pastTheLimit) {
            // The first actions decide. Any order is safe, because the analysis and the ports use the same one.
        }
        return shortest;
    }

    private AnalysisBudget newBudget() {
        return new AnalysisBudget("checking the responses on core " + core.name(), core.place(), progress);
    }

    Verdict decide() {
        Verdict sufficient = search(WindowStarts.Phases.NONE, newBudget().small());
        boolean isQuickTry = sufficient.fits() && takesLongToRepeat();
        List<WindowStarts.Phases> tries = core.hasOneSource()
                ? List.of(WindowStarts.Phases.OF_EACH_SOURCE)
                : List.of(WindowStarts.Phases.OF_EACH_SOURCE, WindowStarts.Phases.OF_THE_BUSIEST_SOURCE);
        for (WindowStarts.Phases phases : tries) {
            Verdict verdict = search(phases, isQuickTry ? newBudget().small() : newBudget());
            if (!verdict.worst.isEmpty()) {
                return verdict;
            }
        }
        return sufficient.isComplete ? sufficient : search(WindowStarts.Phases.NONE, newBudget());
    }

    private boolean takesLongToRepeat() {
        Map<Source, List<AgentWorkload>> bySource = AgentWorkload.on(core, newBudget()).stream()
                .collect(Collectors.groupingBy(work -> work.load.agent().source()));
        double dates = 1;
        for (List<AgentWorkload> group : bySource.values()) {
            dates *= (double) AgentWorkload.strideOf(group)
                    / group.stream().mapToLong(work -> work.stride).min().orElseThrow();
        }
        return dates > MANY_DATES;
    }

    private Verdict search(WindowStarts.Phases phases, AnalysisBudget budget) {
        Response[] worst = new Response[core.loads().size()];
        try {
            List<AgentWorkload> agents = AgentWorkload.on(core, budget);
            new WindowStarts(agents, phases, budget).forEach((origin, demands) -> {
                BusyWindow window = new BusyWindow(demands, core.overheads(), budget);
                for (int rank = 0; rank < worst.length; rank++) {
                    worst[rank] = worstIn(window, origin, agents.get(rank), rank, worst[rank]);
                }
                return true;
            });
            return new Verdict(
                    phases,
                    List.of(worst),
                    true,
                    agents.stream().limit(worst.length - 1L).anyMatch(AgentWorkload::hasBranched));
        } catch (DiagnosticException pastTheLimit) {
            return new Verdict(
                    phases,
                    Arrays.stream(worst)
                            .filter(each -> each != null && each.isLate())
                            .toList(),
                    false,
                    true);
        }
    }

    private static Response worstIn(BusyWindow window, long origin, AgentWorkload agent, int rank, Response known) {
        Response worst = known;
        for (long after = -1; worst == null || !worst.isLate(); ) {
            Optional<BusyWindow.Arrival> arrival = window.firstOf(rank, after);
            if (arrival.isEmpty()) {
                break;
            }
            long start = arrival.get().time();
            for (TimedActionGraph.Position position : arrival.get().positions()) {
                for (AgentWorkload.Way way : agent.waysFrom(position)) {
                    for (Stage stage : way.stages()) {
                        long deadline = start + stage.deadline();
                        long finish = window.finishOf(rank, stage.work(), deadline);
                        if (worst == null || !worst.isLate() && (finish > deadline || finish - start > worst.time())) {
                            worst = new Response(
                                    origin,
                                    start,
                                    way,
                                    stage,
                                    finish,
                                    window.pathsAbove(rank, Math.min(finish, deadline)));
                        }
                    }
                }
            }
            after = start;
        }
        return worst;
    }
}
