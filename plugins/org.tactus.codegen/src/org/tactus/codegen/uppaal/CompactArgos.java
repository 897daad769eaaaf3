package org.tactus.codegen.uppaal;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.argos.Circuit;
import org.tactus.core.program.Reactor;
import org.tactus.core.timed.AutomatonBuilder;
import org.tactus.core.timed.Network;
import org.tactus.core.timed.Network.Location;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.Term;

/**
 * An Argos program as timed automata, by Definition 5.4 of Bourke and Sowmya. Variables hold the states and the
 * latches, so the network is as large as the program. One location remains for each invariant.
 */
public final class CompactArgos {
    private final Circuit circuit;
    private final ArgosFrame frame;
    private final AutomatonBuilder controller;
    private final List<Name> latched;
    private final List<Name> pending;

    private CompactArgos(Reactor reactor) {
        circuit = reactor.circuit();
        frame = new ArgosFrame(reactor, "compact");
        controller = frame.controller;
        latched = circuit.inputs().stream()
                .map(input -> frame.network.flag("in_" + input, "latched"))
                .toList();
        pending = circuit.outputs().stream()
                .map(output -> frame.network.flag("out_" + output, "still to be emitted"))
                .toList();
    }

    /** Returns the network. Throws a diagnostic when a constant is too large. */
    public static Network of(Reactor reactor) {
        CompactArgos form = new CompactArgos(reactor);
        form.addController(new ReactionUpdates(reactor, form.frame.network, form.latched, form.pending));
        return form.frame.network.build();
    }

    private void addController(ReactionUpdates reaction) {
        Name c = frame.clock;
        Location startup =
                frame.eventDriven ? controller.location("Startup") : controller.location("Startup", c.op("<=", 0));
        Location urgent = frame.eventDriven ? controller.location("Urgent", c.op("<=", 0)) : startup;
        Location reacting = controller.committed("Reacting");
        Location next = controller.committed("Next");
        Location emitting = controller.location("Emitting", c.op("<=", frame.lag));
        Location waiting = controller.location("Waiting", c.op("<=", frame.period));

        latch(urgent, urgent);
        controller.edge(urgent, reacting).send(frame.react);
        latch(waiting, waiting, c.op(">", 0));
        controller
                .edge(waiting, reacting)
                .when(c.op("==", frame.period))
                .send(frame.react)
                .set(c, 0);
        reaction.addTo(controller.edge(reacting, next));
        controller.edge(next, emitting).when(count(pending).op(">", 0));
        latch(emitting, emitting, c.op(">", 0));
        for (int output = 0; output < pending.size(); output++) {
            Name flag = pending.get(output);
            controller
                    .edge(emitting, next)
                    .when(c.op("==", frame.lag), flag.op("==", 1))
                    .send(frame.outputs.get(output))
                    .set(flag, 0);
            frame.network.possibly(flag.op("==", 1), circuit.outputs().get(output) + " can be emitted.");
        }
        frame.network.always(
                controller.at(emitting).op("imply", c.op("<=", frame.lag)), "Outputs come no later than the lag.");
        AutomatonBuilder.EdgeBuilder toWaiting =
                controller.edge(next, waiting).when(count(pending).op("==", 0));
        if (frame.eventDriven) {
            Location quiet = controller.location("Quiet");
            toWaiting.when(count(latched).op(">", 0));
            controller
                    .edge(next, quiet)
                    .when(count(pending).op("==", 0), count(latched).op("==", 0));
            latch(quiet, waiting, c.op(">", 0), c.op("<=", frame.period));
            latch(quiet, urgent, c.op(">", frame.period)).forEach(edge -> edge.set(c, 0));
            latch(startup, urgent).forEach(edge -> edge.set(c, 0));
        }
    }

    /** Adds an edge for each input that latches the input, and returns the edges. */
    private List<AutomatonBuilder.EdgeBuilder> latch(Location from, Location to, Term... guard) {
        List<AutomatonBuilder.EdgeBuilder> edges = new ArrayList<>();
        for (int input = 0; input < latched.size(); input++) {
            AutomatonBuilder.EdgeBuilder edge = controller
                    .edge(from, to)
                    .when(guard)
                    .receive(frame.inputs.get(input))
                    .set(latched.get(input), 1);
            ArgosFrame.rivalsOf(input, circuit)
                    .forEach(rival -> edge.when(latched.get(rival).op("==", 0)));
            edges.add(edge);
        }
        return edges;
    }

    private static Term count(List<Name> flags) {
        return ReactionUpdates.sum(List.copyOf(flags));
    }
}
