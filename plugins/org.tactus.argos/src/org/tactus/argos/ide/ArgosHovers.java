package org.tactus.argos.ide;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.argos.lowering.Parts;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Relation;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Timer;
import org.tactus.argos.model.Timing;
import org.tactus.argos.model.Transition;
import org.tactus.argos.model.Unless;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;
import org.tactus.xtext.ide.OutlineNode;

/** Writes the hover text of a name: what emits and tests a signal, how a state is left, or when a program reacts. */
final class ArgosHovers {
    private final Places places;

    ArgosHovers(Places places) {
        this.places = places;
    }

    List<String> describe(EObject element) {
        if (element instanceof Signal signal) {
            return signal(signal);
        }
        if (element instanceof State state) {
            return state(state);
        }
        if (element instanceof Automaton automaton) {
            return List.of(
                    "automaton " + automaton.getName(),
                    "States: " + list(Parts.states(automaton).stream().map(State::getName)));
        }
        Program program = (Program) element;
        List<String> lines = new ArrayList<>(List.of(
                "program " + program.getName(),
                "Inputs: " + list(Parts.inputs(program).stream().map(Signal::getName)),
                "Outputs: " + list(Parts.outputs(program).stream().map(Signal::getName))));
        if (program.getTiming() != null && isWhole(program.getTiming())) {
            lines.addAll(explain(program.getTiming()));
        }
        return lines;
    }

    private List<String> signal(Signal signal) {
        Set<String> emitters = new LinkedHashSet<>(Parts.isInput(signal) ? List.of("the environment") : List.of());
        Set<String> testers = new LinkedHashSet<>(Parts.isOutput(signal) ? List.of("the environment") : List.of());
        for (EObject user : Elements.in(EcoreUtil2.getContainerOfType(signal, Program.class), EObject.class)) {
            if (user instanceof Run run && run.getProgram() != null) {
                for (int i = 0; i < run.getArguments().size(); i++) {
                    if (run.getArguments().get(i) == signal) {
                        (i < Parts.inputs(run.getProgram()).size() ? testers : emitters)
                                .add("run " + places.nameAt(run, ArgosPackage.Literals.RUN__PROGRAM, 0));
                    }
                }
            } else if (!(user instanceof Relation || user instanceof Run)
                    && user.eCrossReferences().contains(signal)) {
                Automaton automaton = EcoreUtil2.getContainerOfType(user, Automaton.class);
                (user instanceof Transition ? emitters : testers)
                        .add(
                                user instanceof Unless
                                        ? "unless (line " + places.of(user).line() + ")"
                                        : automaton.getName());
            }
        }
        return List.of(
                (Parts.isInput(signal) ? "input " : Parts.isOutput(signal) ? "output " : "local ")
                        + (Parts.isLevel(signal) ? "level " : "")
                        + signal.getName(),
                "Emitted by: " + list(emitters.stream()),
                "Read by: " + list(testers.stream()));
    }

    private List<String> state(State state) {
        Automaton automaton = (Automaton) state.eContainer();
        List<String> lines = new ArrayList<>(List.of(
                (state.isInitial() ? "initial " : "") + "state " + state.getName() + " of " + automaton.getName()));
        Timer timer = state.getTimer();
        if (timer != null && timer.getSignal() != null) {
            lines.add("Times out at occurrence " + timer.getCount() + " of "
                    + places.nameAt(timer, ArgosPackage.Literals.TIMER__SIGNAL, 0) + " after the instant of entry.");
        }
        EcoreUtil2.typeSelect(automaton.getMembers(), Transition.class).stream()
                .filter(transition -> transition.getSource() == state)
                .forEach(transition -> lines.add(OutlineNode.summary(places.of(transition))));
        return lines;
    }

    static boolean isWhole(Timing timing) {
        return timing.getPeriod() != null && timing.getLag() != null;
    }

    static String summary(Timing timing) {
        return (timing.isEventDriven() ? "reacts to inputs, at most every " : "reacts every ")
                + time(timing.getPeriod(), timing) + ", outputs " + time(timing.getLag(), timing) + " later";
    }

    static List<String> explain(Timing timing) {
        String period = time(timing.getPeriod(), timing);
        return List.of(
                timing.isEventDriven()
                        ? "Reacts when an input comes, but no sooner than " + period + " after the last reaction."
                        : "Reacts every " + period + ", from date 0 on.",
                "Inputs are latched until the next reaction, and repeats count once.",
                "Outputs appear " + time(timing.getLag(), timing) + " after their reaction.");
    }

    private static String time(String number, Timing timing) {
        return timing.getUnit() == null ? number : number + " " + timing.getUnit();
    }

    private static String list(Stream<String> names) {
        String joined = names.collect(Collectors.joining(", "));
        return joined.isEmpty() ? "none" : joined;
    }
}
