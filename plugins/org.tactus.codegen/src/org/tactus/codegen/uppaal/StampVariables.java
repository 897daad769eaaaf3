package org.tactus.codegen.uppaal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.timed.AutomatonBuilder;
import org.tactus.core.timed.Network.Location;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.NetworkBuilder;

/** Declares the variables and the committed locations of one latency observer, up to the limit on its size. */
final class StampVariables {
    private final NetworkBuilder network;
    private final AutomatonBuilder automaton;
    private final String observer;
    private final int newest;
    private final Place place;
    private final List<Name> all = new ArrayList<>();
    private final Map<String, Name> scratch = new HashMap<>();
    private int size;

    StampVariables(NetworkBuilder network, AutomatonBuilder automaton, String observer, int newest, Place place) {
        this.network = network;
        this.automaton = automaton;
        this.observer = observer;
        this.newest = newest;
        this.place = place;
    }

    Name number(String name, int largest, String comment) {
        grow();
        all.add(network.variable(observer + "_" + name, 0, largest, 0, comment));
        return all.get(all.size() - 1);
    }

    Name stamp(String name, String holder) {
        return number(name, newest, "the stamp of " + holder);
    }

    /** Returns a stamp that all actions share, and that each of them leaves at 0. */
    Name scratch(String kind, int index) {
        return scratch.computeIfAbsent(kind + index, name -> number(name, newest, ""));
    }

    List<Name> all() {
        return all;
    }

    Location committed(String name) {
        grow();
        return automaton.committed(name);
    }

    private void grow() {
        if (++size > Limits.EXPLICIT_LOCATIONS) {
            throw Problem.LIMIT
                    .at(
                            place,
                            "the observer of this requirement",
                            Limits.EXPLICIT_LOCATIONS + " locations and variables")
                    .toException();
        }
    }
}
