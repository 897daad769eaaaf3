package org.tactus.codegen.uppaal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;
import org.tactus.core.timed.AutomatonBuilder;
import org.tactus.core.timed.Network.Location;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.NetworkBuilder;
import org.tactus.core.timed.Term;

/**
 * The two automata of an actor, as in Figure 8 of Angelov, Zhou and Sierszecki: an interface automaton and a functional
 * automaton. The functional automaton becomes ready between the best execution time and the analysed response time.
 * Each automaton answers exactly once in each of its turns.
 */
final class ActorAutomata {
    /** For each control, the flag that says whether the control has arrived in this instant. */
    final Map<Task.Control, Name> heard = new EnumMap<>(Task.Control.class);

    /**
     * The flag that the transaction's clock sets. It is null unless the actor is the first or terminal actor of a
     * transaction.
     */
    final Name synced;

    /** The time since the earliest release of this period. It is null unless it bounds the finish of a job. */
    final Name phase;

    /** The channels of the actor's three turns: finishing, outputs and inputs. */
    final List<Name> finishing = new ArrayList<>();

    final List<Name> outputs = new ArrayList<>();
    final List<Name> inputs = new ArrayList<>();

    private final Task actor;
    private final NetworkBuilder network;
    private final LongUnaryOperator units;
    private final Map<BusSignal, Name> sent;
    private final AutomatonBuilder automaton;
    private final Map<String, Name> channels = new HashMap<>();
    private final Name t;
    private final Name ready;

    /**
     * The automata set the flag in {@code sent} of each signal that the actor sends: to 1, or to 2 if the sending
     * depends on data.
     */
    ActorAutomata(
            Task actor,
            TaskSet.Bounds bounds,
            NetworkBuilder network,
            LongUnaryOperator units,
            Map<BusSignal, Name> sent) {
        this.actor = actor;
        this.network = network;
        this.units = units;
        this.sent = sent;
        automaton = network.automaton(Name.users(actor.name()));
        t = network.clock("t_" + actor.name(), "");
        ready = network.flag("ready_" + actor.name(), "");
        actor.controls()
                .keySet()
                .forEach(control -> heard.put(
                        control,
                        network.flag("heard_" + control.name().toLowerCase(Locale.ROOT) + "_" + actor.name(), "")));
        synced = actor.kind() != Task.Kind.PERIODIC && actor.times().period() > 0
                ? network.flag("synced_" + actor.name(), "")
                : null;
        switch (actor.kind()) {
            case PERIODIC -> addPeriodic();
            case TERMINAL -> addTerminal();
            default -> addEventDriven();
        }
        TaskSet.Window window = bounds.windows().get(actor.index());
        phase = window == null ? null : network.clock("w_" + actor.name(), "since its earliest release");
        addFunctional(bounds.responses().get(actor.index()), window);
    }

    private Name channel(String word, List<Name> turn) {
        return channels.computeIfAbsent(word, key -> {
            Name channel = network.channel(Name.generated(word + "_" + actor.name()), "");
            Optional.ofNullable(turn).ifPresent(own -> own.add(channel));
            return channel;
        });
    }

    private Term time(String operator, long nanoseconds) {
        return t.op(operator, units.applyAsLong(nanoseconds));
    }

    private AutomatonBuilder.EdgeBuilder output(Location from, Location to, String word, Term... guard) {
        return automaton.edge(from, to).when(guard).send(channel(word, outputs));
    }

    private AutomatonBuilder.EdgeBuilder input(Location from, Location to, String word, Term... guard) {
        AutomatonBuilder.EdgeBuilder edge = automaton.edge(from, to).when(guard).send(channel(word, inputs));
        Stream.concat(heard.values().stream(), Stream.ofNullable(synced)).forEach(flag -> edge.set(flag, 0));
        return edge;
    }

    /** Returns a committed location whose only purpose is to send a message to the functional automaton. */
    private Location telling(String name, String word, Location then) {
        Location location = automaton.committed(name);
        automaton.edge(location, then).send(channel(word, null)).set(ready, 0);
        return location;
    }

    private void produce(Location from, Location to, Term... guard) {
        AutomatonBuilder.EdgeBuilder edge = output(from, to, "output", guard).when(ready.op("==", 1));
        actor.unit().outputs().stream()
                .filter(sent::containsKey)
                .forEach(signal -> edge.set(sent.get(signal), actor.unit().alwaysSends(signal) ? 1 : 2));
    }

    /**
     * Adds the deadline's edges from each location in which the timer runs. In the last of those locations, the
     * processing unit has been started.
     */
    private void addDeadline(List<Location> timed, Location after, Location initial) {
        long deadline = actor.times().deadline();
        Location violation = telling("Violation", "abort", initial);
        for (Location from : timed) {
            output(from, from, "no_output", time("<", deadline));
            AutomatonBuilder.EdgeBuilder late =
                    output(from, violation, "violation", time("==", deadline), ready.op("==", 0));
            Optional.ofNullable(sent.get(actor.exception())).ifPresent(flag -> late.set(flag, 1));
        }
        produce(timed.get(timed.size() - 1), after, time("==", deadline));
        network.never(automaton.at(violation), actor.name() + " meets its deadline.");
    }

    /**
     * Adds the automaton of Figure 5. If the deadline equals the period, the automaton leaves a2 in the instant in
     * which it enters a2.
     */
    private void addPeriodic() {
        Task.Pattern times = actor.times();
        Name start = heard.get(Task.Control.START);
        Location first = start == null ? automaton.location("Offset", time("<=", times.offset())) : null;
        Location off = automaton.location("a0");
        Location offset = first != null ? first : automaton.location("Offset", time("<=", times.offset()));
        Location busy = automaton.location("a1", time("<=", times.deadline()));
        Location resting = automaton.location("a2", time("<=", times.period()));
        Location releasing = telling("Releasing", "start_spu", busy);
        addDeadline(List.of(busy), resting, off);
        Stream.of(off, offset, resting).forEach(location -> output(location, location, "no_output"));
        input(off, off, "no_input", start == null ? new Term[0] : new Term[] {start.op("==", 0)});
        if (start != null) {
            input(
                            off,
                            times.offset() == 0 ? releasing : offset,
                            times.offset() == 0 ? "release" : "no_input",
                            start.op("==", 1))
                    .set(t, 0);
        }
        Name stop = heard.get(Task.Control.STOP);
        Term[] goesOn = stop == null ? new Term[0] : new Term[] {stop.op("==", 0)};
        input(busy, busy, "no_input", goesOn);
        for (Location waiting : List.of(offset, resting)) {
            long wait = waiting == offset ? times.offset() : times.period();
            input(waiting, releasing, "release", goesOn).when(time("==", wait)).set(t, 0);
            input(waiting, waiting, "no_input", goesOn).when(time("<", wait));
        }
        if (stop != null) {
            Location stopping = telling("Stopping", "abort", off);
            Stream.of(offset, busy, resting).forEach(location -> input(location, stopping, "stop", stop.op("==", 1)));
        }
    }

    /** Adds the automaton of Figure 6. */
    private void addEventDriven() {
        Name event = heard.getOrDefault(Task.Control.TRIGGER, synced);
        Location idle = automaton.location("a0");
        Location busy = actor.holdsOutputs()
                ? automaton.location("a1", time("<=", actor.times().deadline()))
                : automaton.location("a1");
        output(idle, idle, "no_output");
        if (actor.holdsOutputs()) {
            addDeadline(List.of(busy), idle, idle);
        } else {
            produce(busy, idle);
            output(busy, busy, "no_output", ready.op("==", 0));
        }
        input(idle, telling("Releasing", "start_spu", busy), "release", event.op("==", 1))
                .set(t, 0);
        input(busy, busy, "missed", event.op("==", 1));
        Stream.of(idle, busy).forEach(location -> input(location, location, "no_input", event.op("==", 0)));
    }

    /**
     * Adds the automaton of Figure 7. The transaction starts the actor's timer, and a message starts its processing
     * unit.
     */
    private void addTerminal() {
        Name event = heard.get(Task.Control.TRIGGER);
        Location idle = automaton.location("a0");
        Location armed = automaton.location("a1", time("<=", actor.times().deadline()));
        Location busy = automaton.location("a2", time("<=", actor.times().deadline()));
        Location releasing = telling("Releasing", "start_spu", busy);
        output(idle, idle, "no_output");
        addDeadline(List.of(armed, busy), idle, idle);
        input(idle, armed, "no_input", synced.op("==", 1), event.op("==", 0))
                .set(t, 0)
                .set(ready, 0);
        input(idle, releasing, "release", synced.op("==", 1), event.op("==", 1)).set(t, 0);
        input(idle, idle, "no_input", synced.op("==", 0), event.op("==", 0));
        input(idle, idle, "missed", synced.op("==", 0), event.op("==", 1));
        input(armed, releasing, "release", event.op("==", 1));
        input(busy, busy, "missed", event.op("==", 1));
        Stream.of(armed, busy).forEach(location -> input(location, location, "no_input", event.op("==", 0)));
    }

    private void addFunctional(long response, TaskSet.Window window) {
        AutomatonBuilder unit = network.automaton(Name.generated(actor.name() + "_SPU"));
        Name x = network.clock("x_" + actor.name(), "since its release");
        Function<String, Term[]> within = operator -> Stream.of(
                        response == TaskSet.NEVER ? null : x.op(operator, units.applyAsLong(response)),
                        window == null ? null : phase.op(operator, units.applyAsLong(window.width())))
                .filter(Objects::nonNull)
                .toArray(Term[]::new);
        Location idle = unit.location("a0");
        Location executing = unit.location("a1", within.apply("<="));
        unit.edge(idle, executing).receive(channel("start_spu", null)).set(x, 0);
        unit.edge(executing, idle)
                .when(x.op(">=", units.applyAsLong(actor.best())))
                .send(channel("finish", finishing))
                .set(ready, 1);
        unit.edge(executing, executing).when(within.apply("<")).send(channel("no_finish", finishing));
        unit.edge(idle, idle).send(channel("no_finish", finishing));
        if (channels.containsKey("abort")) {
            Stream.of(idle, executing)
                    .forEach(location -> unit.edge(location, idle).receive(channels.get("abort")));
        }
        network.possibly(ready.op("==", 1), actor.name() + " can finish a job.");
    }
}
