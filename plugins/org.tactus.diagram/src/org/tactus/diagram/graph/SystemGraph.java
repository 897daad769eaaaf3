package org.tactus.diagram.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tactus.core.program.SystemModel;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.StreamChannel;
import org.tactus.core.system.Deployment;
import org.tactus.core.time.PhysicalTime;

/** Draws a system: what runs on which node, and which data passes between the parts. */
public final class SystemGraph {
    private SystemGraph() {}

    public static void draw(SystemModel system, Vertex root) {
        Supplier<Vertex> frame = () -> {
            Vertex box = root.add(VertexStyle.FRAME, "system " + system.place().text(), system.place());
            box.flowRight();
            return box;
        };
        if (system.coSimulation() != null) {
            CoSimulationGraph.draw(system.coSimulation(), root, system.place());
        }
        Deployment deployment = system.deployment();
        if (deployment != null && deployment.cores().isEmpty()) {
            ApplicationGraphs.dataflow(deployment.application(), frame.get());
        } else if (deployment != null) {
            drawCores(deployment, frame.get());
        }
        if (system.tasks() != null) {
            TaskGraph.draw(system.tasks(), frame.get(), root);
        } else if (root.children.isEmpty()) {
            frame.get();
        }
    }

    private static void drawCores(Deployment deployment, Vertex frame) {
        Flows flows = new Flows(frame);
        Map<String, Vertex> boxes = new HashMap<>();
        for (Deployment.Core core : deployment.cores()) {
            String name = core.name().equals(core.node())
                    ? "node " + core.name()
                    : "core " + core.name() + " of " + core.node();
            Vertex box = frame.add(VertexStyle.SCOPE, name, core.place());
            box.flowRight();
            core.loads().forEach(load -> boxes.put(load.agent().name(), flows.inside(box, drawAgent(load, box))));
        }
        Map<String, List<Vertex>> readers = new HashMap<>();
        for (Agent agent : deployment.application().agents()) {
            Stream.concat(
                            agent.inputs().stream()
                                    .map(input -> input.variable().name()),
                            agent.pops().stream().map(StreamChannel::name))
                    .forEach(name -> readers.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(boxes.get(agent.name())));
        }
        for (Agent agent : deployment.application().agents()) {
            Stream.concat(
                            agent.outputs().stream()
                                    .map(output -> output.variable().name()),
                            agent.pushes().stream().map(StreamChannel::name))
                    .forEach(name -> readers.getOrDefault(name, List.of())
                            .forEach(reader -> flows.add(boxes.get(agent.name()), reader, name)));
        }
        flows.draw();
    }

    private static Vertex drawAgent(Deployment.Load load, Vertex core) {
        Vertex agent = core.add(VertexStyle.AGENT, load.agent().name(), load.place());
        load.agent().behaviour().advances().stream()
                .filter(advance -> load.budgets().containsKey(advance.number()))
                .map(advance -> (advance.label() == null ? "budget" : advance.label()) + " "
                        + PhysicalTime.decimal(load.budgetOf(advance)))
                .distinct()
                .forEach(agent::detail);
        return agent;
    }
}
