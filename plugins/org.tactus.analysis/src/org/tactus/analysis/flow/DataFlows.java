package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Chain;

/** The flow of data through the agents of an application. Each agent is summarised once, when a chain first needs it. */
public final class DataFlows {
    /** The steps that following one agent's code may take. */
    private static final int MOST_STEPS = Limits.ANALYSIS_STEPS / 5;

    private final Application application;
    private final HostReach reach;
    private final Map<Agent, Summary> summaries = new IdentityHashMap<>();
    private final Map<Agent, DiagnosticException> failures = new IdentityHashMap<>();
    private final boolean keepsPathsApart;
    private DataFlows byPaths;
    private long spent;

    public DataFlows(Application application) {
        this(application, new HostReach(application), false);
    }

    private DataFlows(Application application, HostReach reach, boolean keepsPathsApart) {
        this.application = application;
        this.reach = reach;
        this.keepsPathsApart = keepsPathsApart;
    }

    /** Returns flows whose links have a step for each path through an action, as long as the paths are few. */
    public DataFlows byPaths() {
        if (byPaths == null) {
            byPaths = new DataFlows(application, reach, true);
        }
        return byPaths;
    }

    /**
     * Returns for each agent of a chain the links that it contributes. A route takes one link of each agent, whose input
     * is the output of the link before. The latencies of the chain are the worst of its routes. A chain of variables has
     * one route. Between agents, only the links through which a stamp can flow count, so an agent may have none.
     *
     * @throws DiagnosticException if the code takes too long to follow
     * @throws IllegalArgumentException if no run stays in the modes, with a message for the user
     */
    public List<List<Link>> linksOf(Chain chain) {
        List<List<Link>> stages = new ArrayList<>();
        for (int i = 0; i < chain.agents().size(); i++) {
            Agent agent = chain.agents().get(i);
            Summary summary = summaryOf(agent);
            List<Chain.Mode> modes =
                    chain.modes().stream().filter(mode -> mode.agent() == agent).toList();
            List<List<Summary.Action>> actions = ModeFilter.apply(summary, modes);
            if (actions.get(0).isEmpty()) {
                throw new IllegalArgumentException(
                        modes.isEmpty()
                                ? "every run of " + agent.name() + " comes to an action that never ends"
                                : "no run of " + agent.name() + " stays in " + Chain.Mode.listed(modes));
            }
            spent = 0;
            stages.add(new Stage(chain, i, summary, actions).links(i == 0 ? List.of() : stages.get(i - 1)));
        }
        for (int i = stages.size() - 2; i >= 0; i--) {
            List<Link> later = stages.get(i + 1);
            if (!later.isEmpty()) {
                stages.set(
                        i,
                        stages.get(i).stream()
                                .filter(link -> later.stream().anyMatch(next -> feeds(link, next)))
                                .toList());
            }
        }
        return stages;
    }

    /** Returns the date from which the links of a chain may be wrong because a counter has wrapped, if there is one. */
    public Optional<Horizon> horizonOf(Chain chain) {
        return chain.agents().stream()
                .flatMap(agent -> Horizon.of(summaryOf(agent)).stream())
                .min(Comparator.comparing(Horizon::ticks));
    }

    /** Returns whether the output of one link is the input of another. */
    public static boolean feeds(Link writer, Link reader) {
        return writer.output().variable().index() == reader.input().variable().index();
    }

    private Summary summaryOf(Agent agent) {
        if (failures.containsKey(agent)) {
            throw failures.get(agent);
        }
        spent = 0;
        try {
            return summaries.computeIfAbsent(
                    agent,
                    key -> new Summary(application, agent, reach, keepsPathsApart, steps -> {
                        spent += steps;
                        if (spent > MOST_STEPS) {
                            throw Problem.LIMIT
                                    .at(agent.place(), "following the data through this agent", MOST_STEPS + " steps")
                                    .toException();
                        }
                    }));
        } catch (DiagnosticException e) {
            failures.put(agent, e);
            throw e;
        }
    }

    /** Chooses the inputs and the outputs of one agent that count in a chain. */
    private record Stage(Chain chain, int index, Summary summary, List<List<Summary.Action>> actions) {
        List<Link> links(List<Link> before) {
            Agent agent = summary.agent;
            if (chain.isOfVariables()) {
                Agent.Output output =
                        Chain.outputOf(agent, chain.variables().get(index + 1)).orElseThrow();
                Agent.Input input =
                        Chain.inputOf(agent, chain.variables().get(index)).orElseThrow();
                return List.of(builder(input, slotsOf(output)).build(output));
            }
            boolean isLast = index == chain.agents().size() - 1;
            List<Agent.Input> inputs = agent.inputs().stream()
                    .filter(input -> index == 0
                            || before.stream()
                                    .anyMatch(link -> link.output().variable().index()
                                            == input.variable().index()))
                    .toList();
            // A way that only the memory of unreadable C could offer counts when there is no other.
            List<Link> links = new ArrayList<>();
            for (int pass = 0; pass < 2 && links.isEmpty(); pass++) {
                Predicate<Region.Slot> passes = pass == 0 ? slot -> !slot.equals(summary.memory.outside) : slot -> true;
                for (Agent.Output output : agent.outputs()) {
                    if (isLast
                            || Chain.inputOf(chain.agents().get(index + 1), output.variable())
                                    .isPresent()) {
                        links.addAll(linksTo(output, slotsOf(output), inputs, passes));
                    }
                }
                if (agent.outputs().isEmpty()) {
                    links.addAll(linksTo(null, List.of(summary.memory.read), inputs, passes));
                    links.addAll(linksTo(null, List.of(summary.memory.handed), inputs, passes));
                }
            }
            return links;
        }

        private List<Link> linksTo(
                Agent.Output output, List<Region.Slot> ends, List<Agent.Input> inputs, Predicate<Region.Slot> passes) {
            Predicate<Region.Slot> isHost =
                    slot -> slot.region().kind == Region.Kind.STATIC || slot.equals(summary.memory.outside);
            List<Link> links = new ArrayList<>();
            for (Agent.Input input : inputs) {
                LinkBuilder builder = builder(input, ends);
                // What comes back through the state of the C code is the chain's effect on the plant, and not its
                // input.
                if (builder.flowsThrough(index == 0 && comesBack(input) ? isHost.negate() : passes)) {
                    links.add(builder.build(output));
                }
            }
            if (index == 0 && links.isEmpty()) {
                LinkBuilder builder = builder(null, ends);
                if ((inputs.stream().allMatch(this::comesBack) || builder.dependsOn(isHost))
                        && builder.flowsThrough(passes)) {
                    links.add(builder.build(output));
                }
            }
            return links;
        }

        private boolean comesBack(Agent.Input input) {
            return chain.agents().stream()
                    .anyMatch(agent -> Chain.outputOf(agent, input.variable()).isPresent());
        }

        private List<Region.Slot> slotsOf(Agent.Output output) {
            return summary.regionOf(output.copy()).slots();
        }

        private LinkBuilder builder(Agent.Input input, List<Region.Slot> ends) {
            return new LinkBuilder(summary, actions, input, ends);
        }
    }
}
