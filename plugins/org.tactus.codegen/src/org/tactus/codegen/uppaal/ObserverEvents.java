package org.tactus.codegen.uppaal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.timed.AutomatonBuilder;
import org.tactus.core.timed.Network.Location;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.NetworkBuilder;

/** The events of which Order tells an observer. Each leads through committed locations back to the observer's rest. */
final class ObserverEvents {
    /** The channel on which the observer hears of each event, by the name of the event's turn in a date. */
    final Map<String, Name> channels = new LinkedHashMap<>();

    private final NetworkBuilder network;
    private final AutomatonBuilder automaton;
    private final StampVariables variables;
    private final String observer;
    private final Location rest;
    private final Map<String, Location> tails = new LinkedHashMap<>();

    /** Two committed locations, between which the observer does one of the things that an event asks for. */
    record Gap(Location from, Location to) {}

    ObserverEvents(
            NetworkBuilder network,
            AutomatonBuilder automaton,
            StampVariables variables,
            String observer,
            Location rest) {
        this.network = network;
        this.automaton = automaton;
        this.variables = variables;
        this.observer = observer;
        this.rest = rest;
    }

    /** Returns a gap after those that an event already has. The caller must bridge it. */
    Gap on(String event) {
        Location from = tails.get(event);
        if (from == null) {
            from = variables.committed("On_" + event);
            channels.put(event, network.channel(Name.generated(observer + "_" + event), ""));
            automaton.edge(rest, from).receive(channels.get(event));
        }
        tails.put(event, variables.committed("After_" + event));
        return new Gap(from, tails.get(event));
    }

    /** Leads each event back to the rest, and lets the final locations ignore it, so that Order is never blocked. */
    void close(List<Location> finals) {
        tails.values().forEach(tail -> automaton.edge(tail, rest));
        finals.forEach(each ->
                channels.values().forEach(channel -> automaton.edge(each, each).receive(channel)));
    }
}
