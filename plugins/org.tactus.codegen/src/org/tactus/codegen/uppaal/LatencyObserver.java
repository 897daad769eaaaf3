package org.tactus.codegen.uppaal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.analysis.flow.DataFlows;
import org.tactus.analysis.flow.Link;
import org.tactus.codegen.uppaal.ObserverEvents.Gap;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Chain;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.system.Requirement;
import org.tactus.core.timed.AutomatonBuilder;
import org.tactus.core.timed.AutomatonBuilder.EdgeBuilder;
import org.tactus.core.timed.Network.Location;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.NetworkBuilder;
import org.tactus.core.timed.Term;

/**
 * An observer that moves stamps along a chain, and can reach Violated if a latency exceeds the bound. The observer marks
 * one date of its choice, so it only needs to know on which side of that mark a stamp lies. Order tells it of the
 * starts, the publications and the samples on the way.
 */
final class LatencyObserver {
    private final NetworkBuilder network;
    private final Ticks ticks;
    private final String name;
    private final Chain chain;
    private final List<List<Link>> stages;
    private final boolean isAge;
    private final AutomatonBuilder automaton;
    private final StampVariables variables;
    private final ObserverEvents events;
    private final Location watching;
    private final Location leaving;
    private final Location violated;
    private final Name elapsed;
    private final Name marked;
    private final Term tooLate;

    /** The stamp of a value that enters the chain now. */
    private final Term now;

    /** For each variable and each of its parts, the stamp of the published value and then those of the samples. */
    private final Map<Integer, Map<Integer, List<Name>>> histories = new HashMap<>();

    /** For each agent, the variable that says which of its links counts. It is empty if no agent has several. */
    private final List<Name> ways = new ArrayList<>();

    private Name date;

    /** The function gives the variable that holds the number of the advance at which an agent's action will end. */
    LatencyObserver(
            ObservedChain observed, String name, NetworkBuilder network, Ticks ticks, Function<Agent, Name> endings) {
        Requirement.Latency bound = observed.bound();
        this.network = network;
        this.ticks = ticks;
        this.name = name;
        chain = bound.path();
        stages = observed.stages().stream().anyMatch(List::isEmpty) ? List.of() : observed.stages();
        isAge = observed.watchesAge();
        automaton = network.automaton(Name.generated(name));
        variables = new StampVariables(network, automaton, name, isAge ? 2 : 1, bound.place());
        Location choosing = stages.stream().anyMatch(links -> links.size() > 1) ? variables.committed("Choose") : null;
        watching = automaton.location("Watching");
        leaving = variables.committed("Leave");
        Location done = automaton.location("Done");
        violated = automaton.location("Violated");
        events = new ObserverEvents(network, automaton, variables, name, watching);
        elapsed = network.clock("t_" + name, "since the mark");
        marked = variables.number(
                "marked",
                1,
                isAge
                        ? "a stamp is 1 up to the mark, 2 after it, and 0 for a value that has none"
                        : "a stamp is 1 if it is later than the mark");
        now = isAge ? marked.op("+", 1) : marked;
        tooLate = elapsed.op(">", ticks.bound(bound.bound() / chain.source().tickNanoseconds(), bound.place()));
        automaton
                .edge(watching, watching)
                .when(marked.op("==", 0))
                .set(marked, 1)
                .set(elapsed, 0);
        if (!isAge) {
            automaton.edge(watching, violated).when(marked.op("==", 1), tooLate);
        }
        if (choosing != null) {
            chooseRoute(choosing);
        }
        for (int i = chain.isOfVariables() ? 0 : 1; i < stages.size(); i++) {
            addHistories(stages.get(i), i == 0);
        }
        for (int i = 0; i < stages.size(); i++) {
            addAgent(i, endings.apply(chain.agents().get(i)));
        }
        EdgeBuilder forget = automaton.edge(leaving, done);
        variables.all().forEach(each -> forget.set(each, 0));
        events.close(List.of(done, violated));
        network.never(automaton.at(violated), "The requirement " + bound + " holds.");
    }

    /** Returns the channel on which the observer hears of each event, by the name of the event's turn in a date. */
    Map<String, Name> channels() {
        return events.channels;
    }

    /** Lets the observer begin by choosing one link of each agent, because the worst route counts. */
    private void chooseRoute(Location first) {
        Location from = first;
        for (int i = 0; i < stages.size(); i++) {
            List<Link> links = stages.get(i);
            String agent = chain.agents().get(i).name();
            Name way = variables.number("way_" + agent, Math.max(1, links.size() - 1), "its input and its output");
            Location to = i == stages.size() - 1 ? watching : variables.committed("Choose");
            for (int own = 0; own < links.size(); own++) {
                if (i == 0) {
                    automaton.edge(from, to).set(way, own);
                }
                for (int before = 0; i > 0 && before < stages.get(i - 1).size(); before++) {
                    if (DataFlows.feeds(stages.get(i - 1).get(before), links.get(own))) {
                        automaton
                                .edge(from, to)
                                .when(ways.get(i - 1).op("==", before))
                                .set(way, own);
                    }
                }
            }
            ways.add(way);
            from = to;
        }
    }

    private void addAgent(int index, Name ending) {
        Agent agent = chain.agents().get(index);
        List<Link> links = stages.get(index);
        Map<Long, Term> entries = index == 0 && !chain.isOfVariables() ? addEntries(agent, links) : null;
        Gap start = events.on(PsycNetwork.startOf(agent));
        Gap publication = events.on(PsycNetwork.publishOf(agent));
        // This is the only way on when the action leaves the mode.
        automaton.edge(start.from(), leaving);
        for (int way = 0; way < links.size(); way++) {
            Link link = links.get(way);
            Term[] isChosen =
                    ways.isEmpty() ? new Term[0] : new Term[] {ways.get(index).op("==", way)};
            BiFunction<Integer, Integer, Term> samples = entries != null
                    ? (part, age) -> entries.get(delayOf(link, age))
                    : (part, age) -> historyOf(link.input().variable())
                            .get(index == 0 ? 0 : part)
                            .get(age + 1);
            StampMoves moves = new StampMoves(link, isAge, automaton, variables, samples);
            moves.add(start.from(), start.to(), ending, isChosen);
            List<Term> shown = moves.shown();
            if (index == stages.size() - 1 && !chain.isOfVariables()) {
                judge(publication, shown, isChosen);
                continue;
            }
            EdgeBuilder edge =
                    automaton.edge(publication.from(), publication.to()).when(isChosen);
            if (index == stages.size() - 1) {
                addLastSample(link.output().variable(), shown, edge);
            } else {
                historyOf(link.output().variable())
                        .forEach((part, history) -> edge.set(history.get(0), shown.get(part)));
            }
        }
    }

    /** Returns how long before its read an input counts, at the head of a chain of agents. */
    private static long delayOf(Link link, int age) {
        return age == 0
                ? 0
                : Math.multiplyExact(age, link.input().variable().clock().period());
    }

    /** Returns the stamps that the first agent of a chain of agents reads, by their delay. */
    private Map<Long, Term> addEntries(Agent agent, List<Link> links) {
        Map<Long, Term> entries = new HashMap<>(Map.of(0L, now));
        for (Link link : links) {
            ObservedChain.readsOf(List.of(link))
                    .flatMapToInt(read -> IntStream.rangeClosed(read.newest(), read.oldest()))
                    .forEach(age -> entries.computeIfAbsent(delayOf(link, age), delay -> addEntry(agent, delay)));
        }
        return entries;
    }

    private Term addEntry(Agent agent, long delay) {
        long units =
                ticks.of(delay, chain.source(), "the age of a sample that " + agent.name() + " reads", agent.place());
        Name stamp = variables.stamp("input_" + delay, "the input of " + delay + " ticks ago");
        Gap gap = events.on(PsycNetwork.startOf(agent));
        automaton
                .edge(gap.from(), gap.to())
                .when(marked.op("==", 1), elapsed.op(">", units))
                .set(stamp, now);
        List<EdgeBuilder> earlier = List.of(
                automaton.edge(gap.from(), gap.to()).when(marked.op("==", 0)),
                automaton.edge(gap.from(), gap.to()).when(marked.op("==", 1), elapsed.op("<=", units)));
        if (isAge) {
            // There is no input before date 0.
            date = date == null ? network.clock("date_" + name, "") : date;
            automaton.edge(gap.from(), gap.to()).when(date.op("<", units));
            earlier.forEach(edge -> edge.when(date.op(">=", units)).set(stamp, 1));
        }
        return stamp;
    }

    /** Adds the stamps of the samples that some links read. All parts of the chain's first variable have one stamp. */
    private void addHistories(List<Link> links, boolean isFirst) {
        Map<Integer, List<Link>> byInput = links.stream()
                .collect(Collectors.groupingBy(
                        link -> link.input().variable().index(), LinkedHashMap::new, Collectors.toList()));
        for (List<Link> readers : byInput.values()) {
            TemporalVariable variable = readers.get(0).input().variable();
            int depth = readers.stream().mapToInt(Link::depth).max().orElseThrow();
            Gap gap = events.on(PsycNetwork.sampleOf(variable));
            EdgeBuilder shift = automaton.edge(gap.from(), gap.to());
            List<Integer> parts = ObservedChain.readsOf(readers)
                    .map(read -> isFirst ? 0 : read.part())
                    .distinct()
                    .toList();
            for (int part : parts) {
                String stem = variable.name() + (part == 0 ? "" : "_part" + part);
                List<Name> history = new ArrayList<>();
                history.add(isFirst ? null : variables.stamp(stem, "the published " + variable.name()));
                for (int age = 0; age <= depth; age++) {
                    history.add(variables.stamp(stem + "_" + age, "$[" + age + "]" + variable.name()));
                }
                for (int at = depth + 1; at > 0; at--) {
                    shift.set(history.get(at), isFirst && at == 1 ? now : history.get(at - 1));
                }
                historyOf(variable).put(part, history);
            }
        }
    }

    private Map<Integer, List<Name>> historyOf(TemporalVariable variable) {
        return histories.computeIfAbsent(variable.index(), key -> new LinkedHashMap<>());
    }

    private void addLastSample(TemporalVariable variable, List<Term> shown, EdgeBuilder publication) {
        Name stamp = variables.stamp(variable.name(), "the published " + variable.name());
        setNewest(publication, stamp, shown);
        judge(events.on(PsycNetwork.sampleOf(variable)), stamp);
    }

    /** Gives a variable the stamp of a whole value, which is the newest among its parts. */
    private static void setNewest(EdgeBuilder edge, Name whole, List<Term> parts) {
        for (int i = 0; i < parts.size(); i++) {
            edge.set(whole, i == 0 ? parts.get(i) : StampMoves.newest(whole, parts.get(i)));
        }
    }

    private void judge(Gap gap, List<Term> parts, Term[] isChosen) {
        Location looking = variables.committed("Result");
        Name whole = variables.stamp("result", "the latest result");
        setNewest(automaton.edge(gap.from(), looking).when(isChosen), whole, parts);
        judge(new Gap(looking, gap.to()), whole);
    }

    /** Adds the edges that look at a result. A stamp of 1 is too old after the bound, or is the awaited answer. */
    private void judge(Gap gap, Name stamp) {
        if (isAge) {
            automaton.edge(gap.from(), gap.to());
            automaton.edge(gap.from(), violated).when(marked.op("==", 1), stamp.op("==", 1), tooLate);
        } else {
            automaton.edge(gap.from(), gap.to()).when(stamp.op("==", 0));
            automaton.edge(gap.from(), leaving).when(stamp.op("==", 1));
        }
    }
}
