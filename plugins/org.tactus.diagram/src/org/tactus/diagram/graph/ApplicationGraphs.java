package org.tactus.diagram.graph;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.Types;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Derivation;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.time.Source;
import org.tactus.core.time.Ticks;

/** The pictures of a whole PsyC application. */
public final class ApplicationGraphs {
    private ApplicationGraphs() {}

    /** Draws the clock tree. Each clock follows its parent, and shows its absolute period and offset. */
    public static void clocks(Application application, Vertex root) {
        root.flowRight();
        Map<String, Vertex> boxes = new HashMap<>();
        for (Source source : application.sources()) {
            String length =
                    source.tickNanoseconds() == 0 ? "" : ", every " + PhysicalTime.format(source.tickNanoseconds());
            boxes.put(
                    source.name(),
                    root.add(VertexStyle.CLOCK, source.name(), source.place()).detail("source" + length));
        }
        for (Derivation each : application.derivations()) {
            Clock clock = each.clock();
            Vertex box = root.add(VertexStyle.CLOCK, clock.name(), each.place())
                    .detail("period " + Ticks.brief(clock.period(), clock.source()));
            boxes.put(
                    clock.name(),
                    clock.phase() == 0 ? box : box.detail("first tick " + Ticks.brief(clock.phase(), clock.source())));
        }
        for (Derivation each : application.derivations()) {
            String text = "\u00d7 " + each.factor() + (each.offset() == 0 ? "" : " + " + each.offset());
            root.connect(boxes.get(each.parent()), boxes.get(each.clock().name()), text, each.definition(), false);
        }
    }

    /** Draws which agents write and which agents read each temporal variable and stream. */
    public static void dataflow(Application application, Vertex root) {
        root.flowRight();
        Set<TemporalVariable> inputs = Collections.newSetFromMap(new IdentityHashMap<>());
        inputs.addAll(application.inputs());
        List<Vertex> variables = application.temporals().stream()
                .map(variable -> root.add(VertexStyle.VARIABLE, variable.name(), variable.place())
                        .detail((inputs.contains(variable) ? "input " : "") + Types.describe(variable.type()))
                        .detail("with " + variable.clock().name()))
                .toList();
        List<Vertex> streams = application.streams().stream()
                .map(stream -> root.add(VertexStyle.STREAM, stream.name(), stream.place())
                        .detail("stream of " + Types.describe(stream.type()))
                        .detail("capacity " + stream.capacity()))
                .toList();
        for (Agent agent : application.agents()) {
            Vertex box = root.add(VertexStyle.AGENT, agent.name(), agent.place());
            agent.behaviour().advances().stream()
                    .map(advance -> advance.deadline().clock().name())
                    .distinct()
                    .forEach(clock -> box.detail("on " + clock));
            agent.outputs()
                    .forEach(output -> root.connect(
                            box,
                            variables.get(output.variable().index()),
                            "",
                            output.copy().place(),
                            false));
            agent.inputs()
                    .forEach(input -> root.connect(
                            variables.get(input.variable().index()),
                            box,
                            "depth " + input.depth(),
                            input.samples().place(),
                            false));
            agent.pushes().forEach(stream -> root.connect(box, streams.get(stream.index()), "push", null, true));
            agent.pops().forEach(stream -> root.connect(streams.get(stream.index()), box, "pop", null, true));
        }
    }
}
