package org.tactus.analysis.psyc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Lists the ways in which a window of time can begin on a core. The agents of one source keep their phases, so they
 * begin the window at a common date. Sources tick independently, so any date of one can meet any date of another. A
 * further source asks for the most when it ticks as fast as it may.
 */
final class WindowStarts {
    /** How much the windows keep of the phases. Keeping less is quicker and still safe, but may refuse more. */
    enum Phases {
        OF_EACH_SOURCE,
        OF_THE_BUSIEST_SOURCE,
        NONE
    }

    interface Visitor {
        /**
         * Examines one window, and returns whether to go on.
         *
         * @param start the date in nanoseconds if all agents share it, and otherwise 0
         */
        boolean visit(long start, List<Demand> demands);
    }

    private final List<AgentWorkload> agents;
    private final AnalysisBudget budget;
    private final List<List<AgentWorkload>> phased;
    private final Map<AgentWorkload, Beginning> beginnings = new HashMap<>();

    /** The first starts of an agent from a date on. They stay the same until the date passes the earliest of them. */
    private static final class Beginning {
        final Collection<Actions.Upcoming> starts;
        final long foundAt;
        final long lastsFor;
        /** The ticks from the date at which the starts were found to the start of the window. */
        long passed;

        Beginning(Collection<Actions.Upcoming> starts, long foundAt) {
            this.starts = starts;
            this.foundAt = foundAt;
            lastsFor = starts.stream().mapToLong(Actions.Upcoming::ticks).min().orElseThrow();
        }
    }

    WindowStarts(List<AgentWorkload> agents, Phases phases, AnalysisBudget budget) {
        this.agents = agents;
        this.budget = budget;
        Map<Integer, List<AgentWorkload>> bySource = agents.stream()
                .collect(Collectors.groupingBy(
                        work -> work.load.agent().source().index(), TreeMap::new, Collectors.toList()));
        phased = bySource.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .limit(
                        switch (phases) {
                            case OF_EACH_SOURCE -> bySource.size();
                            case OF_THE_BUSIEST_SOURCE -> 1;
                            case NONE -> 0;
                        })
                .toList();
        agents.stream()
                .filter(work -> phased.stream().noneMatch(group -> group.contains(work)))
                .forEach(work -> beginnings.put(
                        work,
                        new Beginning(
                                work.positions().stream()
                                        .map(position -> new Actions.Upcoming(0, position))
                                        .toList(),
                                0)));
    }

    /** Visits the windows. On one source, they come in the order of their dates. */
    void forEach(Visitor visitor) {
        visitFrom(0, 0, visitor);
    }

    private boolean visitFrom(int source, long start, Visitor visitor) {
        if (source == phased.size()) {
            return visitor.visit(start, demands());
        }
        List<AgentWorkload> group = phased.get(source);
        CycleDetector cycles = AgentWorkload.cycleDetectorOf(group);
        for (long date = cycles.nextStart(0); !cycles.haveRepeatedBy(date); date = cycles.nextStart(date + 1)) {
            for (AgentWorkload work : group) {
                moveTo(date, work);
            }
            if (!visitFrom(
                    source + 1, group.size() == agents.size() ? group.get(0).time(date) : 0, visitor)) {
                return false;
            }
        }
        return true;
    }

    private void moveTo(long date, AgentWorkload work) {
        Beginning known = beginnings.get(work);
        if (known == null || date < known.foundAt || date - known.foundAt > known.lastsFor) {
            beginnings.put(work, new Beginning(work.actions.upcomingAt(date), date));
        } else {
            known.passed = date - known.foundAt;
        }
    }

    private List<Demand> demands() {
        budget.spend(agents.size());
        List<Demand> demands = new ArrayList<>(agents.size());
        for (AgentWorkload work : agents) {
            Demand demand = new Demand(work);
            Beginning beginning = beginnings.get(work);
            for (Actions.Upcoming start : beginning.starts) {
                demand.mayStart(work.time(start.ticks() - beginning.passed), start.position());
            }
            demands.add(demand);
        }
        return demands;
    }
}
