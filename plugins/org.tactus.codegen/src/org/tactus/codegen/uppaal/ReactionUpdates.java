package org.tactus.codegen.uppaal;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Formula;
import org.tactus.core.argos.Register;
import org.tactus.core.program.Reactor;
import org.tactus.core.timed.AutomatonBuilder;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.NetworkBuilder;
import org.tactus.core.timed.Term;

/**
 * One reaction of a circuit as assignments. Arithmetic replaces the Boolean operators that the free model checkers
 * lack.
 */
final class ReactionUpdates {
    private final Circuit circuit;
    private final List<Name> inputs;
    private final List<Name> outputs;
    private final Map<Integer, Name> wires = new LinkedHashMap<>();
    private final Map<Integer, Name> states = new HashMap<>();
    private final Map<Integer, Name> counts = new HashMap<>();
    private final Map<Formula, Name> saved = new LinkedHashMap<>();

    ReactionUpdates(Reactor reactor, NetworkBuilder network, List<Name> inputs, List<Name> outputs) {
        this.circuit = reactor.circuit();
        this.inputs = inputs;
        this.outputs = outputs;
        for (int index = 0; index < circuit.registers().size(); index++) {
            declare(index, reactor, network);
        }
        circuit.equations()
                .forEach(each -> wires.put(
                        each.wire(), network.flag((each.signal() == null ? "w_" : "signal_") + each.name(), "")));
        // Assignments run in order, so a condition that reads a register is computed before any register changes.
        for (Register register : circuit.registers()) {
            for (Formula condition : register.formulas()) {
                boolean constant = condition.equals(Formula.TRUE) || condition.equals(Formula.FALSE);
                if (!constant && !(condition instanceof Formula.Wire || condition instanceof Formula.Input)) {
                    saved.computeIfAbsent(condition, key -> network.flag("w_" + register.name(), ""));
                }
            }
        }
    }

    private void declare(int index, Reactor reactor, NetworkBuilder network) {
        Register register = circuit.registers().get(index);
        int last = register.states().size() - 1;
        if (last > 0) {
            String legend = IntStream.rangeClosed(0, last)
                    .mapToObj(i -> i + " " + register.states().get(i))
                    .collect(Collectors.joining(", "));
            states.put(index, network.variable("state_" + register.name(), 0, last, register.initial(), legend));
            IntStream.rangeClosed(0, last)
                    .filter(state -> state != register.initial())
                    .forEach(state -> network.possibly(
                            states.get(index).op("==", state),
                            register.name() + " can reach " + register.states().get(state) + "."));
        }
        if (register.largestCount() > 0) {
            long largest = NetworkBuilder.fitting(
                    BigInteger.valueOf(register.largestCount()),
                    "the count of a timer of " + register.name(),
                    reactor.place(),
                    "count a slower signal");
            counts.put(index, network.variable("count_" + register.name(), 0, largest, 0, "of the running timer"));
        }
    }

    void addTo(AutomatonBuilder.EdgeBuilder edge) {
        circuit.equations().forEach(equation -> edge.set(wires.get(equation.wire()), value(equation.value())));
        saved.forEach((condition, name) -> edge.set(name, value(condition)));
        for (int output = 0; output < outputs.size(); output++) {
            edge.set(outputs.get(output), value(circuit.emits().get(output)));
        }
        for (int index = 0; index < circuit.registers().size(); index++) {
            update(index, edge);
        }
        // These variables mean nothing between reactions, and their values would only multiply the states.
        Stream.of(inputs, wires.values(), saved.values())
                .flatMap(Collection::stream)
                .forEach(name -> edge.set(name, 0));
    }

    private void update(int index, AutomatonBuilder.EdgeBuilder edge) {
        Register register = circuit.registers().get(index);
        List<Register.Move> moves = register.changes().stream()
                .filter(move -> !move.when().equals(Formula.FALSE))
                .toList();
        if (counts.containsKey(index)) {
            Term moved = sum(moves.stream().map(move -> before(move.when())).toList())
                    .op(">", 0);
            edge.set(
                    counts.get(index),
                    new Term.Choice(moved, Term.of(0), counts.get(index).op("+", before(register.counts()))));
        }
        if (states.containsKey(index) && !moves.isEmpty()) {
            Term next = states.get(index);
            for (int i = moves.size() - 1; i >= 0; i--) {
                next = new Term.Choice(
                        before(moves.get(i).when()).op("==", 1),
                        Term.of(moves.get(i).target()),
                        next);
            }
            edge.set(states.get(index), next);
        }
    }

    private Term before(Formula condition) {
        return saved.containsKey(condition) ? saved.get(condition) : value(condition);
    }

    /** Returns a term whose value is 1 if the formula holds, and 0 otherwise. */
    private Term value(Formula formula) {
        if (formula instanceof Formula.Wire wire) {
            return wires.get(wire.index());
        }
        if (formula instanceof Formula.Input input) {
            return inputs.get(input.index());
        }
        if (formula.equals(Formula.TRUE) || formula.equals(Formula.FALSE)) {
            return Term.of(formula.equals(Formula.TRUE) ? 1 : 0);
        }
        return new Term.Choice(condition(formula), Term.of(1), Term.of(0));
    }

    private Term condition(Formula formula) {
        if (formula instanceof Formula.InState state) {
            return states.get(state.automaton()).op("==", state.state());
        }
        if (formula instanceof Formula.Counted counted) {
            return counts.get(counted.automaton()).op("==", counted.count());
        }
        if (formula instanceof Formula.All all) {
            return new Term.Operation(
                    "&&", all.operands().stream().map(this::condition).toList());
        }
        if (formula instanceof Formula.Not not) {
            return (not.operand() instanceof Formula.Any any ? total(any) : value(not.operand())).op("==", 0);
        }
        return formula instanceof Formula.Any any
                ? total(any).op(">", 0)
                : value(formula).op("==", 1);
    }

    private Term total(Formula.Any any) {
        return sum(any.operands().stream().map(this::value).toList());
    }

    static Term sum(List<Term> terms) {
        return terms.isEmpty() ? Term.of(0) : terms.size() == 1 ? terms.get(0) : new Term.Operation("+", terms);
    }
}
