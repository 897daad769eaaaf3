package org.tactus.diagram.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.plant.Routine;
import org.tactus.core.plant.Spot;
import org.tactus.core.plant.World;
import org.tactus.core.time.PhysicalTime;

/** The plants with their controllers and faults, and each bond graph with its causality. */
final class WorldGraph {
    private final World world;
    private final Vertex frame;
    private final Flows flows;
    private final Map<String, Vertex> boxes = new HashMap<>();

    private WorldGraph(World world, Vertex frame) {
        this.world = world;
        this.frame = frame;
        flows = new Flows(frame);
    }

    static void draw(World world, Vertex root, Place place) {
        WorldGraph graph = new WorldGraph(world, root.add(Look.FRAME, "plants and connections", place));
        graph.frame.flowRight();
        world.dynamics().plants().forEach(graph::drawPlant);
        world.programs()
                .forEach(program -> graph.boxes.put(
                        program.name(),
                        graph.frame
                                .add(Look.AGENT, program.name(), program.place())
                                .detail("program " + program.program().program())));
        world.routines().forEach(graph::drawThread);
        world.links().forEach(graph::drawLink);
        for (World.Disturbance fault : world.faults()) {
            Spot target = fault.target().kind() == Spot.Kind.LINK
                    ? world.links().get(fault.target().index()).sink()
                    : fault.target();
            graph.flows.add(
                    graph.frame
                            .add(Look.INSTANT, fault.name(), fault.place())
                            .detail(fault.mishap().name().toLowerCase(Locale.ROOT)),
                    graph.boxOf(target),
                    fault.target().name());
        }
        graph.flows.draw();
        world.dynamics().plants().stream()
                .filter(plant -> !plant.parts().isEmpty())
                .forEach(plant -> drawBonds(plant, root));
    }

    private void drawPlant(Dynamics.Sketch plant) {
        Vertex box = frame.add(Look.VARIABLE, "plant " + plant.name(), plant.place());
        world.dynamics().declared().stream()
                .filter(variable -> variable.name().startsWith(plant.name() + "."))
                .forEach(variable -> box.detail(
                        variable.kind().name().toLowerCase(Locale.ROOT) + " "
                                + variable.place().text(),
                        variable.place()));
        boxes.put(plant.name(), box);
    }

    /** That of its owner. A signal or a temporal variable gets one of its own. */
    private Vertex boxOf(Spot spot) {
        String name = spot.kind() == Spot.Kind.CROSSING
                ? world.watches().get(spot.index()).variable().name()
                : spot.name();
        return boxes.computeIfAbsent(name.replaceFirst("\\..*", ""), key -> frame.add(Look.STREAM, key, null)
                .detail(
                        spot.kind() == Spot.Kind.SIGNAL
                                ? "signal"
                                : spot.kind() == Spot.Kind.SENSOR ? "sensor" : "temporal"));
    }

    private void drawThread(Routine routine) {
        Vertex box = frame.add(Look.AGENT, routine.name(), routine.place())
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
        for (Routine.Instruction instruction : routine.code()) {
            instruction
                    .reads()
                    .forEach(variable -> flows.add(
                            boxOf(variable.spot()), box, variable.place().text()));
            if (instruction.operation() == Routine.Operation.WRITE) {
                Dynamics.Signal actuator = world.dynamics().variables().get((int) instruction.operand());
                flows.add(box, boxOf(actuator.spot()), actuator.place().text());
            }
        }
    }

    private void drawLink(World.Link link) {
        flows.add(
                boxOf(link.source()),
                boxOf(link.sink()),
                link.source().name() + " -> " + link.sink().name().replaceFirst(".*\\.", ""));
    }

    /** An arrow points the way of the power, and says what it carries that way. */
    private static void drawBonds(Dynamics.Sketch plant, Vertex root) {
        Vertex graph = root.add(Look.FRAME, "bond graph of " + plant.name(), plant.place());
        graph.flowRight();
        List<Vertex> parts = plant.parts().stream()
                .map(part -> graph.add(
                        part.kind().matches("[JX]\\d") ? Look.STATE : Look.CLOCK,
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
