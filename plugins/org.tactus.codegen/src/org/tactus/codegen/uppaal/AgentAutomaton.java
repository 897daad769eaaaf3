package org.tactus.codegen.uppaal;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.flow.AdvanceGraph;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Deadline;
import org.tactus.core.timed.AutomatonBuilder;
import org.tactus.core.timed.Network.Location;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.NetworkBuilder;
import org.tactus.core.timed.Term;

/**
 * An agent as a timed automaton, with a location for each advance. Variables hold the phases of the agent's clocks, so
 * the automaton's size does not depend on the hyperperiod.
 */
final class AgentAutomaton {
    final Timer timer;
    final Name running;
    final Name starts;
    final Name publishes;

    private final Agent agent;
    private final Ticks ticks;
    private final AdvanceGraph graph;
    private final AutomatonBuilder automaton;
    private final Map<Stmt.Advance, Location> waiting = new IdentityHashMap<>();
    private final Map<Stmt.Advance, Location> ended = new IdentityHashMap<>();
    /** The phase variables. Only a clock that does not tick at the start of every action has such a variable. */
    private final Map<Clock, Name> phases = new LinkedHashMap<>();

    private final Map<Stmt.Advance, Name> flags = new IdentityHashMap<>();
    private final Name context;
    private final Map<AutomatonBuilder.EdgeBuilder, Stmt.Advance> actions = new LinkedHashMap<>();
    private Name ending;

    /** Each watched advance gets a flag, which tells an observer that an action ending at that advance is under way. */
    AgentAutomaton(Agent agent, Set<Stmt.Advance> watched, NetworkBuilder network, Ticks ticks) {
        this.agent = agent;
        this.ticks = ticks;
        String name = agent.name();
        graph = AdvanceGraph.of(agent);
        automaton = network.automaton(Name.users(name));
        List<Stmt.Advance> advances = agent.behaviour().advances().stream()
                .filter(advance -> graph.contextsOf(advance) > 0)
                .toList();
        if (2 * advances.size() > Limits.EXPLICIT_LOCATIONS) {
            throw Problem.LIMIT
                    .at(agent.place(), "the timed automaton of " + name, Limits.EXPLICIT_LOCATIONS + " locations")
                    .toException();
        }
        long start = agent.start().durationFrom(0);
        long first = constant(start, "the starttime of " + name);
        long longest = advances.stream().mapToLong(this::longest).max().orElseThrow();
        timer = Timer.declare(network, name, agent.source(), first, longest);
        running = network.flag("running_" + name, "");
        starts = network.channel(Name.generated("start_" + name), "an action latches its inputs");
        publishes = network.channel(Name.generated("publish_" + name), "an action ends");
        int contexts = advances.stream().mapToInt(graph::contextsOf).max().orElseThrow();
        context = contexts == 1
                ? null
                : network.variable("case_" + name, 0, contexts - 1, 0, "tells apart loop rounds and following bodies");
        declarePhases(advances, start, network);
        agent.behaviour().advances().stream()
                .filter(watched::contains)
                .forEach(advance -> flags.put(advance, network.flag("in_" + name + "_" + advance.label(), "")));
        Location before = automaton.location("Starttime", timer.invariant());
        advances.forEach(advance -> addAdvance(advance, network));
        graph.first().forEach(stop -> act(before, stop).when(timer.isDue()).set(running, 1));
        graph.successors()
                .forEach((from, stops) -> stops.forEach(stop -> {
                    AutomatonBuilder.EdgeBuilder edge = act(ended.get(from.advance()), stop);
                    if (graph.contextsOf(from.advance()) > 1) {
                        edge.when(context.op("==", from.context()));
                    }
                }));
    }

    private void declarePhases(List<Stmt.Advance> advances, long start, NetworkBuilder network) {
        List<Clock> clocks = advances.stream()
                .map(advance -> advance.deadline().clock())
                .distinct()
                .toList();
        String counted = timer.isClock() && ticks.scale().unit() > 1 ? "time units" : "ticks";
        for (Clock clock : clocks) {
            if (clock.sinceLastTick(start) != 0 || !clocks.stream().allMatch(clock::covers)) {
                phases.put(
                        clock,
                        network.variable(
                                "phase_" + agent.name() + "_" + clock.name(),
                                0,
                                period(clock) - 1,
                                constant(clock.sinceLastTick(start), "the offset of " + clock.name()),
                                counted + " since " + clock.name() + " ticked, at the end of the action"));
            }
        }
    }

    private long constant(long count, String what) {
        return ticks.of(count, agent.source(), what, agent.place());
    }

    private long period(Clock clock) {
        return constant(clock.period(), "the period of " + clock.name());
    }

    Term isIn(Stmt.Advance watched) {
        return flags.get(watched).op("==", 1);
    }

    /** Returns a variable that tells an observer the number of the advance at which the latest action ends. */
    Name ending(NetworkBuilder network) {
        if (ending == null) {
            int last = actions.values().stream()
                    .mapToInt(Stmt.Advance::number)
                    .max()
                    .orElse(1);
            ending = network.variable("ending_" + agent.name(), 0, last, 0, "the number of the action's advance");
            actions.forEach((edge, advance) -> edge.set(ending, advance.number()));
        }
        return ending;
    }

    private void flag(AutomatonBuilder.EdgeBuilder edge, Stmt.Advance advance, int value) {
        if (flags.containsKey(advance)) {
            edge.set(flags.get(advance), value);
        }
    }

    private long longest(Stmt.Advance advance) {
        return ticks.of(
                advance.deadline().durationAfter(0), agent.source(), "the duration of this advance", advance.place());
    }

    private void addAdvance(Stmt.Advance advance, NetworkBuilder network) {
        Name name = advance.label() == null
                ? Name.generated("line" + advance.place().line())
                : Name.users(advance.label());
        Location location = automaton.location(name, timer.invariant());
        waiting.put(advance, location);
        ended.put(advance, automaton.location(name.wanted() + "_ended"));
        flag(automaton.edge(location, ended.get(advance)).when(timer.isDue()).send(publishes), advance, 0);
        network.possibly(
                automaton.at(location),
                agent.name() + " can reach its advance " + advance.deadline() + " on line "
                        + advance.place().line() + ".");
    }

    /**
     * Adds the edge for an action that ends at a stop. Data decides which stop is reached, so all such edges are free
     * choices.
     */
    private AutomatonBuilder.EdgeBuilder act(Location from, AdvanceGraph.Stop stop) {
        Deadline deadline = stop.advance().deadline();
        Term whole = Term.of(longest(stop.advance()));
        Name phase = phases.get(deadline.clock());
        AutomatonBuilder.EdgeBuilder edge = automaton
                .edge(from, waiting.get(stop.advance()))
                .send(starts)
                .set(timer.elapsed(), 0)
                .set(timer.duration(), phase == null ? whole : whole.op("-", phase));
        phases.forEach((clock, each) -> edge.set(
                each,
                clock.covers(deadline.clock())
                        ? Term.of(0)
                        : each.op("+", timer.duration()).op("%", period(clock))));
        flag(edge, stop.advance(), 1);
        actions.put(edge, stop.advance());
        return context == null ? edge : edge.set(context, stop.context());
    }
}
