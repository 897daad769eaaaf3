package org.tactus.core.argos;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A Boolean formula over what is known in one instant. */
public sealed interface Formula {
    Formula TRUE = new All(List.of());
    Formula FALSE = new Any(List.of());

    default List<Formula> operands() {
        return List.of();
    }

    /** Visits the inputs, wires, states and timers in this formula. */
    default void forEachAtom(Consumer<Formula> visitor) {
        if (this instanceof Not || this instanceof All || this instanceof Any) {
            operands().forEach(operand -> operand.forEachAtom(visitor));
        } else {
            visitor.accept(this);
        }
    }

    static Formula not(Formula operand) {
        if (operand.equals(TRUE) || operand.equals(FALSE)) {
            return operand.equals(TRUE) ? FALSE : TRUE;
        }
        return operand instanceof Not not ? not.operand : new Not(operand);
    }

    static Formula all(Formula... operands) {
        return all(List.of(operands));
    }

    static Formula all(List<Formula> operands) {
        List<Formula> flat = flatten(operands, All.class);
        return flat.contains(FALSE) ? FALSE : flat.size() == 1 ? flat.get(0) : new All(flat);
    }

    static Formula any(Formula... operands) {
        return any(List.of(operands));
    }

    static Formula any(List<Formula> operands) {
        List<Formula> flat = flatten(operands, Any.class);
        return flat.contains(TRUE) ? TRUE : flat.size() == 1 ? flat.get(0) : new Any(flat);
    }

    private static List<Formula> flatten(List<Formula> operands, Class<? extends Formula> kind) {
        return operands.stream()
                .flatMap(operand -> kind.isInstance(operand) ? operand.operands().stream() : Stream.of(operand))
                .distinct()
                .toList();
    }

    /** True when an input is present. */
    record Input(int index) implements Formula {}

    /** The value of an equation. */
    record Wire(int index) implements Formula {}

    /** True when an automaton is in a given state. */
    record InState(int automaton, int state) implements Formula {}

    /** True when the timer of an automaton has counted {@code count} occurrences before this instant. */
    record Counted(int automaton, int count) implements Formula {}

    /** Negation. */
    record Not(Formula operand) implements Formula {
        @Override
        public List<Formula> operands() {
            return List.of(operand);
        }
    }

    /** Conjunction. */
    record All(List<Formula> operands) implements Formula {}

    /** Disjunction. */
    record Any(List<Formula> operands) implements Formula {}
}
