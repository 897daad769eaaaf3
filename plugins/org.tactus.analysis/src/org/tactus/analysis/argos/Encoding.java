package org.tactus.analysis.argos;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDVarSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Equation;
import org.tactus.core.argos.Formula;
import org.tactus.core.argos.Register;

/** An ordered circuit as Boolean functions of its inputs and register bits. The functions are built on demand. */
final class Encoding {
    final Bdds diagrams;
    final Circuit circuit;

    private final Map<Integer, Equation> equations = new HashMap<>();
    private final Map<Formula, BDD> values = new HashMap<>();
    private final Map<Integer, Integer> inputVariables = new HashMap<>();
    private final Map<Integer, Integer> signalVariables = new HashMap<>();
    private final Map<Integer, List<Integer>> stateBits = new HashMap<>();
    private final Map<Integer, List<Integer>> countBits = new HashMap<>();
    private final SortedMap<Integer, Integer> registerOfBit = new TreeMap<>();
    private final Map<Integer, BDD> nextValues = new HashMap<>();

    /**
     * Orders the variables as the written equations mention them, which keeps an automaton near its signals.
     *
     * @param written the equations before any cycle was solved
     * @param cyclic the wires of the signals on those cycles
     */
    Encoding(Bdds diagrams, Circuit ordered, List<Equation> written, Set<Integer> cyclic) {
        this.diagrams = diagrams;
        this.circuit = ordered;
        ordered.equations().forEach(equation -> equations.put(equation.wire(), equation));

        for (Equation equation : written) {
            if (equation.signal() == null) {
                equation.value().forEachAtom(atom -> allocate(atom, cyclic));
            }
        }
        cyclic.stream().sorted().forEach(wire -> allocate(new Formula.Wire(wire), cyclic));
        IntStream.range(0, circuit.inputs().size()).forEach(input -> allocate(new Formula.Input(input), cyclic));
        IntStream.range(0, circuit.registers().size()).forEach(this::allocateRegister);
    }

    private void allocate(Formula atom, Set<Integer> cyclic) {
        if (atom instanceof Formula.Input input) {
            inputVariables.computeIfAbsent(input.index(), key -> diagrams.newVariable());
        } else if (atom instanceof Formula.InState state) {
            allocateRegister(state.automaton());
        } else if (atom instanceof Formula.Wire wire && cyclic.contains(wire.index())) {
            signalVariables.computeIfAbsent(wire.index(), key -> diagrams.newVariable());
        }
    }

    private void allocateRegister(int index) {
        if (!stateBits.containsKey(index)) {
            Register register = circuit.registers().get(index);
            stateBits.put(index, newBits(register.states().size() - 1, index));
            countBits.put(index, newBits(register.largestCount(), index));
        }
    }

    /** Allocates the bits of a number. The lowest bit is first in the list, and last in the BDD order. */
    private List<Integer> newBits(int largest, int register) {
        List<Integer> bits = new ArrayList<>();
        for (int rest = largest; rest > 0; rest >>= 1) {
            bits.add(0, diagrams.newVariable());
            registerOfBit.put(bits.get(0), register);
        }
        return bits;
    }

    int variableOfInput(int input) {
        return inputVariables.get(input);
    }

    BDDVarSet inputs() {
        return diagrams.set(inputVariables.values());
    }

    List<Integer> inputVariables() {
        return inputVariables.values().stream().sorted().toList();
    }

    BDDVarSet counters() {
        return diagrams.set(countBits.values().stream().flatMap(List::stream).toList());
    }

    /** Returns the variables for the bits of all registers, in ascending order. */
    List<Integer> bits() {
        return List.copyOf(registerOfBit.keySet());
    }

    /** Returns the variables that are true in the initial state. */
    BitSet initial() {
        BitSet initial = new BitSet();
        stateBits.forEach((register, bits) -> {
            for (int i = 0; i < bits.size(); i++) {
                initial.set(bits.get(i), (circuit.registers().get(register).initial() >> i & 1) != 0);
            }
        });
        return initial;
    }

    /** Returns the condition that the inputs obey the program's relations. */
    BDD allowed() {
        BDD allowed = diagrams.constant(true);
        for (Circuit.Exclusion exclusion : circuit.exclusions()) {
            allowed.andWith(diagrams.atMostOne(exclusion.inputs().stream()
                    .map(input -> atom(new Formula.Input(input)))
                    .toList()));
        }
        return allowed;
    }

    BDD value(Formula formula) {
        return diagrams.of(formula, this::atom);
    }

    /** Returns the value of an atom as {@link #value} does, but treats a signal on a cycle as an unknown. */
    BDD unsolved(Formula atom) {
        return atom instanceof Formula.Wire wire
                ? diagrams.variable(signalVariables.get(wire.index()), true)
                : atom(atom);
    }

    private BDD atom(Formula atom) {
        if (!values.containsKey(atom)) {
            BDD value;
            if (atom instanceof Formula.Input input) {
                value = diagrams.variable(variableOfInput(input.index()), true);
            } else if (atom instanceof Formula.InState state) {
                value = equal(stateBits.get(state.automaton()), state.state());
            } else if (atom instanceof Formula.Counted counted) {
                value = equal(countBits.get(counted.automaton()), counted.count());
            } else {
                value = value(equations.get(((Formula.Wire) atom).index()).value());
            }
            values.put(atom, value);
        }
        return values.get(atom);
    }

    private BDD equal(List<Integer> bits, int number) {
        BDD equal = diagrams.constant(true);
        for (int i = 0; i < bits.size(); i++) {
            equal.andWith(diagrams.variable(bits.get(i), (number >> i & 1) != 0));
        }
        return equal;
    }

    /** Returns the bits on which the functions depend, now or through any number of reactions, in ascending order. */
    List<Integer> cone(List<BDD> functions) {
        Set<Integer> cone = new TreeSet<>();
        Deque<BDD> pending = new ArrayDeque<>(functions);
        while (!pending.isEmpty()) {
            BDD function = pending.remove();
            for (int variable : function.isOne() || function.isZero()
                    ? new int[0]
                    : function.support().toArray()) {
                if (registerOfBit.containsKey(variable) && cone.add(variable)) {
                    pending.add(next(variable));
                }
            }
        }
        return List.copyOf(cone);
    }

    /** Returns the value of a bit after the reaction. */
    BDD next(int bit) {
        if (!nextValues.containsKey(bit)) {
            computeNext(registerOfBit.get(bit));
        }
        return nextValues.get(bit);
    }

    private void computeNext(int index) {
        Register register = circuit.registers().get(index);
        List<Register.Move> moves = new ArrayList<>(register.changes());
        Collections.reverse(moves);
        List<BDD> conditions = moves.stream().map(move -> value(move.when())).toList();
        List<Integer> bits = stateBits.get(index);
        for (int i = 0; i < bits.size(); i++) {
            BDD next = diagrams.variable(bits.get(i), true);
            for (int m = 0; m < moves.size(); m++) {
                next = conditions.get(m).ite(diagrams.constant((moves.get(m).target() >> i & 1) != 0), next);
            }
            nextValues.put(bits.get(i), next);
        }
        BDD stays =
                conditions.stream().reduce(diagrams.constant(false), BDD::or).not();
        BDD carry = value(register.counts());
        for (int bit : countBits.get(index)) {
            nextValues.put(bit, stays.and(diagrams.variable(bit, true).xor(carry)));
            carry = carry.and(diagrams.variable(bit, true));
        }
    }
}
