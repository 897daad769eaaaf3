package org.tactus.argos.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.argos.lowering.Parts;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Relation;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Transition;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.Places;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Fix;
import org.tactus.xtext.ide.TextEdits;

/** The quick fixes for one diagnostic. */
final class ArgosFixes {
    private final Places places;
    private final Diagnostic diagnostic;

    /** The innermost element around the diagnostic. */
    private final EObject user;

    ArgosFixes(ArgosView view, Diagnostic diagnostic) {
        this.places = view.places();
        this.diagnostic = diagnostic;
        Place place = diagnostic.place();
        this.user = view.all(place.file(), EObject.class).stream()
                .filter(each -> places.of(each).offset() <= place.offset()
                        && place.end() <= places.of(each).end())
                .reduce((outer, inner) -> inner)
                .orElse(null);
    }

    List<Fix> all() {
        Automaton automaton = EcoreUtil2.getContainerOfType(user, Automaton.class);
        return switch (diagnostic.problem()) {
            case ARGOS_UNKNOWN_NAME -> switch (diagnostic.arguments().get(0)) {
                case "state" -> List.of(declareState(automaton));
                case "signal" -> declareSignal();
                default -> List.of();
            };
            case NO_INITIAL_STATE -> Parts.states(automaton).stream()
                    .limit(1)
                    .map(state -> new Fix(
                            "Start in '" + state.getName() + "'",
                            Edit.insert(
                                    diagnostic.place().file(), places.of(state).offset(), "initial ")))
                    .toList();
            default -> List.of();
        };
    }

    private String name() {
        return diagnostic.arguments().get(1);
    }

    private Fix declareState(Automaton automaton) {
        return new Fix("Declare state '" + name() + "'", ArgosEdits.addState(places, automaton, name()));
    }

    private List<Fix> declareSignal() {
        Program program = EcoreUtil2.getContainerOfType(user, Program.class);
        List<Fix> fixes = new ArrayList<>(List.of(declarePort(program, isEmitted())));
        if (user instanceof Relation) {
            return fixes;
        }
        Local local = EcoreUtil2.getContainerOfType(user, Local.class);
        Place process = places.of(program.getProcess());
        String title = "Declare local signal '" + name() + "'";
        fixes.add(
                local == null
                        ? new Fix(title, TextEdits.wrap(process, "local " + name(), ""))
                        : new Fix(title, ArgosEdits.addTo(places, local.getSignals(), name())));
        return fixes;
    }

    private boolean isEmitted() {
        if (user instanceof Run run) {
            int index = (int) IntStream.range(0, run.getArguments().size())
                    .filter(i -> places.of(run, ArgosPackage.Literals.RUN__ARGUMENTS, i)
                                    .offset()
                            < diagnostic.place().offset())
                    .count();
            return index >= Parts.inputs(run.getProgram()).size();
        }
        return user instanceof Transition;
    }

    private Fix declarePort(Program program, boolean output) {
        return new Fix(
                "Declare " + (output ? "output" : "input") + " '" + name() + "'",
                ArgosEdits.addPort(places, program, output, name()));
    }
}
