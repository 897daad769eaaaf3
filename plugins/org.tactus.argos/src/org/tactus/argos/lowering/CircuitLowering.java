package org.tactus.argos.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.analysis.argos.Overlap;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Named;
import org.tactus.argos.model.Parallel;
import org.tactus.argos.model.Process;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Transition;
import org.tactus.argos.model.Unless;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Equation;
import org.tactus.core.argos.Formula;
import org.tactus.core.argos.Register;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.Places;

/**
 * Translates a process to equations. Each automaton, transition and signal gives a few equations, and the product of
 * the automata is never built.
 */
final class CircuitLowering {
    private final Places places;
    private final List<Equation> equations = new ArrayList<>();
    private final List<Register> registers = new ArrayList<>();
    private final List<Overlap> overlaps = new ArrayList<>();
    private final Predicate<Formula> contested;

    /** A signal of one instance: the formula for its presence, and the conditions under which transitions emit it. */
    private static final class Line {
        private final Formula present;
        private final List<Formula> emitters = new ArrayList<>();

        Line(Formula present) {
            this.present = present;
        }
    }

    /**
     * The surroundings in which a process runs.
     *
     * @param active whether the process reacts in this instant
     * @param restarts whether an enclosing state is left, so that the process starts afresh when it next runs
     */
    private record Context(Map<Signal, Line> signals, Formula active, Formula restarts) {}

    /** The target and the outputs of a transition. Outputs are lines, as a run may pass one signal for two outputs. */
    private record Effect(State target, Set<Line> outputs) {}

    /** The transitions of a state that have the same effect, and the condition under which any of them is enabled. */
    private record Option(Transition first, Formula guard, Formula enabled, List<Signal> tested) {}

    /** A circuit whose equations may still have cycles, and the pairs of transitions that may fire together. */
    record Result(Circuit circuit, List<Overlap> overlaps) {}

    private CircuitLowering(Places places, Predicate<Formula> contested) {
        this.places = places;
        this.contested = contested;
    }

    /**
     * Lowers a process to a circuit. The process may also emit its inputs, but those emissions are not fed back.
     *
     * @param contested tells, from the conjunction of two guards, whether an automaton must choose a transition when
     *     both guards hold. An automaton that need not choose emits the outputs of both transitions.
     */
    static Result lower(
            Process process,
            List<Signal> inputs,
            List<Signal> outputs,
            List<Circuit.Exclusion> exclusions,
            Places places,
            Predicate<Formula> contested) {
        CircuitLowering lowering = new CircuitLowering(places, contested);
        Map<Signal, Line> signals = new HashMap<>();
        outputs.forEach(output -> signals.put(output, new Line(Formula.FALSE)));
        IntStream.range(0, inputs.size()).forEach(i -> signals.put(inputs.get(i), new Line(new Formula.Input(i))));
        lowering.lower(process, new Context(signals, Formula.TRUE, Formula.FALSE));
        List<Formula> emits = outputs.stream()
                .map(output -> Formula.any(signals.get(output).emitters))
                .toList();
        return new Result(
                new Circuit(names(inputs), names(outputs), exclusions, lowering.registers, lowering.equations, emits),
                lowering.overlaps);
    }

    private static List<String> names(List<? extends Named> named) {
        return named.stream().map(Named::getName).toList();
    }

    /** Names a formula that is used in several places, so that the circuit stays as small as the text. */
    private Formula wire(String name, Formula value) {
        if (value.operands().isEmpty()
                || value instanceof Formula.Not not && not.operand().operands().isEmpty()) {
            return value;
        }
        equations.add(new Equation(equations.size(), name, value, null));
        return new Formula.Wire(equations.size() - 1);
    }

    private void lower(Process process, Context context) {
        if (process instanceof Automaton automaton) {
            automaton(automaton, context);
        } else if (process instanceof Parallel parallel) {
            parallel.getParts().forEach(part -> lower(part, context));
        } else if (process instanceof Local local) {
            local(local, context);
        } else if (process instanceof Unless unless) {
            Formula thawed = Formula.all(context.active, Formula.not(context.signals.get(unless.getSignal()).present));
            lower(
                    unless.getBody(),
                    new Context(
                            context.signals, wire("unless_" + unless.getSignal().getName(), thawed), context.restarts));
        } else if (process instanceof Run run) {
            Map<Signal, Line> signals = new HashMap<>();
            List<Signal> parameters = Parts.parameters(run.getProgram());
            IntStream.range(0, parameters.size())
                    .forEach(i -> signals.put(
                            parameters.get(i),
                            context.signals.get(run.getArguments().get(i))));
            lower(run.getProgram().getProcess(), new Context(signals, context.active, context.restarts));
        }
    }

    private void local(Local local, Context context) {
        int first = equations.size();
        for (Signal signal : local.getSignals()) {
            context.signals.put(signal, new Line(new Formula.Wire(equations.size())));
            equations.add(null);
        }
        lower(local.getBody(), context);
        for (int i = 0; i < local.getSignals().size(); i++) {
            Signal signal = local.getSignals().get(i);
            equations.set(
                    first + i,
                    new Equation(
                            first + i,
                            signal.getName(),
                            Formula.any(context.signals.get(signal).emitters),
                            places.ofName(signal)));
        }
    }

    private void automaton(Automaton automaton, Context context) {
        int index = registers.size();
        registers.add(null);
        List<State> states = Parts.states(automaton);
        Map<State, Integer> numbers = new HashMap<>();
        states.forEach(state -> numbers.put(state, numbers.size()));
        int largestCount =
                states.stream().mapToInt(CircuitLowering::lastCount).max().orElse(0);
        List<Register.Move> moves = new ArrayList<>();
        List<Formula> counts = new ArrayList<>();
        Parts.transitionsByState(automaton).forEach((state, transitions) -> {
            String name = automaton.getName() + "_" + state.getName();
            Formula here = Formula.all(
                    context.active, states.size() == 1 ? Formula.TRUE : new Formula.InState(index, numbers.get(state)));
            Map<Transition, Formula> fired = fire(
                    state,
                    transitions,
                    here,
                    lastCount(state) == 0 ? Formula.TRUE : new Formula.Counted(index, lastCount(state)),
                    context);
            fired.forEach((transition, fires) -> {
                transition
                        .getOutputs()
                        .forEach(output -> context.signals.get(output).emitters.add(fires));
                if (transition.getTarget() != state || lastCount(state) > 0) {
                    moves.add(new Register.Move(fires, numbers.get(transition.getTarget())));
                }
            });
            if (lastCount(state) > 0) {
                counts.add(
                        Formula.all(here, context.signals.get(state.getTimer().getSignal()).present));
            }
            if (state.getChild() != null) {
                Formula left = Formula.any(Stream.concat(Stream.of(context.restarts), fired.values().stream())
                        .toList());
                lower(state.getChild(), new Context(context.signals, wire(name, here), wire(name + "_left", left)));
            }
        });
        int initial =
                numbers.get(states.stream().filter(State::isInitial).findFirst().orElseThrow());
        Formula restarts = states.size() > 1 || largestCount > 0 ? context.restarts : Formula.FALSE;
        registers.set(
                index,
                new Register(
                        automaton.getName(),
                        names(states),
                        initial,
                        largestCount,
                        restarts,
                        moves,
                        Formula.any(counts)));
    }

    /** Returns the count at which the next occurrence of the timer's signal causes the timeout. */
    private static int lastCount(State state) {
        return state.getTimer() == null ? 0 : Integer.parseInt(state.getTimer().getCount()) - 1;
    }

    /**
     * Returns the condition under which each effect of a state happens, keyed by the effect's first transition. The
     * timeout fires only if no other transition is enabled.
     */
    private Map<Transition, Formula> fire(
            State state, List<Transition> transitions, Formula here, Formula due, Context context) {
        String prefix = ((Automaton) state.eContainer()).getName() + "_" + state.getName() + "_";
        List<Option> options = options(transitions, prefix, here, context);
        Map<Transition, Formula> fired = new LinkedHashMap<>();
        Map<Transition, List<Formula>> preferred = new HashMap<>();
        for (int i = 0; i < options.size(); i++) {
            Option option = options.get(i);
            List<Option> rivals = options.subList(i + 1, options.size()).stream()
                    .filter(later -> contested.test(Formula.all(option.guard, later.guard)))
                    .toList();
            Formula open = Formula.all(
                    option.enabled, Formula.not(Formula.any(preferred.getOrDefault(option.first, List.of()))));
            Formula fires = wire(prefix + "takes", rivals.isEmpty() ? open : choose(option, open, rivals, prefix));
            rivals.forEach(rival -> preferred
                    .computeIfAbsent(rival.first, key -> new ArrayList<>())
                    .add(fires));
            fired.put(option.first, fires);
        }
        transitions.stream().filter(Transition::isTimeout).findFirst().ifPresent(timeout -> {
            Formula tick = context.signals.get(state.getTimer().getSignal()).present;
            Formula unopposed = Formula.not(
                    Formula.any(options.stream().map(Option::enabled).toList()));
            fired.put(timeout, wire(prefix + "timeout", Formula.all(here, due, tick, unopposed)));
        });
        return fired;
    }

    private List<Option> options(List<Transition> transitions, String prefix, Formula here, Context context) {
        Map<Effect, List<Transition>> byEffect = new LinkedHashMap<>();
        for (Transition transition :
                transitions.stream().filter(each -> !each.isTimeout()).toList()) {
            Set<Line> outputs =
                    transition.getOutputs().stream().map(context.signals::get).collect(Collectors.toSet());
            byEffect.computeIfAbsent(new Effect(transition.getTarget(), outputs), key -> new ArrayList<>())
                    .add(transition);
        }
        List<Option> options = new ArrayList<>();
        byEffect.forEach((effect, alike) -> {
            Formula guard = Formula.any(alike.stream()
                    .map(each -> Parts.formula(each.getGuard(), signal -> context.signals.get(signal).present))
                    .toList());
            List<Signal> tested = alike.stream()
                    .flatMap(each -> Parts.tested(each.getGuard()).stream())
                    .toList();
            options.add(new Option(
                    alike.get(0),
                    guard,
                    wire(prefix + "to_" + effect.target.getName(), Formula.all(here, guard)),
                    tested));
        });
        return options;
    }

    /**
     * Returns the condition under which an option wins over its rivals. The choice is a hidden signal that emits
     * itself. That signal has two solutions exactly when there is a choice, so the equations have one solution for each
     * reaction.
     */
    private Formula choose(Option option, Formula open, List<Option> rivals, String prefix) {
        Formula opposed = wire(
                prefix + "opposed",
                Formula.any(rivals.stream().map(Option::enabled).toList()));
        Formula.Wire picks = new Formula.Wire(equations.size());
        Place place = places.of(option.first);
        equations.add(new Equation(picks.index(), prefix + "picks", Formula.all(picks, open, opposed), place));
        for (Option rival : rivals) {
            overlaps.add(new Overlap(
                    picks,
                    Formula.all(open, rival.enabled),
                    ((Automaton) option.first.eContainer()).getName(),
                    option.first.getSource().getName(),
                    place,
                    places.of(rival.first),
                    names(Stream.concat(option.tested.stream(), rival.tested.stream())
                            .distinct()
                            .toList())));
        }
        return Formula.all(open, Formula.any(picks, Formula.not(opposed)));
    }
}
