package org.tactus.analysis.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Formula;
import org.tactus.core.argos.Register;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.ExecutionMachine;

/**
 * Follows one input through a task that runs one Argos program. From each reachable state it compares two runs that
 * differ only in that input at their first instant. The program has answered once their outputs differ.
 */
final class ArgosFlow {
    private static final int MOST_INPUTS = 12;
    private static final int MOST_REACTIONS = 100_000;

    private final ExecutionMachine unit;
    private final ExecutionMachine.Part part;
    private final Circuit circuit;
    private final List<BusSignal> outputs;
    private final int valuations;

    /** The reaction of each reachable state to each valuation. A state has the location and count of each automaton. */
    private final Map<List<Integer>, List<Reaction>> reactions = new HashMap<>();

    private record Reaction(BitSet emitted, List<Integer> next) {}

    private record Pair(List<Integer> first, List<Integer> second) {}

    private ArgosFlow(ExecutionMachine unit, List<BusSignal> outputs) {
        this.unit = unit;
        this.outputs = outputs;
        part = unit.parts().get(0);
        circuit = part.program().circuit();
        valuations = 1 << unit.inputs().size();
    }

    /** Returns the passage to the outputs taken together. */
    static Passage of(ExecutionMachine unit, int input, List<BusSignal> outputs) {
        if (unit.parts().size() != 1
                || !unit.filters().isEmpty()
                || unit.setups().size() > 1
                || unit.parts().get(0).reads().stream()
                        .anyMatch(wire -> wire >= unit.inputs().size())) {
            return Passage.hidden(unit.name() + " is more than one Argos program");
        }
        if (input == ScriptFlow.RELEASE) {
            return Passage.hidden("the Argos program of " + unit.name() + " reads no signal of the chain");
        }
        ArgosFlow flow = new ArgosFlow(unit, outputs);
        return unit.inputs().size() <= MOST_INPUTS && flow.explore() ? flow.follow(input) : flow.tooLarge();
    }

    private Passage tooLarge() {
        return Passage.hidden("the Argos program of " + unit.name() + " has too many states and inputs to follow");
    }

    private boolean explore() {
        Deque<List<Integer>> open = new ArrayDeque<>();
        open.add(circuit.registers().stream()
                .flatMap(each -> Stream.of(each.initial(), 0))
                .toList());
        while (!open.isEmpty() && reactions.size() * valuations <= MOST_REACTIONS) {
            List<Integer> state = open.remove();
            if (!reactions.containsKey(state)) {
                reactions.put(
                        state,
                        IntStream.range(0, valuations)
                                .mapToObj(each -> react(state, each))
                                .toList());
                reactions.get(state).stream().map(Reaction::next).distinct().forEach(open::add);
            }
        }
        return open.isEmpty();
    }

    private Passage follow(int input) {
        Set<Pair> open = new HashSet<>();
        reactions.keySet().forEach(state -> open.add(new Pair(state, state)));
        Set<Set<Pair>> seen = new HashSet<>();
        boolean answers = false;
        long effort = 0;
        for (int jobs = 0; effort <= MOST_REACTIONS * 10L; jobs++) {
            List<Pair> pairs = List.copyOf(open);
            open.clear();
            effort += (long) pairs.size() * valuations;
            for (Pair pair : pairs) {
                for (int present = 0; present < valuations; present++) {
                    Reaction first = reactions.get(pair.first).get(present);
                    Reaction second = reactions.get(pair.second).get(jobs == 0 ? present ^ 1 << input : present);
                    if (first.emitted.equals(second.emitted)) {
                        open.add(new Pair(first.next, second.next));
                    } else {
                        answers = true;
                    }
                }
            }
            if (open.isEmpty()) {
                return Passage.after(jobs);
            }
            if (!seen.add(new HashSet<>(open))) {
                String name = unit.inputs().get(input).name();
                return answers
                        ? Passage.cut("the Argos program of " + unit.name() + " can leave '" + name + "' unanswered")
                        : Passage.NONE;
            }
        }
        return tooLarge();
    }

    private Reaction react(List<Integer> state, int present) {
        BitSet inputs = new BitSet();
        for (int i = 0; i < part.reads().size(); i++) {
            inputs.set(i, (present >> part.reads().get(i) & 1) == 1);
        }
        circuit.exclusions().forEach(each -> each.inputs().stream()
                .filter(inputs::get)
                .skip(1)
                .toList()
                .forEach(inputs::clear));
        Instant instant = new Instant(state, inputs, new BitSet());
        circuit.equations().forEach(each -> instant.wires.set(each.wire(), instant.holds(each.value())));
        BitSet emitted = new BitSet();
        for (int i = 0; i < part.emits().size(); i++) {
            int output = part.emits().get(i) - unit.inputs().size();
            if (output < unit.outputs().size()
                    && outputs.contains(unit.outputs().get(output))
                    && instant.holds(circuit.emits().get(i))) {
                emitted.set(output);
            }
        }
        List<Integer> next = new ArrayList<>();
        for (Register register : circuit.registers()) {
            int location = state.get(next.size());
            int count = state.get(next.size() + 1);
            next.addAll(register.changes().stream()
                    .filter(move -> instant.holds(move.when()))
                    .findFirst()
                    .map(move -> List.of(move.target(), 0))
                    .orElse(List.of(location, instant.holds(register.counts()) ? count + 1 : count)));
        }
        return new Reaction(emitted, next);
    }

    private record Instant(List<Integer> state, BitSet inputs, BitSet wires) {
        boolean holds(Formula formula) {
            if (formula instanceof Formula.Input input) {
                return inputs.get(input.index());
            } else if (formula instanceof Formula.Wire wire) {
                return wires.get(wire.index());
            } else if (formula instanceof Formula.InState in) {
                return state.get(2 * in.automaton()) == in.state();
            } else if (formula instanceof Formula.Counted counted) {
                return state.get(2 * counted.automaton() + 1) == counted.count();
            } else if (formula instanceof Formula.Not not) {
                return !holds(not.operand());
            }
            return formula instanceof Formula.All
                    ? formula.operands().stream().allMatch(this::holds)
                    : formula.operands().stream().anyMatch(this::holds);
        }
    }
}
