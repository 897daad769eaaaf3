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

/** The one way from a checked program to what a diagram shows. */
public final class Graphs {
    private Graphs() {}

    /**
     * The root holds all that is drawn. Throws a diagnostic for what is too large.
     *
     * @param checked without errors
     * @param agent the only one to draw, in the kinds that draw each apart; null for all
     */
    public static Vertex of(Kind kind, CheckResult checked, String agent) {
        CheckedProgram program = checked.program().orElseThrow();
        Vertex root = Vertex.root();
        Predicate<String> wanted = name -> agent == null || agent.equals(name);
        Supplier<List<Agent>> agents = () -> ((Application) program)
                .agents().stream().filter(task -> wanted.test(task.name())).toList();
        switch (kind) {
            case SYSTEM -> SystemGraph.draw((SystemModel) program, root);
            case AUTOMATA -> ArgosGraph.draw(checked.view().orElseThrow().places(), root);
            case DATAFLOW -> ApplicationGraphs.dataflow((Application) program, root);
            case CLOCKS -> ApplicationGraphs.clocks((Application) program, root);
            case BODIES -> agents.get().forEach(task -> AgentGraphs.bodies(task, root));
            case AGENT -> agents.get().forEach(task -> AgentGraphs.unfolded(task, root));
            case MEALY -> MachineGraphs.mealy((Reactor) program, root);
            case TIMED -> MachineGraphs.timed(UppaalBackEnd.networkOf(program, false), wanted, root);
            default -> throw new IllegalArgumentException("a " + kind + " is no graph");
        }
        return root;
    }
}
