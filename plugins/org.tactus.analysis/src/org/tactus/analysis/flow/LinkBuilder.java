package org.tactus.analysis.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tactus.core.psyc.Agent;

/** Cuts a summary down to the slots that lie between one input and one output, and joins the states that then agree. */
final class LinkBuilder {
    private final Summary summary;
    private final List<List<Summary.Action>> actions;
    private final Agent.Input input;
    private final List<Region.Slot> ends;
    private final Map<Region.Slot, Integer> carriers = new LinkedHashMap<>();

    /** The slots on which the output can depend, each with the sources on which the slot itself can depend. */
    private final Map<Region.Slot, BitSet> behind = new LinkedHashMap<>();

    LinkBuilder(Summary summary, List<List<Summary.Action>> actions, Agent.Input input, List<Region.Slot> ends) {
        this.summary = summary;
        this.actions = actions;
        this.input = input;
        this.ends = ends;
        Deque<Region.Slot> pending = new ArrayDeque<>(ends);
        while (!pending.isEmpty()) {
            Region.Slot slot = pending.remove();
            if (!behind.containsKey(slot)) {
                BitSet sources = new BitSet();
                summary.memory.spend(actions.size());
                actions.forEach(state -> state.forEach(action -> sources.or(summary.flowAfter(action, slot).possible)));
                behind.put(slot, sources);
                sources.stream().mapToObj(this::slotOf).filter(Objects::nonNull).forEach(pending::add);
            }
        }
    }

    private Region.Slot slotOf(int source) {
        return summary.memory.sources.get(source) instanceof Sources.Held held ? held.slot() : null;
    }

    private boolean isEntry(int number) {
        Sources.Source source = summary.memory.sources.get(number);
        return input == null
                ? source == Sources.NOW
                : source instanceof Sources.Sample sample && sample.samples().input == input;
    }

    boolean dependsOn(Predicate<Region.Slot> test) {
        return behind.keySet().stream().anyMatch(test);
    }

    /** Returns whether a stamp can reach the output through slots that all pass a test. */
    boolean flowsThrough(Predicate<Region.Slot> test) {
        return ends.stream().anyMatch(stamped(test)::contains);
    }

    private Set<Region.Slot> stamped(Predicate<Region.Slot> test) {
        Map<Region.Slot, List<Region.Slot>> readers = new HashMap<>();
        Deque<Region.Slot> pending = new ArrayDeque<>();
        behind.forEach((slot, sources) -> sources.stream().forEach(source -> {
            if (isEntry(source)) {
                pending.add(slot);
            } else if (slotOf(source) != null) {
                readers.computeIfAbsent(slotOf(source), key -> new ArrayList<>())
                        .add(slot);
            }
        }));
        Set<Region.Slot> found = new LinkedHashSet<>();
        while (!pending.isEmpty()) {
            Region.Slot slot = pending.remove();
            if (test.test(slot) && found.add(slot)) {
                pending.addAll(readers.getOrDefault(slot, List.of()));
            }
        }
        return found;
    }

    Link build(Agent.Output output) {
        stamped(slot -> true).forEach(slot -> carriers.put(slot, carriers.size()));
        Map<List<Link.Transfer>, List<Link.Transfer>> shared = new HashMap<>();
        List<List<Link.Step>> states = actions.stream()
                .map(state -> state.stream()
                        .map(action -> new Link.Step(
                                action.advance(),
                                action.next(),
                                action.branch(),
                                shared.computeIfAbsent(transfersOf(action), key -> key)))
                        .toList())
                .toList();
        List<Integer> shown =
                ends.stream().map(slot -> carriers.getOrDefault(slot, -1)).toList();
        return new Link(summary.agent, input, output, carriers.size(), shown, minimised(states));
    }

    private boolean counts(int source) {
        return isEntry(source) || carriers.containsKey(slotOf(source));
    }

    private List<Link.Transfer> transfersOf(Summary.Action action) {
        List<Link.Transfer> transfers = new ArrayList<>();
        for (Region.Slot slot : carriers.keySet()) {
            Flow flow = summary.flowAfter(action, slot);
            List<Integer> sources =
                    flow.possible.stream().filter(this::counts).boxed().toList();
            summary.memory.spend(1 + sources.size());
            Map<List<Integer>, Link.Choice> choices = new LinkedHashMap<>();
            for (Flow.Choice choice : flow.choices) {
                List<Integer> origins = IntStream.range(0, sources.size())
                        .filter(i -> choice.sources().get(sources.get(i)))
                        .boxed()
                        .toList();
                Cause cause = choice.reasons().stream()
                        .filter(reason -> reason.withheld().stream()
                                .anyMatch(each ->
                                        counts(each) && !choice.sources().get(each)))
                        .map(Flow.Reason::cause)
                        .findFirst()
                        .orElse(null);
                choices.putIfAbsent(origins, new Link.Choice(origins, cause));
            }
            transfers.add(new Link.Transfer(
                    sources.stream().map(source -> originOf(source, flow)).toList(), List.copyOf(choices.values())));
        }
        return transfers;
    }

    private Link.Origin originOf(int source, Flow flow) {
        return summary.memory.sources.get(source) instanceof Sources.Sample sample
                ? new Link.Origin(-1, sample.part(), sample.newest(), sample.oldest(), flow.wayFrom(source))
                : new Link.Origin(carriers.getOrDefault(slotOf(source), -1), 0, 0, 0, flow.wayFrom(source));
    }

    /** Joins the states from which the same steps follow, so that a counter which does not matter costs nothing. */
    private List<List<Link.Step>> minimised(List<List<Link.Step>> states) {
        Map<List<Link.Transfer>, Integer> kinds = new IdentityHashMap<>();
        int[] blocks = new int[states.size()];
        int count = 1;
        for (int before = 0; before != count; ) {
            before = count;
            summary.memory.spend(states.size());
            Map<Set<List<Integer>>, Integer> signatures = new HashMap<>();
            int[] old = blocks.clone();
            for (int i = 0; i < blocks.length; i++) {
                Set<List<Integer>> signature = new HashSet<>(Set.of(List.of(old[i])));
                for (Link.Step step : states.get(i)) {
                    int kind = kinds.computeIfAbsent(step.transfers(), key -> kinds.size());
                    signature.add(List.of(step.advance().number(), kind, old[step.next()]));
                }
                blocks[i] = signatures.computeIfAbsent(signature, key -> signatures.size());
            }
            count = signatures.size();
        }
        List<List<Link.Step>> joined = new ArrayList<>();
        for (int i = 0; i < blocks.length; i++) {
            if (blocks[i] == joined.size()) {
                Map<List<Integer>, Link.Step> steps = new LinkedHashMap<>();
                states.get(i)
                        .forEach(step -> steps.putIfAbsent(
                                List.of(step.advance().number(), kinds.get(step.transfers()), blocks[step.next()]),
                                new Link.Step(step.advance(), blocks[step.next()], step.branch(), step.transfers())));
                joined.add(List.copyOf(steps.values()));
            }
        }
        return joined;
    }
}
