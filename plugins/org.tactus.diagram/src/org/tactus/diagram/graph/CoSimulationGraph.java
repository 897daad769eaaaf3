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

/** The plants with their controllers and faults, and each bond graph with its causality. */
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
        coSimulation.routines().forEach(graph::drawThread);
        coSimulation.links().forEach(graph::drawLink);
        for (CoSimulationModel.Disturbance fault : coSimulation.faults()) {
            ConnectionPoint target = fault.target().kind() == ConnectionPoint.Kind.LINK
                    ? coSimulation.links().get(fault.target().index()).sink()
                    : fault.target();
            graph.flows.add(
                    graph.frame
                            .add(VertexStyle.INSTANT, fault.name(), fault.place())
                            .detail(fault.mishap().name().toLowerCase(Locale.ROOT)),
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

    /** That of its owner. A signal or a temporal variable gets one of its own. */
    private Vertex boxOf(ConnectionPoint spot) {
        String name = spot.kind() == ConnectionPoint.Kind.CROSSING
                ? coSimulation.watches().get(spot.index()).variable().name()
                : spot.name();
        return boxes.computeIfAbsent(name.replaceFirst("\\..*", ""), key -> frame.add(VertexStyle.STREAM, key, null)
                .detail(
                        spot.kind() == ConnectionPoint.Kind.SIGNAL
                                ? "signal"
                                : spot.kind() == ConnectionPoint.Kind.SENSOR ? "sensor" : "temporal"));
    }

    private void drawThread(ControlThread routine) {
        Vertex box = frame.add(VertexStyle.AGENT, routine.name(), routine.place())
                .detail("thread on " + routine.node().name());
        boxes.put(routine.name(), box);
        if (routine.crossing() == null) {
            box.detail(
                    routine.period() > 0
                            ? "every " + PhysicalTime.decimal(routine.period())
                            : "at " + PhysicalTime.decimal(routine.start()));
        } else {
            flows.add(
                    boxOf(routine.crossing().variable().spot()),
                    box,
                    routine.crossing().toString());
        }
        for (ControlThread.Instruction instruction : routine.code()) {
            instruction
                    .reads()
                    .forEach(variable -> flows.add(
                            boxOf(variable.spot()), box, variable.place().text()));
            if (instruction.operation() == ControlThread.Operation.WRITE) {
                Dynamics.Signal actuator = coSimulation.dynamics().variables().get((int) instruction.operand());
                flows.add(box, boxOf(actuator.spot()), actuator.place().text());
            }
        }
    }

    private void drawLink(CoSimulationModel.Link link) {
        flows.add(
                boxOf(link.source()),
                boxOf(link.sink()),
                link.source().name() + " -> " + link.sink().name().replaceFirst(".*\\.", ""));
    }

    /** An arrow points the way of the power, and says what it carries that way. */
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
