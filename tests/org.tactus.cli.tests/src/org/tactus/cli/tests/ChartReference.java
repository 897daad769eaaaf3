package org.tactus.cli.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.cli.tests.Chart.Arrow;
import org.tactus.cli.tests.Chart.Mode;

/** Argos by brute force: it tries every choice of local signals, in every state of the product, for every input. */
final class ChartReference {
    private final ChartGenerator program;

    /** The state of a process. Only an automaton has a mode and a count. */
    private record State(int mode, int count, List<State> children) {}

    private record Reaction(Set<String> emitted, State next) {}

    ChartReference(ChartGenerator program) {
        this.program = program;
    }

    private static State initial(Chart chart) {
        if (chart instanceof Chart.Machine machine) {
            return entered(machine, machine.modes().size() - 1);
        }
        List<Chart> inside = chart instanceof Chart.Instance instance ? List.of(instance.body()) : chart.children();
        return new State(0, 0, inside.stream().map(ChartReference::initial).toList());
    }

    private static State entered(Chart.Machine machine, int mode) {
        return new State(
                mode,
                0,
                Stream.ofNullable(machine.modes().get(mode).child())
                        .map(ChartReference::initial)
                        .toList());
    }

    private static List<Reaction> react(Chart chart, State state, Set<String> present) {
        List<Reaction> all = new ArrayList<>();
        if (chart instanceof Chart.Machine machine) {
            Mode mode = machine.modes().get(state.mode);
            List<Reaction> below = mode.child() == null
                    ? List.of(new Reaction(Set.of(), null))
                    : react(mode.child(), state.children.get(0), present);
            below.forEach(child -> all.addAll(step(machine, state, present, child)));
        } else if (chart instanceof Chart.Together both) {
            for (Reaction left : react(both.left(), state.children.get(0), present)) {
                react(both.right(), state.children.get(1), present)
                        .forEach(right -> all.add(around(union(left.emitted, right.emitted), left.next, right.next)));
            }
        } else if (chart instanceof Chart.Hiding hiding) {
            for (Set<String> guess : subsets(hiding.signals())) {
                react(hiding.body(), state.children.get(0), union(present, guess)).stream()
                        .filter(each -> hiding.signals().stream()
                                .allMatch(signal -> guess.contains(signal) == each.emitted.contains(signal)))
                        .forEach(each -> all.add(around(
                                each.emitted.stream()
                                        .filter(signal -> !guess.contains(signal))
                                        .collect(Collectors.toSet()),
                                each.next)));
            }
        } else if (chart instanceof Chart.Instance instance) {
            react(instance.body(), state.children.get(0), present.contains(instance.input()) ? Set.of("x") : Set.of())
                    .forEach(each ->
                            all.add(around(each.emitted.isEmpty() ? Set.of() : Set.of(instance.output()), each.next)));
        } else if (present.contains(((Chart.Frozen) chart).signal())) {
            all.add(new Reaction(Set.of(), state));
        } else {
            react(chart.children().get(0), state.children.get(0), present)
                    .forEach(each -> all.add(around(each.emitted, each.next)));
        }
        return all;
    }

    private static List<Reaction> step(Chart.Machine machine, State state, Set<String> present, Reaction child) {
        Mode mode = machine.modes().get(state.mode);
        int count = state.count + (mode.limit() > 0 && present.contains(mode.counted()) ? 1 : 0);
        List<Arrow> enabled = mode.arrows().stream()
                .filter(arrow ->
                        arrow.condition() != null && arrow.condition().holds().test(present))
                .toList();
        if (enabled.isEmpty() && mode.limit() > 0 && count == mode.limit()) {
            enabled = mode.arrows().stream()
                    .filter(arrow -> arrow.condition() == null)
                    .toList();
        }
        if (enabled.isEmpty()) {
            return List.of(new Reaction(
                    child.emitted,
                    new State(state.mode, count, Stream.ofNullable(child.next).toList())));
        }
        return enabled.stream()
                .map(arrow -> new Arrow(null, arrow.emits(), arrow.target()))
                .distinct()
                .map(effect -> new Reaction(union(child.emitted, effect.emits()), entered(machine, effect.target())))
                .toList();
    }

    private static Reaction around(Set<String> emitted, State... children) {
        return new Reaction(emitted, new State(0, 0, List.of(children)));
    }

    private static Set<String> union(Set<String> a, Set<String> b) {
        return Stream.concat(a.stream(), b.stream()).collect(Collectors.toSet());
    }

    private static List<Set<String>> subsets(List<String> signals) {
        return IntStream.range(0, 1 << signals.size())
                .mapToObj(bits -> signals.stream()
                        .filter(signal -> (bits >> signals.indexOf(signal) & 1) != 0)
                        .collect(Collectors.toSet()))
                .toList();
    }

    /** The faults that may be reported, each as its code and the length of a shortest input sequence. */
    Set<String> faults() {
        Set<String> faults = firstFaults(program.main, ChartGenerator.INPUTS);
        if (faults.isEmpty()) {
            addFaultsOfLocals(program.main, ChartGenerator.INPUTS, faults);
        }
        return faults;
    }

    private void addFaultsOfLocals(Chart chart, List<String> visible, Set<String> faults) {
        List<String> inside = new ArrayList<>(visible);
        if (chart instanceof Chart.Hiding hiding) {
            faults.addAll(firstFaults(chart, visible));
            inside.addAll(hiding.signals());
        }
        chart.children().forEach(child -> addFaultsOfLocals(child, inside, faults));
    }

    private Set<String> firstFaults(Chart chart, List<String> inputs) {
        Set<String> faults = new HashSet<>();
        Set<State> seen = new HashSet<>(Set.of(initial(chart)));
        List<State> layer = List.copyOf(seen);
        for (int length = 1; faults.isEmpty() && !layer.isEmpty(); length++) {
            List<State> next = new ArrayList<>();
            for (State state : layer) {
                for (Set<String> present : allowed(inputs)) {
                    List<Reaction> reactions = react(chart, state, present);
                    if (reactions.size() != 1) {
                        faults.add((reactions.isEmpty() ? "argos.nonreactive " : "argos.nondeterministic ") + length);
                    } else if (seen.add(reactions.get(0).next)) {
                        next.add(reactions.get(0).next);
                    }
                }
            }
            layer = next;
        }
        return faults;
    }

    private List<Set<String>> allowed(List<String> inputs) {
        return subsets(inputs).stream()
                .filter(present -> !program.exclusive || !present.containsAll(List.of("b", "c")))
                .toList();
    }

    /** Whether an input sequence is allowed, and meets a fault in its last instant. */
    boolean endsInFault(List<Set<String>> instants) {
        State state = initial(program.main);
        for (Set<String> present : instants.subList(0, instants.size() - 1)) {
            state = react(program.main, state, present).get(0).next;
        }
        return allowed(ChartGenerator.INPUTS).containsAll(instants)
                && react(program.main, state, instants.get(instants.size() - 1)).size() != 1;
    }

    /** The number of states that input sequences can tell apart. */
    int minimalStates() {
        List<State> states = new ArrayList<>(List.of(initial(program.main)));
        Map<State, List<Reaction>> table = new HashMap<>();
        Map<State, Integer> classes = new HashMap<>(Map.of(states.get(0), 0));
        for (int i = 0; i < states.size(); i++) {
            State state = states.get(i);
            table.put(
                    state,
                    allowed(ChartGenerator.INPUTS).stream()
                            .map(present -> react(program.main, state, present).get(0))
                            .toList());
            table.get(state).stream()
                    .map(Reaction::next)
                    .filter(next -> classes.putIfAbsent(next, 0) == null)
                    .forEach(states::add);
        }
        for (int count = 1; ; ) {
            Map<List<?>, Integer> numbers = new HashMap<>();
            Map<State, Integer> before = new HashMap<>(classes);
            states.forEach(state -> classes.put(
                    state,
                    numbers.computeIfAbsent(
                            table.get(state).stream()
                                    .map(each -> List.of(each.emitted, before.get(each.next)))
                                    .toList(),
                            key -> numbers.size())));
            if (numbers.size() == count) {
                return count;
            }
            count = numbers.size();
        }
    }

    /** Goes through every date, with the clock and the latches of Definition 5.4. */
    String trace() {
        StringBuilder out = new StringBuilder("date,event,name,value\n");
        State state = initial(program.main);
        Set<String> latched = new TreeSet<>();
        Set<String> pending = new TreeSet<>();
        int clock = program.period;
        for (int date = 0; date < ChartGenerator.UNTIL; date++, clock++) {
            int now = date;
            program.inputs.stream().filter(event -> event.date() == now).forEach(event -> latched.add(event.channel()));
            emit(pending, clock, date, out);
            if (program.eventDriven ? clock >= program.period && !latched.isEmpty() : clock == program.period) {
                out.append(ChartGenerator.decimal(date) + ",react,Main," + String.join(" ", latched) + "\n");
                Reaction reaction = react(program.main, state, latched).get(0);
                state = reaction.next;
                pending.addAll(reaction.emitted);
                latched.clear();
                clock = 0;
                emit(pending, clock, date, out);
            }
        }
        return out.toString();
    }

    private void emit(Set<String> pending, int clock, int date, StringBuilder out) {
        if (clock == program.lag) {
            pending.forEach(output -> out.append(ChartGenerator.decimal(date) + ",emit," + output + ",\n"));
            pending.clear();
        }
    }
}
