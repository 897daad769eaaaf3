package org.tactus.run;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.tactus.compiler.SystemUnit;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;
import org.tactus.core.program.Application;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.psyc.Agent;

/**
 * Finds the program or agent that the user has named. A failure throws a {@link UsageException} that lists the choices.
 */
public final class Programs {
    private Programs() {}

    /**
     * Returns the one program that some paths name. If systems are preferred, a folder with one system means that
     * system.
     */
    public static Unit theOneAt(List<Path> paths, boolean prefersSystems) {
        List<Unit> all = Units.find(paths);
        List<Unit> wanted = all.stream()
                .filter(unit -> unit instanceof SystemUnit == prefersSystems)
                .toList();
        List<Unit> found = wanted.isEmpty() || paths.size() > 1 ? all : wanted;
        if (found.size() > 1) {
            String names = found.stream()
                    .map(each -> each.files().size() == 1 ? each.files().get(0) : each.folder())
                    .map(Path::toString)
                    .collect(Collectors.joining(", "));
            throw new UsageException("there are several programs here (" + names + "); name one");
        }
        return found.get(0);
    }

    public static Agent agentNamed(CheckedProgram program, String name) {
        List<Agent> agents = program.psycApplication().map(Application::agents).orElse(List.of());
        return agents.stream()
                .filter(agent -> agent.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("there is no agent '" + name + "'; the agents are "
                        + agents.stream().map(Agent::name).toList()));
    }
}
