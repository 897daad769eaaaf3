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
    private final Deployment.Core core;
    private final Map<TimedActionGraph.Position, List<Way>> ways = new HashMap<>();

    /** One way for an action to go. Its duration and the deadlines of its stages are in nanoseconds. */
    record Way(TimedActionGraph.Move move, long duration, List<Stage> stages) {
        long budget() {
            return stages.get(stages.size() - 1).work();
        }
    }

    private AgentWorkload(Deployment.Core core, Deployment.Load load, AnalysisBudget budget) {
        this.core = core;
        this.load = load;
        this.budget = budget;
        actions = new Actions(load.agent(), budget);
        long ticks = new CycleDetector(List.of(actions), Stream.empty()).stride;
        long tick = load.agent().source().tickNanoseconds();
        stride = ticks < Limits.ANALYSED_DATE / tick ? ticks * tick : Limits.ANALYSED_DATE;
    }

    /** Returns the workloads of a core. The work of each action includes the context switches that it can cause. */
    static List<AgentWorkload> on(Deployment.Core core, AnalysisBudget budget) {
        return core.loads().stream()
                .map(load -> new AgentWorkload(core, load, budget))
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
                                .map(stage -> new Stage(time(stage.deadline()), stage.work() + switching(from, move)))
                                .toList()))
                .toList());
    }

    /**
     * A core changes hands only when an action starts, ends, or moves its deadline. An action that is late has not yet
     * used the switch at its end, so that switch pays for one that was under way when the window began.
     */
    private long switching(TimedActionGraph.Position from, TimedActionGraph.Move move) {
        long cost = core.overheads().contextSwitch();
        if (cost == 0) {
            return 0;
        }
        long switches = 2 + (core.policy() == Deployment.Policy.PRIORITY ? 0 : from.mostReleases(move));
        return Math.min(switches, Limits.ANALYSED_DATE / cost + 1) * cost;
    }

    /** Returns whether any of the actions that were examined so far can go more than one way. */
    boolean hasBranched() {
        return ways.values().stream().anyMatch(each -> each.size() > 1);
    }

    TimedActionGraph.Position first() {
        return actions.upcomingAt(0).iterator().next().position();
    }

    /** Returns every position that the agent can reach. */
    List<TimedActionGraph.Position> positions() {
        List<TimedActionGraph.Position> all = new ArrayList<>(List.of(first()));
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

    /** Returns the time after which the clocks of all the agents are in the same phases again. */
    static long strideOf(List<AgentWorkload> agents) {
        return agents.stream().mapToLong(work -> work.stride).reduce(1, CycleDetector::commonMultiple);
    }
}
