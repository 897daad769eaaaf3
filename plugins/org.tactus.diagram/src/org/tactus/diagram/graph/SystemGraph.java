package org.tactus.diagram.graph;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.psyc.StreamChannel;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.SystemModel;
import org.tactus.core.time.PhysicalTime;

/** What runs where in a system. */
public final class SystemGraph {
    private SystemGraph() {}

    public static void draw(SystemModel system, Vertex root) {
        Vertex frame = root.add(Look.FRAME, "system " + system.place().text(), system.place());
        frame.flowRight();
        Deployment deployment = system.deployment();
        if (deployment != null && deployment.cores().isEmpty()) {
            ApplicationGraphs.dataflow(deployment.application(), frame);
        } else if (deployment != null) {
            drawCores(deployment, frame);
        }
    }

    /** An arrow names the variables that cross from one core to another. */
    private static void drawCores(Deployment deployment, Vertex frame) {
        List<Deployment.Core> cores = deployment.cores();
        List<Vertex> boxes = cores.stream().map(core -> drawCore(core, frame)).toList();
        for (int from = 0; from < cores.size(); from++) {
            for (int to = 0; to < cores.size(); to++) {
                List<String> shared = from == to ? List.of() : flow(cores.get(from), cores.get(to));
                if (!shared.isEmpty()) {
                    frame.connect(boxes.get(from), boxes.get(to), String.join("\n", shared), null, false);
                }
            }
        }
    }

    private static List<String> flow(Deployment.Core from, Deployment.Core to) {
        Set<String> read = to.loads().stream()
                .flatMap(load -> Stream.concat(
                        load.agent().inputs().stream()
                                .map(input -> input.variable().name()),
                        load.agent().pops().stream().map(StreamChannel::name)))
                .collect(Collectors.toSet());
        return from.loads().stream()
                .flatMap(load -> Stream.concat(
                        load.agent().outputs().stream()
                                .map(output -> output.variable().name()),
                        load.agent().pushes().stream().map(StreamChannel::name)))
                .filter(read::contains)
                .distinct()
                .toList();
    }

    private static Vertex drawCore(Deployment.Core core, Vertex frame) {
        String name =
                core.name().equals(core.node()) ? "node " + core.name() : "core " + core.name() + " of " + core.node();
        Vertex box = frame.add(Look.SCOPE, name, core.place());
        box.flowRight();
        for (Deployment.Load load : core.loads()) {
            Vertex agent = box.add(Look.AGENT, load.agent().name(), load.place());
            load.agent().behaviour().advances().stream()
                    .filter(advance -> load.budgets().containsKey(advance.number()))
                    .map(advance -> (advance.label() == null ? "budget" : advance.label()) + " "
                            + PhysicalTime.decimal(load.budgetOf(advance)))
                    .distinct()
                    .forEach(agent::detail);
        }
        return box;
    }
}
