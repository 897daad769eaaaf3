package org.tactus.argos.ide;

import com.google.inject.Injector;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tactus.argos.lowering.Parts;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Import;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Named;
import org.tactus.argos.model.Parallel;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Timing;
import org.tactus.argos.model.Unless;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Fix;
import org.tactus.xtext.ide.Note;
import org.tactus.xtext.ide.Occurrences;
import org.tactus.xtext.ide.OutlineNode;
import org.tactus.xtext.ide.ProgramView;
import org.tactus.xtext.ide.Role;

/** The editor's view of an Argos file and of the files that it imports. */
public final class ArgosView implements ProgramView {
    private final Places places;
    private Occurrences occurrences;

    public ArgosView(Places places) {
        this.places = places;
    }

    /** Returns the elements of a given kind in one file. */
    <T> List<T> all(SourceFile file, Class<T> kind) {
        return places.roots().stream()
                .filter(root -> places.sourceOf(root).written() == file)
                .flatMap(root -> Elements.in(root, kind).stream())
                .toList();
    }

    static Role roleOf(EObject element) {
        if (element instanceof Signal signal) {
            return Parts.isInput(signal) ? Role.INPUT : Parts.isOutput(signal) ? Role.OUTPUT : Role.SIGNAL;
        }
        return element instanceof Program ? Role.PROGRAM : element instanceof State ? Role.STATE : Role.AUTOMATON;
    }

    @Override
    public Places places() {
        return places;
    }

    @Override
    public Occurrences occurrences() {
        if (occurrences == null) {
            occurrences = new Occurrences(places, ArgosView::roleOf);
            places.roots().stream()
                    .flatMap(root -> Elements.in(root, Import.class).stream())
                    .forEach(each -> Optional.ofNullable(each.getModel())
                            .ifPresent(file -> occurrences.addFile(
                                    places.of(each, ArgosPackage.Literals.IMPORT__PATH),
                                    places.sourceOf(file).written())));
        }
        return occurrences;
    }

    @Override
    public List<OutlineNode> outline(SourceFile file) {
        return OutlineNode.of(file, places, this::label);
    }

    private OutlineNode.Label label(EObject element) {
        if (element instanceof Named named) {
            return new OutlineNode.Label(named.getName(), detail(named), roleOf(named));
        }
        if (element instanceof Run) {
            return new OutlineNode.Label(OutlineNode.summary(places.of(element)), "", Role.PROGRAM);
        }
        if (element instanceof Unless unless && unless.getSignal() != null) {
            return new OutlineNode.Label(
                    "unless " + places.nameAt(unless, ArgosPackage.Literals.UNLESS__SIGNAL, 0), "", Role.PROCESS);
        }
        boolean groups = element instanceof Parallel || element instanceof Local;
        return groups ? new OutlineNode.Label(element instanceof Local ? "local" : "parallel", "", Role.PROCESS) : null;
    }

    /** Returns a few words to show after an element's name, such as "initial" or "input". */
    String detail(EObject element) {
        if (element instanceof State state) {
            return ((state.isInitial() ? "initial " : "")
                            + (state.getTimer() == null ? "" : OutlineNode.summary(places.of(state.getTimer()))))
                    .strip();
        }
        Role role = roleOf(element);
        return role == Role.INPUT ? "input" : role == Role.OUTPUT ? "output" : role == Role.SIGNAL ? "local" : "";
    }

    @Override
    public String describe(Entity entity) {
        return entity.model() instanceof EObject element
                ? Note.withComment(new ArgosHovers(places).describe(element), entity.place())
                : entity.place().file().path().toString();
    }

    @Override
    public Optional<Note> explain(SourceFile file, int offset) {
        return all(file, Timing.class).stream()
                .filter(timing -> places.of(timing).touches(file, offset) && ArgosHovers.isWhole(timing))
                .findFirst()
                .map(timing -> new Note(places.of(timing), String.join("\n", ArgosHovers.explain(timing))));
    }

    @Override
    public List<Note> hints(SourceFile file) {
        return all(file, Timing.class).stream()
                .filter(ArgosHovers::isWhole)
                .map(timing -> new Note(places.of(timing), ArgosHovers.summary(timing)))
                .toList();
    }

    @Override
    public List<Fix> fixes(Diagnostic diagnostic) {
        return new ArgosFixes(this, diagnostic).all();
    }

    @Override
    public Optional<String> refuseRename(Entity entity, String name) {
        return name.matches("true|false") ? Optional.of("'" + name + "' is a keyword") : Optional.empty();
    }

    @Override
    public Injector services() {
        return ArgosIdeSetup.services();
    }
}
