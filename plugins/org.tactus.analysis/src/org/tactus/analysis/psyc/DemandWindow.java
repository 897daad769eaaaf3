package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import org.tactus.core.system.Overheads;

/**
 * The processor demand test for one start of a window. Earliest-deadline scheduling meets every constraint exactly when
 * no window holds more work than time. Agents choose their branches independently, so their worst cases add up.
 */
final class DemandWindow {
    private final List<Demand> agents;
    private final Overheads overheads;
    private final AnalysisBudget budget;
    private final Map<Long, List<Demand.Outlook>> outlooks = new LinkedHashMap<>();

    DemandWindow(List<Demand> agents, Overheads overheads, AnalysisBudget budget) {
        this.overheads = overheads;
        this.agents = agents;
        this.budget = budget;
    }

    /**
     * Returns the first length, up to {@code longest}, at which the window holds more work than time. The search may
     * skip a length at which a shorter window with the same end is overloaded too.
     *
     * @param stride the time after which the clocks are in the same phases again
     */
    OptionalLong firstOverload(long longest, long stride) {
        long held = 0;
        long nextLook = 0;
        for (long time = nextEvent(); time <= longest; time = nextEvent()) {
            budget.spend(agents.size());
            for (Demand agent : agents) {
                agent.takeDue(time);
            }
            long left = time - overheads.instantsIn(time);
            long due = sum(agent -> Demand.Trail.totalOf(agent.heaviest));
            // An instant that begins just before the end does not take all its time from this window.
            if (due > left && overheads.windowFor(due) > time) {
                return OptionalLong.of(time);
            }
            // Once there has been time for all the work that has started, the rest is a separate window.
            if (time > 0 && sum(agent -> agent.started) <= left || time >= nextLook && isNoWorseThanEarlier(time)) {
                break;
            }
            nextLook = (time / stride + 1) * stride;
            for (Demand agent : agents) {
                int count = agent.takeStarts(time);
                budget.spend(count);
                held += count;
            }
            budget.hold(held);
            budget.date(BigInteger.valueOf(time));
        }
        return OptionalLong.empty();
    }

    private long nextEvent() {
        long next = Long.MAX_VALUE;
        for (Demand agent : agents) {
            next = Math.min(next, agent.nextEvent());
        }
        return next;
    }

    private long sum(ToLongFunction<Demand> work) {
        long sum = 0;
        for (Demand agent : agents) {
            sum = Math.min(sum + work.applyAsLong(agent), Long.MAX_VALUE / 2);
        }
        return sum;
    }

    /**
     * Returns whether the outlook is no worse than an earlier outlook. This ends the search on a core that is never
     * idle.
     */
    private boolean isNoWorseThanEarlier(long time) {
        List<Demand.Outlook> now =
                agents.stream().map(agent -> agent.outlookAt(time)).toList();
        for (Map.Entry<Long, List<Demand.Outlook>> earlier : outlooks.entrySet()) {
            long slack = time - earlier.getKey() - overheads.instantsIn(time - earlier.getKey());
            for (int i = 0; i < now.size() && slack >= 0; i++) {
                budget.spend(now.get(i).totals().size());
                slack -= now.get(i).excessOver(earlier.getValue().get(i));
            }
            if (slack >= 0) {
                return true;
            }
        }
        outlooks.put(time, now);
        return false;
    }
}
