package org.tactus.core.timed;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.timed.Network.Edge;
import org.tactus.core.timed.Network.Location;
import org.tactus.core.timed.Network.Name;

/** Puts a timed automaton together. */
public final class AutomatonBuilder {
    private final Name name;
    private final List<Location> locations = new ArrayList<>();
    private final List<EdgeBuilder> edges = new ArrayList<>();

    public AutomatonBuilder(Name name) {
        this.name = name;
    }

    public Term at(Location location) {
        return new Term.At(name, location);
    }

    /** Adds a location. The first location that is added is the initial location. */
    public Location location(Name locationName, Term... invariant) {
        return add(new Location(locationName, List.of(invariant), false));
    }

    public Location location(String generatedName, Term... invariant) {
        return location(Name.generated(generatedName), invariant);
    }

    public Location committed(String generatedName) {
        return add(new Location(Name.generated(generatedName), List.of(), true));
    }

    private Location add(Location location) {
        locations.add(location);
        return location;
    }

    public EdgeBuilder edge(Location from, Location to) {
        edges.add(new EdgeBuilder(from, to));
        return edges.get(edges.size() - 1);
    }

    public Network.Automaton build() {
        return new Network.Automaton(
                name,
                locations,
                edges.stream()
                        .map(edge -> new Edge(edge.from, edge.to, edge.guard, edge.channel, edge.sends, edge.updates))
                        .toList());
    }

    /** Puts an edge together. */
    public static final class EdgeBuilder {
        private final Location from;
        private final Location to;
        private final List<Term> guard = new ArrayList<>();
        private final List<Network.Update> updates = new ArrayList<>();
        private Name channel;
        private boolean sends;

        private EdgeBuilder(Location from, Location to) {
            this.from = from;
            this.to = to;
        }

        public EdgeBuilder when(Term... conditions) {
            guard.addAll(List.of(conditions));
            return this;
        }

        public EdgeBuilder send(Name on) {
            sends = true;
            return receive(on);
        }

        public EdgeBuilder receive(Name on) {
            channel = on;
            return this;
        }

        public EdgeBuilder set(Name target, Term value) {
            updates.add(new Network.Update(target, value));
            return this;
        }

        public EdgeBuilder set(Name target, long value) {
            return set(target, Term.of(value));
        }
    }
}
