package org.tactus.api.tests;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.tactus.api.generator.Generator;
import org.tactus.api.generator.GeneratorException;
import org.tactus.api.generator.GeneratorInput;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.PsycFile;

/** A generator as another plug-in would write it. It lists the agents, and some of their names make it misbehave. */
public final class AgentList implements Generator {
    @Override
    public String name() {
        return "agents";
    }

    @Override
    public boolean owns(String fileName) {
        return fileName.endsWith(".agents");
    }

    @Override
    public Map<String, String> generate(GeneratorInput input) throws GeneratorException {
        StringBuilder text = new StringBuilder();
        String file = input.programName() + ".agents";
        for (EObject model : input.models()) {
            if (!(model instanceof PsycFile psyc)) {
                throw new GeneratorException("it lists the agents of PsyC only", null);
            }
            for (Agent agent : agentsOf(psyc)) {
                text.append(agent.getName()).append('\n');
                switch (agent.getName()) {
                    case "Refused" -> throw new GeneratorException("this agent cannot be listed", agent);
                    case "Crashing" -> throw new IllegalStateException("a fault of the generator");
                    case "Doubtful" -> input.warn("this agent is doubtful", agent);
                    case "Escaping" -> file = "../" + file;
                    case "Stealing" -> file = "Makefile";
                    default -> {}
                }
            }
        }
        return Map.of(file, text.toString());
    }

    private static List<Agent> agentsOf(PsycFile file) {
        return file.getElements().stream()
                .filter(Agent.class::isInstance)
                .map(Agent.class::cast)
                .toList();
    }
}
