package org.tactus.argos.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Conjunction;
import org.tactus.argos.model.Disjunction;
import org.tactus.argos.model.Guard;
import org.tactus.argos.model.Negation;
import org.tactus.argos.model.Ports;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Test;
import org.tactus.argos.model.Transition;
import org.tactus.argos.model.Truth;
import org.tactus.core.argos.Formula;
import org.tactus.xtext.Elements;

/** Finds the parts of an Argos model. */
public final class Parts {
    private Parts() {}

    public static List<Signal> inputs(Program program) {
        return ports(program, false);
    }

    public static List<Signal> outputs(Program program) {
        return ports(program, true);
    }

    /** Returns the inputs and then the outputs, in the order in which a {@code run} passes its arguments. */
    static List<Signal> parameters(Program program) {
        return Stream.concat(inputs(program).stream(), outputs(program).stream())
                .toList();
    }

    private static List<Signal> ports(Program program, boolean output) {
        return program.getPorts().stream()
                .filter(ports -> ports.isOutput() == output)
                .flatMap(ports -> ports.getSignals().stream())
                .toList();
    }

    public static boolean isInput(Signal signal) {
        return signal.eContainer() instanceof Ports ports && !ports.isOutput();
    }

    public static boolean isLevel(Signal signal) {
        return signal.eContainer() instanceof Ports ports && ports.isLevel();
    }

    public static boolean isOutput(Signal signal) {
        return signal.eContainer() instanceof Ports ports && ports.isOutput();
    }

    public static List<State> states(Automaton automaton) {
        return EcoreUtil2.typeSelect(automaton.getMembers(), State.class);
    }

    /** Returns the transitions that leave each state, in the order of the text. Every state has an entry. */
    static Map<State, List<Transition>> transitionsByState(Automaton automaton) {
        Map<State, List<Transition>> from = new LinkedHashMap<>();
        states(automaton).forEach(state -> from.put(state, new ArrayList<>()));
        EcoreUtil2.typeSelect(automaton.getMembers(), Transition.class)
                .forEach(each -> from.get(each.getSource()).add(each));
        return from;
    }

    /** Returns a guard's formula, which is true for a null guard. {@code signals} gives the formula of each signal. */
    static Formula formula(Guard guard, Function<Signal, Formula> signals) {
        if (guard instanceof Test test) {
            return signals.apply(test.getSignal());
        }
        if (guard instanceof Negation negation) {
            return Formula.not(formula(negation.getOperand(), signals));
        }
        if (guard instanceof Conjunction all) {
            return Formula.all(all.getOperands().stream()
                    .map(each -> formula(each, signals))
                    .toList());
        }
        if (guard instanceof Disjunction any) {
            return Formula.any(any.getOperands().stream()
                    .map(each -> formula(each, signals))
                    .toList());
        }
        return guard instanceof Truth truth && !truth.isValue() ? Formula.FALSE : Formula.TRUE;
    }

    static List<Signal> tested(Guard guard) {
        return guard == null
                ? List.of()
                : Elements.in(guard, Test.class).stream()
                        .map(Test::getSignal)
                        .distinct()
                        .toList();
    }

    /** Parses a number. The grammar allows a space after the sign. */
    static BigDecimal number(String text) {
        return new BigDecimal(text.replace(" ", ""));
    }
}
