package org.tactus.system.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.system.Requirement;
import org.tactus.system.model.AgentName;
import org.tactus.system.model.TsysPackage;

/** Finds the agents and the labelled actions that a system names, or reports why not. */
final class AgentLookup {
    private final Lowering lowering;
    private final Map<String, Agent> agents = new LinkedHashMap<>();

    AgentLookup(Lowering lowering, List<Agent> imported) {
        this.lowering = lowering;
        imported.forEach(agent -> agents.put(agent.name(), agent));
    }

    Optional<Agent> agent(AgentName name) {
        Place place = lowering.places.of(name, TsysPackage.Literals.AGENT_NAME__AGENT);
        Agent agent = agents.get(name.getAgent());
        if (agent == null) {
            lowering.unknown(
                    "agent",
                    name.getAgent(),
                    List.copyOf(agents.keySet()),
                    place,
                    "import its PsyC above the system, as in 'import \"control.psy\";'");
        } else if (agent.source().tickNanoseconds() == 0) {
            lowering.diagnostics.report(
                    Problem.TICK_UNKNOWN, place, agent.source().name());
        }
        return Optional.ofNullable(agent);
    }

    Optional<Requirement.Action> action(AgentName name) {
        return agent(name)
                .flatMap(agent -> labelled(
                        agent, name.getLabel(), lowering.places.of(name, TsysPackage.Literals.AGENT_NAME__LABEL)));
    }

    Optional<Requirement.Action> labelled(Agent agent, String label, Place place) {
        List<Stmt.Advance> advances = agent.behaviour().advances();
        Optional<Stmt.Advance> found = advances.stream()
                .filter(advance -> label.equals(advance.label()))
                .findFirst();
        if (found.isEmpty()) {
            lowering.unknown(
                    "action of " + agent.name(),
                    label,
                    advances.stream()
                            .map(Stmt.Advance::label)
                            .filter(Objects::nonNull)
                            .toList(),
                    place,
                    "label the advance that ends it, as in '@" + label + " advance 1;'");
        }
        return found.map(advance -> new Requirement.Action(agent, advance));
    }
}
