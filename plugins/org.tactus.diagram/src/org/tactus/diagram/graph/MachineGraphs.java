package org.tactus.diagram.graph;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tactus.analysis.argos.Flattening;
import org.tactus.codegen.uppaal.Captions;
import org.tactus.core.argos.Mealy;
import org.tactus.core.argos.MealyText;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.program.Reactor;
import org.tactus.core.timed.Network;

/** Draws the automata that are derived from a program, and that the user cannot edit. */
public final class MachineGraphs {
    private MachineGraphs() {}

    /** Draws the minimal Mealy machine. As in Argos, a self-loop that emits nothing is left out. */
    public static void mealy(Reactor reactor, Vertex root) {
        Mealy mealy = Flattening.minimal(reactor, Limits.DIAGRAM_ELEMENTS);
        Vertex frame = root.add(VertexStyle.FRAME, "minimal Mealy machine of " + reactor.program(), reactor.place());
        List<Vertex> states = IntStream.range(0, mealy.states().size())
                .mapToObj(state -> frame.add(VertexStyle.STATE, "S" + state, null))
                .toList();
        frame.startAt(states.get(0), "");
        for (int state = 0; state < states.size(); state++) {
            for (Mealy.Edge edge : mealy.states().get(state)) {
                if (edge.target() != state || !edge.outputs().isEmpty()) {
                    String label = MealyText.label(edge, reactor.circuit()).replaceFirst("^ (on )?", "");
                    frame.connect(states.get(state), states.get(edge.target()), label, null, false);
                }
            }
        }
    }

    /** Draws the wanted timed automata, with the same labels as in the UPPAAL file. */
    public static void timed(Network network, Predicate<String> wanted, Vertex root) {
        if (network.automata().isEmpty()) {
            root.add(VertexStyle.FRAME, "no timed automata", null)
                    .detail("They are made for agents, actors and Argos programs.");
        }
        Captions captions = new Captions(network);
        for (Network.Automaton automaton : network.automata()) {
            if (!wanted.test(automaton.name().wanted())) {
                continue;
            }
            Vertex frame = root.add(VertexStyle.FRAME, captions.of(automaton), null);
            Map<Network.Location, Vertex> boxes = new IdentityHashMap<>();
            for (Network.Location location : automaton.locations()) {
                List<String> lines = captions.of(location);
                Vertex box =
                        frame.add(location.committed() ? VertexStyle.INSTANT : VertexStyle.STATE, lines.get(0), null);
                lines.stream().skip(1).forEach(box::detail);
                boxes.put(location, location.committed() ? box.detail("committed") : box);
            }
            frame.startAt(boxes.get(automaton.locations().get(0)), "");
            automaton
                    .edges()
                    .forEach(edge -> frame.connect(
                            boxes.get(edge.from()),
                            boxes.get(edge.to()),
                            String.join("\n", captions.of(edge)),
                            null,
                            false));
        }
    }
}
