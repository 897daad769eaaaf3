package org.tactus.codegen.uppaal;

import java.util.List;
import org.tactus.core.timed.Network;

/** The texts that the UPPAAL file has on a network, for a picture of it. */
public final class Captions {
    private final UppaalSyntax syntax;

    public Captions(Network network) {
        syntax = new UppaalSyntax(network);
    }

    public String of(Network.Automaton automaton) {
        return syntax.of(automaton.name());
    }

    /** Its name, and its invariant if it has one. */
    public List<String> of(Network.Location location) {
        return Caption.of(location, syntax).stream().map(Caption::text).toList();
    }

    /** Those that it has of a guard, a synchronisation and updates. */
    public List<String> of(Network.Edge edge) {
        return Caption.of(edge, syntax).stream().map(Caption::text).toList();
    }
}
