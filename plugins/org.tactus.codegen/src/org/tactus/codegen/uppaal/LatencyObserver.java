package org.tactus.codegen.uppaal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Handover;
import org.tactus.core.system.Requirement;
import org.tactus.core.timed.AutomatonBuilder;
import org.tactus.core.timed.Network.Location;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.NetworkBuilder;
import org.tactus.core.timed.Term;

/**
 * An observer that follows one freely chosen value along a chain, and can reach Violated if the value takes longer than
 * the bound. Order tells the observer of the starts, the publications and the samples on the way.
 */
final class LatencyObserver {
    private final NetworkBuilder network;
    private final String name;
    private final AutomatonBuilder automaton;
    private final Location idle;
    private final Location violated;
    private final Name elapsed;
    private final Term tooLate;
    private final List<Agent> chain;
    private final List<List<Handover>> handovers;

    /** The channel on which the observer hears of each event, by the name of the event's turn in a date. */
    private final Map<String, Name> channels = new LinkedHashMap<>();

    /** The events that matter in each location. On any other event, the observer stays in the location. */
    private final Map<Location, Set<Name>> handled = new LinkedHashMap<>();

    LatencyObserver(Requirement.Latency bound, String name, NetworkBuilder network, Ticks ticks) {
        this.network = network;
        this.name = name;
        chain = bound.chain();
        handovers = Handover.along(chain);
        automaton = network.automaton(Name.generated(name));
        idle = location("Idle");
        violated = location("Violated");
        elapsed = network.clock("t_" + name, "since the read that it follows");
        long allowed = bound.bound() / chain.get(0).source().tickNanoseconds();
        tooLate = elapsed.op(">", ticks.bound(allowed, bound.place()));
        Location last = bound.isAge() ? followData() : followInput();
        on(last, PsycNetwork.publishOf(chain.get(chain.size() - 1)), idle);
        automaton.edge(last, violated).when(tooLate);
        handled.forEach((location, own) -> channels.values().stream()
                .filter(channel -> !own.contains(channel))
                .forEach(channel -> automaton.edge(location, location).receive(channel)));
        network.never(automaton.at(violated), "The requirement " + bound + " holds.");
    }

    Map<String, Name> channels() {
        return channels;
    }

    private Location location(String wanted) {
        Location location = automaton.location(wanted);
        handled.put(location, new HashSet<>());
        return location;
    }

    /** Adds an edge that the observer may take on an event. The observer may also stay where it is. */
    private AutomatonBuilder.EdgeBuilder maybe(Location from, String event, Location to) {
        return automaton
                .edge(from, to)
                .receive(channels.computeIfAbsent(event, key -> network.channel(Name.generated(name + "_" + key), "")));
    }

    private AutomatonBuilder.EdgeBuilder on(Location from, String event, Location to) {
        AutomatonBuilder.EdgeBuilder edge = maybe(from, event, to);
        handled.get(from).add(channels.get(event));
        return edge;
    }

    private Location inside(int agent) {
        return location("In_" + chain.get(agent).name());
    }

    /**
     * Adds the locations for a reaction time, in which the first sample that shows the input counts. Returns the
     * location in which the last agent works on the input.
     */
    private Location followInput() {
        Location missed = location("Missed");
        maybe(idle, PsycNetwork.startOf(chain.get(0)), missed).set(elapsed, 0);
        Location inside = inside(0);
        on(missed, PsycNetwork.startOf(chain.get(0)), inside);
        for (int i = 1; i < chain.size(); i++) {
            Location waiting = location("For_" + chain.get(i).name());
            AutomatonBuilder.EdgeBuilder published = on(inside, PsycNetwork.publishOf(chain.get(i - 1)), waiting);
            inside = inside(i);
            AutomatonBuilder.EdgeBuilder tooEarly = on(waiting, PsycNetwork.startOf(chain.get(i)), waiting);
            Set<Integer> variables = new HashSet<>();
            // The handovers of a variable are ordered by age, so the first one reads the latest sample.
            for (Handover way : handovers.get(i - 1).stream()
                    .filter(each -> variables.add(each.variable().index()))
                    .toList()) {
                Name samples = counter(way);
                published.set(samples, 0);
                on(waiting, PsycNetwork.sampleOf(way.variable()), waiting)
                        .set(samples, new Term.Choice(samples.op(">", way.age()), samples, samples.op("+", 1)));
                on(waiting, PsycNetwork.startOf(chain.get(i)), inside).when(samples.op(">", way.age()));
                tooEarly.when(samples.op("<=", way.age()));
            }
        }
        return inside;
    }

    /**
     * Adds the locations for a data age. Any sample that the next agent reads counts, unless the value is replaced
     * before that sample is taken.
     */
    private Location followData() {
        Location inside = inside(0);
        maybe(idle, PsycNetwork.startOf(chain.get(0)), inside).set(elapsed, 0);
        for (int i = 1; i < chain.size(); i++) {
            Location published = location("From_" + chain.get(i - 1).name());
            on(inside, PsycNetwork.publishOf(chain.get(i - 1)), published);
            on(published, PsycNetwork.publishOf(chain.get(i - 1)), idle);
            inside = inside(i);
            for (Handover way : handovers.get(i - 1)) {
                Location sampled = location("Sampled_" + way.variable().name());
                Name samples = counter(way);
                String sample = PsycNetwork.sampleOf(way.variable());
                maybe(published, sample, sampled).set(samples, 0);
                on(sampled, sample, sampled).when(samples.op("<", way.age())).set(samples, samples.op("+", 1));
                on(sampled, sample, idle).when(samples.op("==", way.age()));
                maybe(sampled, PsycNetwork.startOf(chain.get(i)), inside).when(samples.op("==", way.age()));
            }
        }
        return inside;
    }

    private Name counter(Handover way) {
        return network.variable(name + "_samples_" + way.variable().name(), 0, way.age() + 1, 0, "");
    }
}
