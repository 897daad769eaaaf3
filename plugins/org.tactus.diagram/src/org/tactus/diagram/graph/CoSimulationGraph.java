package org.tactus.diagram.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.ConnectionPoint;
import org.tactus.core.plant.ControlThread;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.time.PhysicalTime;

/** Draws the plants with their controllers and faults, and each bond graph with its causality. */
final class CoSimulationGraph {
    private final CoSimulationModel coSimulation;
    private final Vertex frame;
    private final Flows flows;
    private final Map<String, Vertex> boxes = new HashMap<>();

    private CoSimulationGraph(CoSimulationModel coSimulation, Vertex frame) {
        this.coSimulation = coSimulation;
        this.frame = frame;
        flows = new Flows(frame);
    }

    static void draw(CoSimulationModel coSimulation, Vertex root, Place place) {
        CoSimulationGraph graph =
                new CoSimulationGraph(coSimulation, root.add(VertexStyle.FRAME, "plants and connections", place));
        graph.frame.flowRight();
        coSimulation.dynamics().plants().forEach(graph::drawPlant);
        coSimulation
                .programs()
                .forEach(program -> graph.boxes.put(
                        program.name(),
                        graph.frame
                                .add(VertexStyle.AGENT, program.name(), program.place())
                                .detail("program " + program.program().program())));
        coSimulation.threads().forEach(graph::drawThread);
        coSimulation.links().forEach(graph::drawLink);
        for (CoSimulationModel.Disturbance fault : coSimulation.faults()) {
            ConnectionPoint target = fault.target().kind() == ConnectionPoint.Kind.LINK
                    ? coSimulation.links().get(fault.target().index()).sink()
                    : fault.target();
            graph.flows.add(
                    graph.frame
                            .add(VertexStyle.INSTANT, fault.name(), fault.place())
                            .detail(fault.kind().name().toLowerCase(Locale.ROOT)),
                    graph.boxOf(target),
                    fault.target().name());
        }
        graph.flows.draw();
        coSimulation.dynamics().plants().stream()
                .filter(plant -> !plant.parts().isEmpty())
                .forEach(plant -> drawBonds(plant, root));
    }

    private void drawPlant(Dynamics.Sketch plant) {
        Vertex box = frame.add(VertexStyle.VARIABLE, "plant " + plant.name(), plant.place());
        coSimulation.dynamics().declared().stream()
                .filter(variable -> variable.name().startsWith(plant.name() + "."))
                .forEach(variable -> box.detail(
                        variable.kind().name().toLowerCase(Locale.ROOT) + " "
                                + variable.place().text(),
                        variable.place()));
        boxes.put(plant.name(), box);
    }

    /** Returns the box of a connection point's owner. A signal or a temporal variable gets a separate box. */
    private Vertex boxOf(ConnectionPoint point) {
        String name = point.kind() == ConnectionPoint.Kind.CROSSING
                ? coSimulation.watches().get(point.index()).variable().name()
                : point.name();
        return boxes.computeIfAbsent(name.replaceFirst("\\..*", ""), key -> frame.add(VertexStyle.STREAM, key, null)
                .detail(
                        point.kind() == ConnectionPoint.Kind.SIGNAL
                                ? "signal"
                                : point.kind() == ConnectionPoint.Kind.SENSOR ? "sensor" : "temporal"));
    }

    private void drawThread(ControlThread thread) {
        Vertex box = frame.add(VertexStyle.AGENT, thread.name(), thread.place())
                .detail("thread on " + thread.node().name());
        boxes.put(thread.name(), box);
        if (thread.crossing() == null) {
            box.detail(
                    thread.period() > 0
                            ? "every " + PhysicalTime.decimal(thread.period())
                            : "at " + PhysicalTime.decimal(thread.start()));
        } else {
            flows.add(
                    boxOf(thread.crossing().variable().point()),
                    box,
                    thread.crossing().toString());
        }
        for (ControlThread.Instruction instruction : thread.code()) {
            instruction
                    .reads()
                    .forEach(variable -> flows.add(
                            boxOf(variable.point()), box, variable.place().text()));
            if (instruction.operation() == ControlThread.Operation.WRITE) {
                Dynamics.Signal actuator = coSimulation.dynamics().variables().get((int) instruction.operand());
                flows.add(box, boxOf(actuator.point()), actuator.place().text());
            }
        }
    }

    private void drawLink(CoSimulationModel.Link link) {
        flows.add(
                boxOf(link.source()),
                boxOf(link.sink()),
                link.source().name() + " -> " + link.sink().name().replaceFirst(".*\\.", ""));
    }

    /** Draws a bond graph. Each arrow follows the power, and says whether effort or flow is sent in that direction. */
    private static void drawBonds(Dynamics.Sketch plant, Vertex root) {
        Vertex graph = root.add(VertexStyle.FRAME, "bond graph of " + plant.name(), plant.place());
        graph.flowRight();
        List<Vertex> parts = plant.parts().stream()
                .map(part -> graph.add(
                        part.kind().matches("[JX]\\d") ? VertexStyle.STATE : VertexStyle.CLOCK,
                        part.kind() + ": " + part.name(),
                        part.place()))
                .toList();
        plant.bonds()
                .forEach(bond -> graph.connect(
                        parts.get(bond.from()),
                        parts.get(bond.to()),
                        bond.sendsEffort() ? "effort" : "flow",
                        null,
                        false));
    }
}
