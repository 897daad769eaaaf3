package org.tactus.argos.lowering;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tactus.analysis.argos.Satisfiability;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Transition;
import org.tactus.argos.model.Unless;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Formula;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Problem;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;

/** Warns of guards that never hold and of states that no transition reaches, one automaton at a time. */
final class GuardRules {
    private final Places places;
    private final Diagnostics diagnostics;
    private final Satisfiability logic;
    private final Map<Signal, Formula> atoms = new HashMap<>();
    private final Set<Signal> emitted = new HashSet<>();

    private GuardRules(Program program, Places places, Diagnostics diagnostics, Satisfiability logic) {
        this.places = places;
        this.diagnostics = diagnostics;
        this.logic = logic;
        Parts.inputs(program).forEach(input -> atoms.put(input, new Formula.Input(atoms.size())));
        Elements.in(program, Transition.class).forEach(transition -> emitted.addAll(transition.getOutputs()));
        for (Run run : Elements.in(program, Run.class)) {
            emitted.addAll(run.getArguments()
                    .subList(
                            Parts.inputs(run.getProgram()).size(),
                            run.getArguments().size()));
        }
    }

    static void check(Program program, List<Circuit.Exclusion> exclusions, Places places, Diagnostics diagnostics) {
        Satisfiability.with(exclusions, places.ofName(program), logic -> {
            Elements.in(program, Automaton.class).forEach(new GuardRules(program, places, diagnostics, logic)::check);
            return null;
        });
    }

    private void check(Automaton automaton) {
        Map<State, List<State>> successors = new HashMap<>();
        Parts.transitionsByState(automaton)
                .forEach((state, transitions) -> successors.put(
                        state,
                        transitions.stream()
                                .filter(each -> canFire(each, transitions))
                                .map(Transition::getTarget)
                                .toList()));
        Set<State> reached = new HashSet<>();
        Deque<State> pending = new ArrayDeque<>(
                Parts.states(automaton).stream().filter(State::isInitial).toList());
        while (!pending.isEmpty()) {
            State state = pending.remove();
            if (reached.add(state)) {
                pending.addAll(successors.get(state));
            }
        }
        Parts.states(automaton).stream()
                .filter(state -> !reached.contains(state))
                .forEach(state -> diagnostics.report(Problem.STATE_UNREACHABLE, places.ofName(state), state.getName()));
    }

    /** Returns whether a transition can ever fire, and warns if it cannot. */
    private boolean canFire(Transition transition, List<Transition> siblings) {
        Formula guard = Parts.formula(transition.getGuard(), this::atom);
        List<Signal> tested = Parts.tested(transition.getGuard());
        if (transition.isTimeout()) {
            tested = List.of(transition.getSource().getTimer().getSignal());
            List<Formula> others = siblings.stream()
                    .filter(each -> !each.isTimeout())
                    .map(each -> Parts.formula(each.getGuard(), this::atom))
                    .toList();
            guard = Formula.all(atom(tested.get(0)), Formula.not(Formula.any(others)));
        }
        String why = whyNever(guard, tested, transition);
        if (why != null) {
            diagnostics.report(
                    Problem.GUARD_NEVER_HOLDS,
                    places.of(transition.getGuard() == null ? transition : transition.getGuard()),
                    why);
        }
        return why == null;
    }

    private String whyNever(Formula guard, List<Signal> tested, Transition transition) {
        if (!logic.canHold(guard)) {
            return transition.isTimeout()
                    ? "another transition fires whenever the timer counts"
                    : "it contradicts itself";
        }
        if (!logic.canHoldForAllowedInputs(guard)) {
            return "it needs two inputs that are declared exclusive";
        }
        Formula narrowed = guard;
        for (Signal signal : tested) {
            if (!Parts.isInput(signal) && !emitted.contains(signal)) {
                narrowed = Formula.all(narrowed, Formula.not(atom(signal)));
                if (!logic.canHoldForAllowedInputs(narrowed)) {
                    return "nothing emits '" + signal.getName() + "'";
                }
            }
        }
        for (EObject around = transition; around != null; around = around.eContainer()) {
            if (around instanceof Unless unless) {
                narrowed = Formula.all(narrowed, Formula.not(atom(unless.getSignal())));
                if (!logic.canHoldForAllowedInputs(narrowed)) {
                    return "the automaton is frozen while '"
                            + unless.getSignal().getName() + "' is present";
                }
            }
        }
        return null;
    }

    private Formula atom(Signal signal) {
        return atoms.computeIfAbsent(signal, key -> new Formula.Wire(atoms.size()));
    }
}
