package org.tactus.codegen.uppaal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tactus.analysis.flow.Link;
import org.tactus.core.timed.AutomatonBuilder;
import org.tactus.core.timed.Network.Location;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.Network.Update;
import org.tactus.core.timed.Term;

/** The edges on which an observer moves the stamps of one agent, as an action of that agent moves them. */
final class StampMoves {
    private final Link link;
    private final AutomatonBuilder automaton;
    private final StampVariables variables;
    private final boolean isAge;
    private final BiFunction<Integer, Integer, Term> samples;
    private final List<Name> carriers;
    private final Name state;

    /** The function gives the stamp of the input by its part and by the age of its sample. */
    StampMoves(
            Link link,
            boolean isAge,
            AutomatonBuilder automaton,
            StampVariables variables,
            BiFunction<Integer, Integer, Term> samples) {
        this.link = link;
        this.isAge = isAge;
        this.automaton = automaton;
        this.variables = variables;
        this.samples = samples;
        String agent = link.agent().name();
        carriers = IntStream.range(0, link.carriers())
                .mapToObj(i -> variables.stamp("in_" + agent + "_" + i, "a value that " + agent + " keeps"))
                .toList();
        int states = link.states().size();
        state = states == 1 ? null : variables.number("state_" + agent, states - 1, "decides which actions can follow");
    }

    /** Returns the stamp of each part of the agent's copy of the output. */
    List<Term> shown() {
        return link.shown().stream()
                .map(carrier -> carrier < 0 ? Term.of(0) : carriers.get(carrier))
                .toList();
    }

    /**
     * Adds the ways from the start of an action to the location after its moves. There is no way for an action that
     * leaves the mode, or that the agent's values rule out.
     */
    void add(Location from, Location to, Name ending, Term... guard) {
        Map<List<Link.Transfer>, Location> known = new HashMap<>();
        for (int i = 0; i < link.states().size(); i++) {
            for (Link.Step step : link.states().get(i)) {
                AutomatonBuilder.EdgeBuilder edge = automaton
                        .edge(from, known.computeIfAbsent(step.transfers(), key -> addTransfers(key, to)))
                        .when(guard)
                        .when(ending.op("==", step.advance().number()));
                if (state != null) {
                    edge.when(state.op("==", i)).set(state, step.next());
                }
            }
        }
    }

    /** Returns the location in which some transfers begin. They all read the stamps as these were before the action. */
    private Location addTransfers(List<Link.Transfer> transfers, Location end) {
        List<List<List<Update>>> turns = new ArrayList<>();
        List<Update> last = new ArrayList<>();
        Set<Name> used = new LinkedHashSet<>();
        for (int i = 0; i < transfers.size(); i++) {
            Link.Transfer transfer = transfers.get(i);
            if (!keeps(transfer, i)) {
                Name result = variables.scratch("new", last.size());
                used.add(result);
                addChoices(turns, transfer, result, stampsOf(transfer, turns, used));
                last.add(new Update(carriers.get(i), result));
            }
        }
        used.forEach(each -> last.add(new Update(each, Term.of(0))));
        append(turns, List.of(last));
        Location next = end;
        for (int i = turns.size() - 1; i >= 0 && !last.isEmpty(); i--) {
            Location turn = variables.committed("Move_" + link.agent().name());
            for (List<Update> way : turns.get(i)) {
                AutomatonBuilder.EdgeBuilder edge = automaton.edge(turn, next);
                way.forEach(update -> edge.set(update.target(), update.value()));
            }
            next = turn;
        }
        return next;
    }

    private static boolean keeps(Link.Transfer transfer, int carrier) {
        return transfer.origins().size() == 1
                && transfer.origins().get(0).carrier() == carrier
                && transfer.choices().stream()
                        .noneMatch(choice -> choice.origins().isEmpty());
    }

    /** Returns the stamp of each origin. A sample whose age depends on data is picked in a turn of its own. */
    private List<Term> stampsOf(Link.Transfer transfer, List<List<List<Update>>> turns, Set<Name> used) {
        List<Term> stamps = new ArrayList<>();
        for (Link.Origin origin : transfer.origins()) {
            if (origin.carrier() >= 0) {
                stamps.add(carriers.get(origin.carrier()));
            } else if (origin.newest() == origin.oldest()) {
                stamps.add(samples.apply(origin.part(), origin.newest()));
            } else {
                Name picked = variables.scratch("picked", stamps.size());
                used.add(picked);
                append(
                        turns,
                        IntStream.rangeClosed(origin.newest(), origin.oldest())
                                .mapToObj(age -> List.of(new Update(picked, samples.apply(origin.part(), age))))
                                .distinct()
                                .toList());
                stamps.add(picked);
            }
        }
        return stamps;
    }

    private void addChoices(List<List<List<Update>>> turns, Link.Transfer transfer, Name result, List<Term> stamps) {
        List<List<Update>> choices = new ArrayList<>();
        for (Link.Choice choice : transfer.choices()) {
            List<Update> updates = new ArrayList<>();
            for (int origin : choice.origins()) {
                Term stamp = stamps.get(origin);
                updates.add(new Update(result, updates.isEmpty() ? stamp : newest(result, stamp)));
            }
            choices.add(updates);
        }
        append(turns, choices);
        // A further origin never delays a reaction, but it can give an old stamp to a value that had none.
        List<List<Update>> further = new ArrayList<>(List.of(List.of()));
        IntStream.range(0, isAge ? stamps.size() : 0)
                .filter(i -> !transfer.choices().stream()
                        .allMatch(choice -> choice.origins().contains(i)))
                .forEach(i -> further.add(List.of(new Update(result, newest(result, stamps.get(i))))));
        append(turns, further);
    }

    /** Adds a turn in which the observer takes one of some ways. A single way needs no location of its own. */
    private static void append(List<List<List<Update>>> turns, List<List<Update>> ways) {
        if (ways.size() == 1 && !turns.isEmpty()) {
            turns.get(turns.size() - 1).forEach(way -> way.addAll(ways.get(0)));
        } else {
            turns.add(ways.stream().<List<Update>>map(ArrayList::new).toList());
        }
    }

    static Term newest(Term one, Term other) {
        return new Term.Choice(one.op(">", other), one, other);
    }
}
