package org.tactus.diagram.graph;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.flow.Unfolding;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.Ticks;

/** The pictures of one PsyC agent. */
public final class AgentGraphs {
    /** The most actions that are drawn, because an unfolding can be as long as a hyperperiod. */
    private static final int ACTIONS_SHOWN = 60;

    private static final int ARROWS_SHOWN = 300;

    private AgentGraphs() {}

    /** Draws an agent's bodies with their advances, and the statements that lead from one body to another. */
    public static void bodies(Agent agent, Vertex root) {
        Vertex frame = root.add(VertexStyle.FRAME, "agent " + agent.name(), agent.place());
        List<Behaviour.Mode> modes = agent.behaviour().bodies();
        List<Vertex> boxes = modes.stream()
                .map(mode -> frame.add(VertexStyle.STATE, mode.name(), mode.place()))
                .toList();
        frame.startAt(boxes.get(agent.behaviour().startBody()), startOf(agent));
        for (int i = 0; i < modes.size(); i++) {
            Vertex box = boxes.get(i);
            modes.get(i).block().walk(statement -> {
                if (statement instanceof Stmt.Advance advance) {
                    box.detail(advance.describe(), advance.place());
                } else if (statement instanceof Stmt.Next next) {
                    frame.connect(box, boxes.get(next.body()), "next", next.place(), true);
                } else if (statement instanceof Stmt.Jump jump) {
                    frame.connect(box, boxes.get(jump.body()), "jump", jump.place(), false);
                }
            });
        }
    }

    /** Draws an agent's actions over source ticks, as {@code tactus unfold} lists them. */
    public static void unfolded(Agent agent, Vertex root) {
        Vertex frame = root.add(VertexStyle.FRAME, "agent " + agent.name(), agent.place());
        Unfolding unfolding = new Unfolding(agent);
        List<Unfolding.State> states = new ArrayList<>();
        List<Vertex> boxes = new ArrayList<>();
        for (int arrows = 0;
                states.size() < ACTIONS_SHOWN
                        && arrows < ARROWS_SHOWN
                        && unfolding.state(states.size()).isPresent(); ) {
            Unfolding.State state = unfolding.state(states.size()).orElseThrow();
            Vertex box = frame.add(VertexStyle.STATE, "action #" + state.number(), null)
                    .detail("constraint " + Ticks.brief(state.constraint(), agent.source()));
            state.releases()
                    .forEach(release -> box.detail(
                            "released to " + Ticks.brief(release.constraint(), agent.source()) + " at line "
                                    + release.place().line(),
                            release.place()));
            arrows += state.outcomes().size();
            states.add(state);
            boxes.add(box);
        }
        frame.startAt(boxes.get(0), startOf(agent));
        Vertex rest = unfolding.state(states.size()).isEmpty()
                ? null
                : frame.add(VertexStyle.INSTANT, "more actions", null).detail("at other positions of the clocks");
        for (Unfolding.State state : states) {
            for (Unfolding.Outcome outcome : state.outcomes()) {
                int next = outcome.next().number();
                String text = Ticks.brief(outcome.duration(), agent.source()) + "\n"
                        + outcome.advance().describe();
                frame.connect(
                        boxes.get(state.number()),
                        next < boxes.size() ? boxes.get(next) : rest,
                        text,
                        outcome.advance().place(),
                        false);
            }
        }
    }

    private static String startOf(Agent agent) {
        long start = agent.start().durationFrom(0);
        return start == 0 ? "" : "after " + Ticks.brief(start, agent.source());
    }
}
