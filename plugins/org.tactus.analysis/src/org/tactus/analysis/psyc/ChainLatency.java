package org.tactus.analysis.psyc;

import java.util.List;
import java.util.stream.Stream;
import org.tactus.analysis.flow.DataFlows;
import org.tactus.analysis.flow.Link;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Chain;

/**
 * The latencies of a chain, from date 0 on and over every branch. Agents choose their branches independently, so each
 * link needs to know only the worst that the link before it can show at each date.
 */
public final class ChainLatency {
    /** With more routes than this, the routes are followed together, which is safe but may be less exact. */
    private static final int MOST_ROUTES = 32;

    final AnalysisBudget budget;

    private Latency reaction;
    private Latency age;
    private List<List<Link>> reactionLinks;

    /**
     * Analyses a chain. Throws a diagnostic when the timing takes too long to repeat.
     *
     * @throws IllegalArgumentException when no run stays in the chain's modes, with a message for the user
     */
    public ChainLatency(Chain chain, DataFlows flows, Place subject, Progress progress) {
        budget = new AnalysisBudget("following this chain until its timing repeats", subject, progress);
        List<List<Link>> stages = flows.linksOf(chain);
        reactionLinks = stages;
        int gap = stages.indexOf(List.of());
        if (gap >= 0) {
            Agent agent = chain.agents().get(gap);
            reaction = Latency.unconnected(agent.name()
                    + (agent.outputs().isEmpty() ? " uses nothing" : " passes on nothing")
                    + (gap == 0
                            ? " that it reads or computes"
                            : " that it gets from "
                                    + chain.agents().get(gap - 1).name()));
            age = reaction;
            return;
        }
        for (List<List<Link>> route : routesOf(stages)) {
            RouteRun run = new RouteRun(chain, route, budget);
            reaction = reaction == null ? run.reaction() : reaction.worse(run.reaction());
            age = age == null ? run.age() : age.worse(run.age());
        }
        if (!reaction.isBounded()
                && !reaction.isUnknown()
                && stages.stream().flatMap(List::stream).anyMatch(Link::branches)) {
            reaction = reactionByRuns(chain, flows.byPaths());
        }
        flows.horizonOf(chain).ifPresent(horizon -> {
            reaction.holdsUntil(horizon);
            age.holdsUntil(horizon);
        });
    }

    /** Looks for a bound that joining the runs has hidden. Returns the reaction as it is if there is none. */
    private Latency reactionByRuns(Chain chain, DataFlows flows) {
        try {
            List<List<Link>> stages = flows.linksOf(chain);
            AnalysisBudget share = budget.small();
            Latency worst = null;
            for (List<List<Link>> route : stages.contains(List.of()) ? List.<List<List<Link>>>of() : routesOf(stages)) {
                if (route.stream().anyMatch(stage -> stage.size() > 1)) {
                    return reaction.unconfirmed();
                }
                Latency own = new ReactionSearch(
                                chain, route.stream().map(stage -> stage.get(0)).toList(), share)
                        .worst();
                if (own == null) {
                    return reaction;
                }
                worst = worst == null ? own : worst.worse(own);
            }
            if (worst == null) {
                return reaction;
            }
            flows.horizonOf(chain).ifPresent(worst::holdsUntil);
            reactionLinks = stages;
            return worst;
        } catch (DiagnosticException e) {
            return reaction.unconfirmed();
        }
    }

    private static List<List<List<Link>>> routesOf(List<List<Link>> stages) {
        List<List<Link>> routes = stages.get(0).stream().map(List::of).toList();
        for (List<Link> stage : stages.subList(1, stages.size())) {
            routes = routes.stream()
                    .flatMap(route -> stage.stream()
                            .filter(link -> DataFlows.feeds(route.get(route.size() - 1), link))
                            .map(link -> followedBy(route, link)))
                    .toList();
            if (routes.size() > MOST_ROUTES) {
                return stages.get(stages.size() - 1).stream()
                        .map(end -> followedBy(stages.subList(0, stages.size() - 1), List.of(end)))
                        .toList();
            }
        }
        return routes.stream()
                .map(route -> route.stream().map(List::of).toList())
                .toList();
    }

    private static <T> List<T> followedBy(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /** Returns the longest time from any date until the end of the chain first shows an input that is later. */
    public Latency maxReaction() {
        return reaction;
    }

    /** Returns the links of each agent from which the reaction time follows. */
    public List<List<Link>> reactionLinks() {
        return reactionLinks;
    }

    /** Returns the longest time from an input until the end of the chain last shows it as its newest. */
    public Latency maxAge() {
        return age;
    }
}
