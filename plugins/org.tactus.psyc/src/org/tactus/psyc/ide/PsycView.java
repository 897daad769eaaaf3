package org.tactus.psyc.ide;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.PsycFrontEnd;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.StartTime;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Namespace;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Fix;
import org.tactus.xtext.ide.Note;
import org.tactus.xtext.ide.Occurrence;
import org.tactus.xtext.ide.Occurrences;
import org.tactus.xtext.ide.OutlineNode;
import org.tactus.xtext.ide.ProgramView;
import org.tactus.xtext.ide.Signature;

/** A PsyC application as an editor sees it. */
public final class PsycView implements ProgramView {
    final PsycFrontEnd frontEnd;
    final HostIndex host = new HostIndex(this);
    private final AdvanceTimes times;
    private PsycNames names;

    public PsycView(PsycFrontEnd frontEnd) {
        this.frontEnd = frontEnd;
        this.times = new AdvanceTimes(this);
    }

    /** Returns the elements of a kind in all files of the application. */
    public <T> List<T> all(Class<T> kind) {
        return places().roots().stream()
                .flatMap(root -> Elements.in(root, kind).stream())
                .toList();
    }

    /** Returns an element's text as the user wrote it. After a syntax error, the element may be null. */
    String textOf(EObject element) {
        return element == null ? "" : OutlineNode.summary(places().of(element));
    }

    /** Returns the application's own files, and the PsyC headers that they include. */
    List<SourceFile> psycFiles() {
        return Stream.concat(
                        places().roots().stream()
                                .map(root -> places().sourceOf(root).written()),
                        frontEnd.directives().includes().entrySet().stream()
                                .filter(include -> !include.getKey().text().startsWith("$$")
                                        && !include.getValue().path().toString().endsWith(".h"))
                                .map(Map.Entry::getValue))
                .distinct()
                .toList();
    }

    static Agent agentOf(EObject element) {
        return EcoreUtil2.getContainerOfType(element, Agent.class);
    }

    private PsycNames names() {
        if (names == null) {
            names = new PsycNames(this);
        }
        return names;
    }

    @Override
    public Places places() {
        return frontEnd.places();
    }

    @Override
    public Occurrences occurrences() {
        return names().occurrences;
    }

    @Override
    public List<OutlineNode> outline(SourceFile file) {
        return new PsycOutline(this).of(file);
    }

    @Override
    public String describe(Entity entity) {
        return entity.model() instanceof Advance advance
                ? times.explain(advance)
                : new PsycHovers(this).describe(entity);
    }

    @Override
    public Place definitionOf(Entity entity) {
        return host.hostNameOf(entity)
                .map(declared -> host.definitionOf(declared).orElse(declared).place())
                .orElse(entity.place());
    }

    @Override
    public List<Place> usesInC(Entity entity) {
        return HostUses.of(entity, host);
    }

    @Override
    public Optional<Signature> signatureAt(Place name) {
        Optional<Occurrence> found = occurrences().all().stream()
                .filter(each -> each.place().offset() == name.offset()
                        && each.place().file().path().equals(name.file().path()))
                .findFirst();
        if (found.filter(Occurrence::isDeclaration).isPresent()) {
            return Optional.empty();
        }
        return found.map(Occurrence::entity)
                .or(() -> atFileLevel(name.text()))
                .flatMap(callee -> new Signatures(host, callee).signature());
    }

    /** Looks for a name that the parser has passed over, after an error or in the definition of a macro. */
    private Optional<Entity> atFileLevel(String name) {
        return frontEnd.directives().macros().values().stream()
                .filter(macro -> macro.name().equals(name))
                .findFirst()
                .map(PsycNames::entityOf)
                .or(() -> Optional.ofNullable(NameIndex.findInApplication(
                                places().roots().get(0).eResource(), Namespace.VALUE, name))
                        .flatMap(occurrences()::entityOf))
                .or(() -> host.ordinary(name));
    }

    @Override
    public Optional<Place> includeLeadingTo(Path code, SourceFile file) {
        return new Includes(this).leadingTo(code, file);
    }

    @Override
    public Optional<Note> explain(SourceFile file, int offset) {
        return Stream.concat(all(Advance.class).stream(), all(StartTime.class).stream())
                .filter(element -> places().of(element).touches(file, offset))
                .findFirst()
                .map(element -> new Note(
                        places().of(element),
                        element instanceof Advance advance
                                ? times.explain(advance)
                                : times.explain((StartTime) element)));
    }

    @Override
    public List<Note> hints(SourceFile file) {
        return all(Advance.class).stream()
                .filter(advance -> places().of(advance).file() == file)
                .flatMap(advance -> times.summary(advance).map(text -> new Note(places().of(advance), text)).stream())
                .toList();
    }

    @Override
    public List<Fix> fixes(Diagnostic diagnostic) {
        return new PsycFixes(this, diagnostic).all();
    }

    @Override
    public List<Place> skipped(SourceFile file) {
        // A guarded header is skipped when it is included again. Text that was kept once does not count as skipped.
        return frontEnd.directives().skipped().stream()
                .filter(place -> place.file() == file
                        && !frontEnd.directives().keptAfter().contains(file.place(place.offset(), 0)))
                .toList();
    }

    @Override
    public Optional<String> refuseRename(Entity entity, String name) {
        return names().refuseRename(entity, name);
    }

    @Override
    public List<Place> unparsed(String name) {
        return names().unparsed.getOrDefault(name, List.of());
    }

    @Override
    public Injector services() {
        return PsycIdeSetup.services();
    }
}
