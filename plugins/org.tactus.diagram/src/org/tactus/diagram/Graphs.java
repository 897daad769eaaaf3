package org.tactus.diagram;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.tactus.codegen.uppaal.UppaalBackEnd;
import org.tactus.compiler.CheckResult;
import org.tactus.core.program.Application;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.Reactor;
import org.tactus.core.program.SystemModel;
import org.tactus.core.psyc.Agent;
import org.tactus.diagram.graph.AgentGraphs;
import org.tactus.diagram.graph.ApplicationGraphs;
import org.tactus.diagram.graph.ArgosGraph;
import org.tactus.diagram.graph.MachineGraphs;
import org.tactus.diagram.graph.SystemGraph;
import org.tactus.diagram.graph.Vertex;

/** The single entry point that turns a checked program into the graph of a diagram. */
public final class Graphs {
    private Graphs() {}

    /**
     * Returns the root vertex, which holds the whole graph. Throws a diagnostic if the graph is too large.
     *
     * @param checked a result without errors
     * @param agent the only agent to draw, in the kinds that draw each agent separately; null for all agents
     */
    public static Vertex of(Kind kind, CheckResult checked, String agent) {
        CheckedProgram program = checked.program().orElseThrow();
        Vertex root = Vertex.root();
        Predicate<String> wanted = name -> agent == null || agent.equals(name);
        Supplier<List<Agent>> agents = () -> ((Application) program)
                .agents().stream().filter(each -> wanted.test(each.name())).toList();
        switch (kind) {
            case SYSTEM -> SystemGraph.draw((SystemModel) program, root);
            case AUTOMATA -> ArgosGraph.draw(checked.view().orElseThrow().places(), root);
            case DATAFLOW -> ApplicationGraphs.dataflow((Application) program, root);
            case CLOCKS -> ApplicationGraphs.clocks((Application) program, root);
            case BODIES -> agents.get().forEach(each -> AgentGraphs.bodies(each, root));
            case AGENT -> agents.get().forEach(each -> AgentGraphs.unfolded(each, root));
            case MEALY -> MachineGraphs.mealy((Reactor) program, root);
            case TIMED -> MachineGraphs.timed(UppaalBackEnd.networkOf(program, false), wanted, root);
            default -> throw new IllegalArgumentException("a " + kind + " is no graph");
        }
        return root;
    }
}
