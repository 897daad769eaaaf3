package org.tactus.argos.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.ArgosPackage.Literals;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Named;
import org.tactus.argos.model.Relation;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Test;
import org.tactus.argos.model.Timer;
import org.tactus.argos.model.Timing;
import org.tactus.argos.model.Transition;
import org.tactus.argos.model.Unless;
import org.tactus.argos.scoping.ArgosScopeProvider;
import org.tactus.core.argos.Scenario;
import org.tactus.core.argos.TimingModel;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.time.PhysicalTime;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;

/** Checks the rules that need only one file: those for names, signal directions, states, timers and timing. */
public final class StructureRules {
    private static final int LONGEST_NUMBER = 60;

    private final Places places;
    private final Diagnostics diagnostics;

    public StructureRules(Places places, Diagnostics diagnostics) {
        this.places = places;
        this.diagnostics = diagnostics;
    }

    public void check(ArgosFile file) {
        List<EObject> elements = Elements.in(file, EObject.class);
        int errors = diagnostics.errorsReported();
        elements.forEach(this::checkDeclarations);
        elements.forEach(element -> element.eClass().getEAllReferences().stream()
                .filter(reference -> !reference.isContainment() && reference != Literals.IMPORT__MODEL)
                .forEach(reference -> checkResolved(element, reference)));
        if (errors == diagnostics.errorsReported()) {
            elements.forEach(this::check);
        }
    }

    private void checkDeclarations(EObject owner) {
        Map<String, Named> seen = new HashMap<>();
        for (Named named : ArgosScopeProvider.declaredIn(owner)) {
            Named earlier = seen.putIfAbsent(named.getName(), named);
            if (earlier != null) {
                Place place = places.ofName(named);
                diagnostics.report(
                        Problem.ARGOS_DUPLICATE_NAME,
                        place,
                        named.getName(),
                        places.ofName(earlier).seenFrom(place));
            }
        }
    }

    private void checkResolved(EObject element, EReference reference) {
        List<?> targets = reference.isMany() ? (List<?>) element.eGet(reference) : List.of(element.eGet(reference));
        for (int i = 0; i < targets.size(); i++) {
            if (((EObject) targets.get(i)).eIsProxy()) {
                List<String> known = new ArrayList<>();
                new ArgosScopeProvider()
                        .getScope(element, reference)
                        .getAllElements()
                        .forEach(each -> known.add(each.getName().toString()));
                String name = places.nameAt(element, reference, i);
                String kind = reference.getEReferenceType().getName().toLowerCase(Locale.ROOT);
                String remedy =
                        kind.equals("program") ? "import the file that has it" : "declare it, or correct the name";
                diagnostics.report(
                        Problem.ARGOS_UNKNOWN_NAME,
                        places.of(element, reference, i),
                        kind,
                        name,
                        Spelling.hint(name, known, remedy));
            }
        }
    }

    private void check(EObject element) {
        if (element instanceof Test test) {
            tested(test.getSignal(), test, Literals.TEST__SIGNAL, 0);
        } else if (element instanceof Unless unless) {
            tested(unless.getSignal(), unless, Literals.UNLESS__SIGNAL, 0);
        } else if (element instanceof Timer timer) {
            tested(timer.getSignal(), timer, Literals.TIMER__SIGNAL, 0);
            if (!timer.getCount().matches("0*[1-9]\\d{0,9}") || Long.parseLong(timer.getCount()) > Integer.MAX_VALUE) {
                diagnostics.report(Problem.TIMER_COUNT, places.of(timer, Literals.TIMER__COUNT));
            }
        } else if (element instanceof Transition transition) {
            for (int i = 0; i < transition.getOutputs().size(); i++) {
                emitted(transition.getOutputs().get(i), transition, Literals.TRANSITION__OUTPUTS, i);
            }
        } else if (element instanceof Relation relation) {
            for (int i = 0; i < relation.getSignals().size(); i++) {
                tested(relation.getSignals().get(i), relation, Literals.RELATION__SIGNALS, i);
            }
        } else if (element instanceof Run run) {
            checkRun(run);
        } else if (element instanceof Automaton automaton) {
            checkInitialState(automaton);
            Parts.transitionsByState(automaton).forEach(this::checkTimeouts);
        } else if (element instanceof Timing timing) {
            checkTiming(timing);
        }
    }

    private void tested(Signal signal, EObject user, EReference reference, int index) {
        if (Parts.isOutput(signal)) {
            diagnostics.report(Problem.OUTPUT_TESTED, places.of(user, reference, index), signal.getName());
        }
    }

    private void emitted(Signal signal, EObject user, EReference reference, int index) {
        if (Parts.isInput(signal)) {
            diagnostics.report(Problem.INPUT_EMITTED, places.of(user, reference, index), signal.getName());
        }
    }

    private void checkRun(Run run) {
        List<Signal> parameters = Parts.parameters(run.getProgram());
        if (parameters.size() != run.getArguments().size()) {
            String names = parameters.stream().map(Signal::getName).collect(Collectors.joining(", "));
            diagnostics.report(
                    Problem.RUN_ARGUMENTS,
                    places.of(run),
                    run.getProgram().getName(),
                    parameters.size(),
                    names,
                    run.getArguments().size());
            return;
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (Parts.isInput(parameters.get(i))) {
                tested(run.getArguments().get(i), run, Literals.RUN__ARGUMENTS, i);
            } else {
                emitted(run.getArguments().get(i), run, Literals.RUN__ARGUMENTS, i);
            }
        }
    }

    private void checkInitialState(Automaton automaton) {
        List<State> initial =
                Parts.states(automaton).stream().filter(State::isInitial).toList();
        if (initial.isEmpty()) {
            diagnostics.report(Problem.NO_INITIAL_STATE, places.ofName(automaton), automaton.getName());
        }
        initial.stream()
                .skip(1)
                .forEach(state -> diagnostics.report(
                        Problem.SECOND_INITIAL_STATE,
                        places.ofName(state),
                        automaton.getName(),
                        initial.get(0).getName()));
    }

    private void checkTimeouts(State state, List<Transition> transitions) {
        List<Place> timeouts = transitions.stream()
                .filter(Transition::isTimeout)
                .map(each -> places.of(each, Literals.TRANSITION__TIMEOUT))
                .toList();
        if (state.getTimer() == null) {
            timeouts.forEach(place -> diagnostics.report(Problem.TIMEOUT_WITHOUT_TIMER, place, state.getName()));
        } else if (timeouts.isEmpty()) {
            diagnostics.report(Problem.TIMER_WITHOUT_TIMEOUT, places.of(state.getTimer()), state.getName());
        } else {
            timeouts.stream()
                    .skip(1)
                    .forEach(place -> diagnostics.report(
                            Problem.SECOND_TIMEOUT,
                            place,
                            state.getName(),
                            timeouts.get(0).seenFrom(place)));
        }
    }

    private void checkTiming(Timing timing) {
        Place periodPlace = places.of(timing, Literals.TIMING__PERIOD);
        if (timing.getUnit() != null
                && PhysicalTime.parse("1" + timing.getUnit()).isEmpty()) {
            diagnostics.report(Problem.TIMING_UNIT, places.of(timing, Literals.TIMING__UNIT), timing.getUnit());
        }
        TimingModel timingModel = timing.getPeriod().length() + timing.getLag().length() > LONGEST_NUMBER
                ? null
                : timingModel(timing, periodPlace);
        if (timingModel == null || !Scenario.fits(timingModel.period().abs(), timingModel.decimals())) {
            diagnostics.report(Problem.LIMIT, places.of(timing), "this timing", Limits.TIME_DECIMALS + " digits");
        } else if (timingModel.period().signum() < 0) {
            diagnostics.report(Problem.TIMING_PERIOD, periodPlace, "a period cannot be negative");
        } else {
            if (timingModel.period().signum() == 0 && !timingModel.eventDriven()) {
                diagnostics.report(
                        Problem.TIMING_PERIOD,
                        periodPlace,
                        "a sample-driven program with period 0 would react for ever at date 0");
            }
            if (timingModel.lag().signum() < 0 || timingModel.lag().compareTo(timingModel.period()) > 0) {
                diagnostics.report(
                        Problem.TIMING_LAG,
                        places.of(timing, Literals.TIMING__LAG),
                        TimingModel.format(timingModel.period()),
                        TimingModel.format(timingModel.lag()));
            }
        }
    }

    /** Lowers a timing declaration. A null declaration gives the default: sample-driven, with period 1 and no lag. */
    static TimingModel timingModel(Timing timing, Place place) {
        if (timing == null) {
            return new TimingModel(false, BigDecimal.ONE, BigDecimal.ZERO, null, place);
        }
        return new TimingModel(
                timing.isEventDriven(),
                Parts.number(timing.getPeriod()),
                Parts.number(timing.getLag()),
                timing.getUnit(),
                place);
    }
}
