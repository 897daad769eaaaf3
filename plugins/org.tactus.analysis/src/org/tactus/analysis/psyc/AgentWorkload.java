package org.tactus.analysis.psyc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.flow.Stage;
import org.tactus.core.flow.TimedActionGraph;
import org.tactus.core.system.Deployment;

/** The work that the actions of one agent ask of the agent's core. */
final class AgentWorkload {
    final Deployment.Load load;
    final Actions actions;

    /** The time, in nanoseconds, after which the agent's clocks are in the same phases again. */
    final long stride;

    private final AnalysisBudget budget;
    private final Map<TimedActionGraph.Position, List<Way>> ways = new HashMap<>();

    /** One way for an action to go. Its duration and the deadlines of its stages are in nanoseconds. */
    record Way(TimedActionGraph.Move move, long duration, List<Stage> stages) {
        long budget() {
            return stages.get(stages.size() - 1).work();
        }
    }

    private AgentWorkload(Deployment.Load load, AnalysisBudget budget) {
        this.load = load;
        this.budget = budget;
        actions = new Actions(load.agent(), budget);
        long ticks = new CycleDetector(List.of(actions), Stream.empty()).stride;
        long tick = load.agent().source().tickNanoseconds();
        stride = ticks < Limits.ANALYSED_DATE / tick ? ticks * tick : Limits.ANALYSED_DATE;
    }

    static List<AgentWorkload> on(Deployment.Core core, AnalysisBudget budget) {
        return core.loads().stream()
                .map(load -> new AgentWorkload(load, budget))
                .toList();
    }

    static CycleDetector cycleDetectorOf(List<AgentWorkload> agents) {
        return new CycleDetector(agents.stream().map(work -> work.actions).toList(), Stream.empty());
    }

    long time(long ticks) {
        return budget.nanoseconds(ticks, load.agent().source());
    }

    List<Way> waysFrom(TimedActionGraph.Position position) {
        return ways.computeIfAbsent(position, from -> from.moves().stream()
                .map(move -> new Way(
                        move,
                        time(move.duration()),
                        from.stages(move, load::budgetOf).stream()
                                .map(stage -> new Stage(time(stage.deadline()), stage.work()))
                                .toList()))
                .toList());
    }

    /** Returns every position that the agent can reach. */
    List<TimedActionGraph.Position> positions() {
        List<TimedActionGraph.Position> all =
                new ArrayList<>(List.of(actions.upcomingAt(0).iterator().next().position()));
        Set<TimedActionGraph.Position> seen = new HashSet<>(all);
        for (int i = 0; i < all.size(); i++) {
            budget.keep(1);
            all.get(i).moves().stream()
                    .map(TimedActionGraph.Move::next)
                    .filter(seen::add)
                    .forEach(all::add);
        }
        return all;
    }
}
