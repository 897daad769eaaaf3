package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.flow.TimedActionGraph;
import org.tactus.core.system.Overheads;

/**
 * The work that arrives in one window under fixed priorities, in the order of time. An agent's rank is its index among
 * the demands, and rank 0 is the most urgent. Times count from the start of the window.
 */
final class BusyWindow {
    /**
     * The start of an action.
     *
     * @param work by how much this start raises the most work that the agent can have started
     * @param busiest the path on which the agent has started that work
     */
    record Arrival(long time, int rank, long work, Set<TimedActionGraph.Position> positions, Demand.Trail busiest) {}

    private final List<Demand> agents;
    private final Overheads overheads;
    private final AnalysisBudget budget;
    private final List<Arrival> arrivals = new ArrayList<>();
    private final long[] nextStarts;

    BusyWindow(List<Demand> agents, Overheads overheads, AnalysisBudget budget) {
        this.agents = agents;
        this.overheads = overheads;
        this.budget = budget;
        nextStarts = agents.stream().mapToLong(Demand::nextStart).toArray();
    }

    private Arrival arrival(int index) {
        budget.spend(1);
        while (arrivals.size() <= index) {
            int rank = 0;
            for (int other = 1; other < nextStarts.length; other++) {
                rank = nextStarts[other] < nextStarts[rank] ? other : rank;
            }
            Demand agent = agents.get(rank);
            long time = budget.date(BigInteger.valueOf(nextStarts[rank]));
            long before = agent.started;
            Set<TimedActionGraph.Position> positions = agent.nextPositions();
            budget.spend(agent.takeStarts(time));
            budget.hold(arrivals.size());
            arrivals.add(new Arrival(time, rank, agent.started - before, positions, agent.busiest));
            nextStarts[rank] = agent.nextStart();
        }
        return arrivals.get(index);
    }

    /**
     * Returns the first start of an agent after a time, unless the more urgent agents have left the core idle before. That start
     * then belongs to a later window.
     */
    Optional<Arrival> firstOf(int rank, long after) {
        long work = 0;
        for (int index = 0; ; index++) {
            Arrival next = arrival(index);
            if (next.time > 0 && next.time >= overheads.windowFor(work)) {
                return Optional.empty();
            }
            if (next.rank == rank && next.time > after) {
                return Optional.of(next);
            }
            work = next.rank < rank ? sum(work, next.work) : work;
        }
    }

    /** Returns when an agent has done some work at the latest, or some time past the limit if that is later. */
    long finishOf(int rank, long own, long limit) {
        long work = own;
        long finish = overheads.windowFor(work);
        for (int index = 0; finish <= limit && arrival(index).time < finish; index++) {
            if (arrivals.get(index).rank < rank) {
                work = sum(work, arrivals.get(index).work);
                finish = overheads.windowFor(work);
            }
        }
        return finish;
    }

    private static long sum(long work, long more) {
        return Math.min(work + more, 4 * Limits.ANALYSED_DATE);
    }

    /** Returns for each more urgent agent the path that has started the most work before a time, or null for none. */
    List<Demand.Trail> pathsAbove(int rank, long time) {
        Demand.Trail[] paths = new Demand.Trail[rank];
        for (Arrival each : arrivals) {
            if (each.time < time && each.rank < rank) {
                paths[each.rank] = each.busiest;
            }
        }
        return Arrays.asList(paths);
    }
}
