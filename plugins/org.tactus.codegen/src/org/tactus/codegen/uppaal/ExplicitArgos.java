package org.tactus.codegen.uppaal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tactus.core.argos.Mealy;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Reactor;
import org.tactus.core.timed.AutomatonBuilder;
import org.tactus.core.timed.Network;
import org.tactus.core.timed.Network.Location;
import org.tactus.core.timed.Term;

/**
 * An Argos program as timed automata, exactly as in Definition 5.4 of Bourke and Sowmya. There is one location for each
 * reachable combination of state, input latch, output latch and urgency.
 */
public final class ExplicitArgos {
    private static final int STARTUP = -1;

    private final Reactor reactor;
    private final Mealy mealy;
    private final ArgosFrame frame;
    private final Map<Tuple, Location> locations = new HashMap<>();
    private final Deque<Tuple> pending = new ArrayDeque<>();

    private record Tuple(int state, BitSet latched, BitSet outputs, boolean urgent) {}

    private ExplicitArgos(Reactor reactor, Mealy mealy) {
        this.reactor = reactor;
        this.mealy = mealy;
        this.frame = new ArgosFrame(reactor, "explicit");
    }

    /** Returns the network. Throws a diagnostic when a constant or the number of locations is too large. */
    public static Network of(Reactor reactor, Mealy mealy) {
        ExplicitArgos form = new ExplicitArgos(reactor, mealy);
        form.frame.network.note(
                "A location's name gives the state of the minimal Mealy machine, then what the latches hold.");
        form.location(new Tuple(STARTUP, new BitSet(), new BitSet(), false));
        while (!form.pending.isEmpty()) {
            form.addEdges(form.pending.remove());
        }
        return form.frame.network.build();
    }

    private Location location(Tuple tuple) {
        if (!locations.containsKey(tuple)) {
            if (locations.size() == Limits.EXPLICIT_LOCATIONS) {
                throw Problem.LIMIT
                        .at(
                                reactor.place(),
                                "the explicit form of " + reactor.program(),
                                Limits.EXPLICIT_LOCATIONS + " locations")
                        .toException();
            }
            Location location = frame.controller.location(name(tuple), invariant(tuple));
            locations.put(tuple, location);
            pending.add(tuple);
            if (tuple.latched.isEmpty() && tuple.state != STARTUP) {
                frame.network.possibly(frame.controller.at(location), "A reaction can lead here.");
            }
        }
        return locations.get(tuple);
    }

    private String name(Tuple tuple) {
        return (tuple.state == STARTUP ? "Startup" : "S" + tuple.state)
                + signals("_in", tuple.latched, reactor.circuit().inputs())
                + signals("_out", tuple.outputs, reactor.circuit().outputs())
                + (tuple.urgent ? "_urgent" : "");
    }

    private static String signals(String prefix, BitSet latch, List<String> names) {
        return latch.isEmpty()
                ? ""
                : latch.stream().mapToObj(names::get).collect(Collectors.joining("_", prefix + "_", ""));
    }

    private Term[] invariant(Tuple tuple) {
        if (tuple.urgent || tuple.state == STARTUP && !frame.eventDriven) {
            return new Term[] {frame.clock.op("<=", 0)};
        }
        if (!tuple.outputs.isEmpty()) {
            return new Term[] {frame.clock.op("<=", frame.lag)};
        }
        return frame.eventDriven && tuple.latched.isEmpty()
                ? new Term[0]
                : new Term[] {frame.clock.op("<=", frame.period)};
    }

    /**
     * Adds the edges that leave a location. The comments here and in addInput number the conjuncts of Definition 5.4.
     */
    private void addEdges(Tuple from) {
        for (int input = 0; input < frame.inputs.size(); input++) {
            if (ArgosFrame.rivalsOf(input, reactor.circuit()).noneMatch(from.latched::get)) {
                addInput(from, input);
            }
        }
        // Conjunct 6.
        from.outputs.stream()
                .forEach(output -> edge(from, new Tuple(from.state, from.latched, flipped(from.outputs, output), false))
                        .when(frame.clock.op("==", frame.lag))
                        .send(frame.outputs.get(output)));
        if (from.outputs.isEmpty() && !(frame.eventDriven && from.latched.isEmpty())) {
            // Conjuncts 4, 5 and 9.
            Mealy.Edge reaction = mealy.react(Math.max(0, from.state), from.latched);
            edge(from, new Tuple(reaction.target(), new BitSet(), reaction.outputs(), false))
                    .when(frame.clock.op("==", from.urgent || from.state == STARTUP ? Term.of(0) : frame.period))
                    .send(frame.react)
                    .set(frame.clock, 0);
        }
    }

    private void addInput(Tuple from, int input) {
        BitSet latched = from.latched.get(input) ? from.latched : flipped(from.latched, input);
        Tuple same = new Tuple(from.state, latched, from.outputs, from.urgent);
        Tuple urgent = new Tuple(Math.max(0, from.state), latched, from.outputs, true);
        Network.Name channel = frame.inputs.get(input);
        if (from.state == STARTUP && frame.eventDriven) {
            edge(from, urgent).receive(channel).set(frame.clock, 0); // Conjunct 7.
        } else if (from.state == STARTUP || from.urgent) {
            edge(from, same).receive(channel); // Conjuncts 8 and 3. The invariant holds the clock at 0.
        } else {
            edge(from, same)
                    .when(frame.clock.op(">", 0), frame.clock.op("<=", frame.period))
                    .receive(channel); // Conjunct 1.
            // With outputs pending, the invariant keeps the clock from passing the period.
            if (frame.eventDriven && from.latched.isEmpty() && from.outputs.isEmpty()) {
                edge(from, urgent)
                        .when(frame.clock.op(">", frame.period))
                        .receive(channel)
                        .set(frame.clock, 0); // Conjunct 2.
            }
        }
    }

    private AutomatonBuilder.EdgeBuilder edge(Tuple from, Tuple to) {
        return frame.controller.edge(location(from), location(to));
    }

    private static BitSet flipped(BitSet bits, int index) {
        BitSet changed = (BitSet) bits.clone();
        changed.flip(index);
        return changed;
    }
}
