package org.tactus.system.lowering;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Chain;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.system.Requirement;
import org.tactus.system.model.AgentName;
import org.tactus.system.model.LatencyBound;
import org.tactus.system.model.TsysPackage;

/** Lowers a bound on a chain of agents or of temporal variables. */
final class ChainLowering {
    private final Lowering lowering;
    private final AgentLookup lookup;
    private final Application application;
    private final Set<String> agents = new HashSet<>();
    private final Map<String, TemporalVariable> variables = new LinkedHashMap<>();

    /** The application is null if the system imports none. */
    ChainLowering(Lowering lowering, AgentLookup lookup, Application application) {
        this.lowering = lowering;
        this.lookup = lookup;
        this.application = application;
        if (application != null) {
            application.agents().forEach(agent -> agents.add(agent.name()));
            application.temporals().forEach(variable -> variables.put(variable.name(), variable));
        }
    }

    Optional<Requirement> lower(LatencyBound bound) {
        List<String> names = bound.getChain().stream().map(AgentName::getAgent).toList();
        boolean ofVariables = Chain.namesVariables(names, agents::contains, variables::containsKey);
        List<Agent> chain = ofVariables ? List.of() : found(bound.getChain(), lookup::agent);
        List<TemporalVariable> through = ofVariables ? found(bound.getChain(), this::variable) : List.of();
        List<Chain.Mode> modes = found(bound.getModes(), this::mode);
        long time = lowering.time(bound.getBound());
        if (chain.size() + through.size() < names.size()
                || modes.size() < bound.getModes().size()) {
            return Optional.empty();
        }
        Place place = lowering.places.of(bound);
        Chain path;
        try {
            path = ofVariables ? Chain.ofVariables(application, through, modes) : Chain.ofAgents(chain, modes);
        } catch (IllegalArgumentException e) {
            lowering.diagnostics.report(Problem.REQUIREMENT_INVALID, place, "this is no chain: " + e.getMessage());
            return Optional.empty();
        }
        if (path.source().index() > 0) {
            lowering.diagnostics.report(
                    Problem.REQUIREMENT_INVALID,
                    place,
                    "source '" + path.source().name()
                            + "' may tick as seldom as it likes, so no time bounds a chain on it");
            return Optional.empty();
        }
        return Optional.of(new Requirement.Latency(bound.isAge(), path, time, place));
    }

    private static <T> List<T> found(List<AgentName> names, Function<AgentName, Optional<T>> find) {
        return names.stream().flatMap(name -> find.apply(name).stream()).toList();
    }

    private Optional<TemporalVariable> variable(AgentName name) {
        TemporalVariable variable = variables.get(name.getAgent());
        Place place = lowering.places.of(name);
        if (variable == null && agents.contains(name.getAgent())) {
            lowering.diagnostics.report(
                    Problem.REQUIREMENT_INVALID, place, "this is no chain: " + Chain.mixedIn(name.getAgent()));
        } else if (variable == null) {
            lowering.unknown("temporal variable", name.getAgent(), List.copyOf(variables.keySet()), place, "");
        }
        return Optional.ofNullable(variable);
    }

    private Optional<Chain.Mode> mode(AgentName name) {
        return lookup.agent(name).flatMap(agent -> {
            Optional<Chain.Mode> mode = Chain.Mode.of(agent, name.getLabel());
            if (mode.isEmpty()) {
                Place place = lowering.places.of(name, TsysPackage.Literals.AGENT_NAME__LABEL);
                lowering.unknown(
                        "body or label of " + agent.name(), name.getLabel(), Chain.Mode.namesIn(agent), place, "");
            }
            return mode;
        });
    }
}
