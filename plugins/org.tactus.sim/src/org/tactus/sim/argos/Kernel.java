package org.tactus.sim.argos;

import java.util.BitSet;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Equation;
import org.tactus.core.argos.Formula;
import org.tactus.core.argos.Register;

/** The synchronous kernel, which holds the state of an Argos program and computes reactions without regard to time. */
public final class Kernel {
    private final Circuit circuit;
    private final int[] states;
    private final int[] counts;
    private final boolean[] wires;
    private BitSet inputs;

    public Kernel(Circuit circuit) {
        this.circuit = circuit;
        states = circuit.registers().stream().mapToInt(Register::initial).toArray();
        counts = new int[states.length];
        wires = new boolean[circuit.wireCount()];
    }

    /** Returns the outputs that the present inputs cause, both by index, without changing the state. */
    public BitSet outputsFor(BitSet present) {
        inputs = present;
        for (Equation equation : circuit.equations()) {
            wires[equation.wire()] = holds(equation.value());
        }
        BitSet outputs = new BitSet();
        for (int i = 0; i < circuit.emits().size(); i++) {
            outputs.set(i, holds(circuit.emits().get(i)));
        }
        return outputs;
    }

    /** Returns the outputs that the present inputs cause, and moves to the next state. */
    public BitSet react(BitSet present) {
        BitSet outputs = outputsFor(present);
        // Every condition is about the state before the reaction.
        int[] nextStates = states.clone();
        int[] nextCounts = new int[counts.length];
        for (int i = 0; i < states.length; i++) {
            Register register = circuit.registers().get(i);
            int target = target(register);
            if (target >= 0) {
                nextStates[i] = target;
            } else {
                nextCounts[i] = counts[i] + (holds(register.counts()) ? 1 : 0);
            }
        }
        System.arraycopy(nextStates, 0, states, 0, states.length);
        System.arraycopy(nextCounts, 0, counts, 0, counts.length);
        return outputs;
    }

    int stateOf(int register) {
        return states[register];
    }

    /** Returns the state to which a register moves, or -1 if the register neither restarts nor takes a move. */
    private int target(Register register) {
        if (holds(register.restarts())) {
            return register.initial();
        }
        for (Register.Move move : register.moves()) {
            if (holds(move.when())) {
                return move.target();
            }
        }
        return -1;
    }

    private boolean holds(Formula formula) {
        if (formula instanceof Formula.Wire wire) {
            return wires[wire.index()];
        }
        if (formula instanceof Formula.Input input) {
            return inputs.get(input.index());
        }
        if (formula instanceof Formula.InState state) {
            return states[state.automaton()] == state.state();
        }
        if (formula instanceof Formula.Counted counted) {
            return counts[counted.automaton()] == counted.count();
        }
        if (formula instanceof Formula.Not not) {
            return !holds(not.operand());
        }
        boolean deciding = formula instanceof Formula.Any;
        for (Formula operand : formula.operands()) {
            if (holds(operand) == deciding) {
                return deciding;
            }
        }
        return !deciding;
    }
}
