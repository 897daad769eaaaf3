package org.tactus.codegen.uppaal;

import java.util.List;
import org.tactus.core.timed.Network;

/** The labels that a network has in the UPPAAL file, for use in a diagram of the network. */
public final class Captions {
    private final UppaalSyntax syntax;

    public Captions(Network network) {
        syntax = new UppaalSyntax(network);
    }

    public String of(Network.Automaton automaton) {
        return syntax.of(automaton.name());
    }

    /** Returns the name of a location, and its invariant if there is one. */
    public List<String> of(Network.Location location) {
        return Caption.of(location, syntax).stream().map(Caption::text).toList();
    }

    /** Returns the guard, the synchronisation and the updates of an edge, leaving out those that are empty. */
    public List<String> of(Network.Edge edge) {
        return Caption.of(edge, syntax).stream().map(Caption::text).toList();
    }
}
