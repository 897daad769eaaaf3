package org.tactus.system.ide;

import com.google.inject.Injector;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.system.Finding;
import org.tactus.system.TsysFrontEnd;
import org.tactus.system.model.AgentName;
import org.tactus.system.model.Budget;
import org.tactus.system.model.Embedding;
import org.tactus.system.model.Endpoint;
import org.tactus.system.model.Import;
import org.tactus.system.model.Instance;
import org.tactus.system.model.LatencyBound;
import org.tactus.system.model.Member;
import org.tactus.system.model.Named;
import org.tactus.system.model.Node;
import org.tactus.system.model.Placement;
import org.tactus.system.model.PlantVariables;
import org.tactus.system.model.Processor;
import org.tactus.system.model.Property;
import org.tactus.system.model.Requirement;
import org.tactus.system.model.Runner;
import org.tactus.system.model.TsysPackage;
import org.tactus.system.scoping.TsysScopeProvider;
import org.tactus.system.syntax.TsysTokens;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Fix;
import org.tactus.xtext.ide.Note;
import org.tactus.xtext.ide.Occurrences;
import org.tactus.xtext.ide.OutlineNode;
import org.tactus.xtext.ide.ProgramView;
import org.tactus.xtext.ide.Role;

/** The editor's view of a system and of the programs that the system imports. */
public final class TsysView implements ProgramView {
    private final TsysFrontEnd frontEnd;
    private final Places places;
    private final List<ProgramView> views;
    private ImportedNames imported;
    private Occurrences occurrences;

    public TsysView(TsysFrontEnd frontEnd) {
        this.frontEnd = frontEnd;
        places = frontEnd.places();
        views = frontEnd.importedViews();
    }

    private <T> List<T> all(Class<T> kind) {
        return Elements.in(places.roots().get(0), kind);
    }

    /** Returns the places of each program that the system imports. */
    public List<Places> importedPlaces() {
        return views.stream().map(ProgramView::places).toList();
    }

    ImportedNames imported() {
        if (imported == null) {
            imported = new ImportedNames(views);
        }
        return imported;
    }

    static Role roleOf(EObject element) {
        return switch (element.eClass().getClassifierID()) {
            case TsysPackage.NODE, TsysPackage.CORE -> Role.PROCESSOR;
            case TsysPackage.SENSOR -> Role.INPUT;
            case TsysPackage.SIGNAL, TsysPackage.LOCAL -> Role.SIGNAL;
            case TsysPackage.VARIABLE, TsysPackage.ELEMENT -> Role.VARIABLE;
            case TsysPackage.ACTOR, TsysPackage.CONTROLLER, TsysPackage.HANDLER -> Role.AGENT;
            case TsysPackage.TRANSACTION -> Role.CLOCK;
            case TsysPackage.MACHINE -> Role.AUTOMATON;
            case TsysPackage.CONFIGURATION -> Role.STATE;
            case TsysPackage.PLANT_VARIABLE -> Role.TEMPORAL;
            case TsysPackage.CONNECTION, TsysPackage.FAULT -> Role.STREAM;
            case TsysPackage.EMBEDDING -> Role.PROGRAM;
            default -> Role.SYSTEM;
        };
    }

    /** Returns the keyword that declares an element. */
    static String kindOf(EObject element) {
        if (element.eContainer() instanceof PlantVariables declaration) {
            return declaration.getKind();
        }
        return element.eClass()
                .getName()
                .toLowerCase(Locale.ROOT)
                .replace("block", "")
                .replace("handler", "thread")
                .replace("embedding", "program");
    }

    @Override
    public Places places() {
        return places;
    }

    /** Returns the occurrences of names in the system and its imported programs, so that a rename reaches them all. */
    @Override
    public Occurrences occurrences() {
        if (occurrences == null) {
            occurrences = new Occurrences(places, TsysView::roleOf);
            for (AgentName name : all(AgentName.class)) {
                imported()
                        .meantBy(name)
                        .ifPresent(agent ->
                                occurrences.add(places.of(name, TsysPackage.Literals.AGENT_NAME__AGENT), agent));
                addLabel(name, name.getLabel(), TsysPackage.Literals.AGENT_NAME__LABEL);
                addTaskName(name);
            }
            all(Budget.class)
                    .forEach(budget -> addLabel(budget, budget.getLabel(), TsysPackage.Literals.BUDGET__LABEL));
            all(Instance.class)
                    .forEach(each -> addProgramName(each, each.getProgram(), TsysPackage.Literals.INSTANCE__PROGRAM));
            all(Embedding.class)
                    .forEach(each -> addProgramName(each, each.getProgram(), TsysPackage.Literals.EMBEDDING__PROGRAM));
            all(Endpoint.class).forEach(this::addEndpoint);
            views.forEach(this::addProgram);
        }
        return occurrences;
    }

    /** A requirement on a chain may name actors and controllers. */
    private void addTaskName(AgentName name) {
        all(Runner.class).stream()
                .filter(runner ->
                        name.eContainer() instanceof LatencyBound && Objects.equals(runner.getName(), name.getAgent()))
                .flatMap(runner -> occurrences.entityOf(runner).stream())
                .forEach(task -> occurrences.add(places.of(name, TsysPackage.Literals.AGENT_NAME__AGENT), task));
    }

    private void addProgramName(EObject user, String name, EAttribute attribute) {
        imported().programs().stream()
                .filter(program -> program.name().equals(name))
                .forEach(program -> occurrences.add(places.of(user, attribute), program));
    }

    private void addEndpoint(Endpoint endpoint) {
        BiConsumer<List<Entity>, EAttribute> add = (candidates, attribute) -> candidates.stream()
                .filter(entity -> entity.name().equals(endpoint.eGet(attribute)))
                .limit(1)
                .forEach(entity -> occurrences.add(places.of(endpoint, attribute), entity));
        add.accept(namesIn(null), TsysPackage.Literals.ENDPOINT__OWNER);
        add.accept(namesIn(endpoint.getOwner()), TsysPackage.Literals.ENDPOINT__MEMBER);
    }

    /**
     * Returns the names that can follow the name of a plant or a program and a dot. For a null owner, returns the names
     * that can stand alone.
     */
    List<Entity> namesIn(String owner) {
        List<Named> all = all(Named.class);
        Optional<Named> found = all.stream()
                .filter(each -> each instanceof Member
                        && each.getName() != null
                        && each.getName().equals(owner))
                .findFirst();
        if (found.orElse(null) instanceof Embedding embedding) {
            return imported().portsOf(embedding.getProgram());
        }
        EObject scope = owner == null ? places.roots().get(0) : found.orElse(null);
        Stream<Entity> own = all.stream()
                .filter(each -> TsysScopeProvider.ownerOf(each) == scope)
                .flatMap(each -> occurrences().entityOf(each).stream());
        return Stream.concat(own, owner == null ? imported().temporals().stream() : Stream.empty())
                .toList();
    }

    private void addLabel(EObject user, String label, EAttribute attribute) {
        ImportedNames.agentsMeantAt(user).stream()
                .flatMap(agent -> (user.eContainer() instanceof LatencyBound
                                ? imported().modesOf(agent)
                                : imported().labelsOf(agent))
                        .stream().filter(entity -> entity.name().equals(label)).limit(1))
                .forEach(entity -> occurrences.add(places.of(user, attribute), entity));
    }

    private void addProgram(ProgramView program) {
        program.occurrences().all().forEach(each -> occurrences.add(each.place(), each.entity()));
        for (Import reference : all(Import.class)) {
            program.places().roots().stream()
                    .map(root -> program.places().sourceOf(root).written())
                    .filter(file -> frontEnd.fileOf(reference)
                            .filter(path -> FileIdentity.same(path, file.path()))
                            .isPresent())
                    .forEach(
                            file -> occurrences.addFile(places.of(reference, TsysPackage.Literals.IMPORT__PATH), file));
        }
    }

    @Override
    public List<OutlineNode> outline(SourceFile file) {
        return OutlineNode.of(file, places, this::label);
    }

    private OutlineNode.Label label(EObject element) {
        if (element instanceof Named named) {
            return new OutlineNode.Label(named.getName(), kindOf(named), roleOf(named));
        }
        String text = element instanceof Placement || element instanceof Requirement
                ? OutlineNode.summary(places.of(element)).replaceAll("^\\w+ | ?\\{.*", "")
                : null;
        return new OutlineNode.Label(text, "", element instanceof Placement ? Role.AGENT : Role.REQUIREMENT);
    }

    /**
     * Returns the view of the imported program that declares an entity, or nothing if the system declares the entity.
     */
    private Optional<ProgramView> homeOf(Entity entity) {
        return views.stream()
                .filter(view -> view.occurrences().all().stream().anyMatch(each -> each.entity() == entity))
                .findFirst();
    }

    @Override
    public String describe(Entity entity) {
        if (entity.model() instanceof Named named) {
            Stream<String> findings = frontEnd.findings().stream()
                    .filter(each -> each.place().equals(entity.place()))
                    .map(Finding::text);
            return Note.withComment(
                    Stream.concat(Stream.of(kindOf(named) + " " + named.getName()), findings)
                            .toList(),
                    entity.place());
        }
        return homeOf(entity)
                .map(view -> view.describe(entity))
                .orElseGet(() -> entity.place().file().path().toString());
    }

    @Override
    public Optional<Note> explain(SourceFile file, int offset) {
        return frontEnd.findings().stream()
                .filter(finding -> finding.place().touches(file, offset))
                .findFirst()
                .map(finding -> new Note(
                        finding.place(), (finding.holds() ? "This holds: " : "This fails: ") + finding.text()));
    }

    /** Returns a hint for each finding that holds. A finding that fails already has a marker. */
    @Override
    public List<Note> hints(SourceFile file) {
        return frontEnd.findings().stream()
                .filter(Finding::holds)
                .map(finding -> new Note(finding.place(), finding.text().replaceFirst("[:;].*", "")))
                .toList();
    }

    @Override
    public List<Fix> fixes(Diagnostic diagnostic) {
        return all(Processor.class).stream()
                .filter(each -> diagnostic.problem() == Problem.NO_TABLE
                        && places.ofName(each).equals(diagnostic.place()))
                .map(each -> new Fix(
                        "Run the earliest deadline first", chooseEdf(EcoreUtil2.getContainerOfType(each, Node.class))))
                .toList();
    }

    private Edit chooseEdf(Node node) {
        for (Property property : node.getProperties()) {
            if (property.getKey().equals("policy")) {
                return new Edit(places.of(property, TsysPackage.Literals.PROPERTY__WORD), "edf");
            }
        }
        for (ILeafNode leaf : NodeModelUtils.getNode(node).getLeafNodes()) {
            if (leaf.getText().equals("{")) {
                return Edit.into(places.of(node, leaf), "policy edf;");
            }
        }
        Place whole = places.of(node);
        return new Edit(whole.file().place(whole.end() - 1, 1), " { policy edf; }");
    }

    @Override
    public Optional<String> refuseRename(Entity entity, String name) {
        return TsysTokens.RESERVED.contains(name)
                ? Optional.of("'" + name + "' is a keyword")
                : homeOf(entity).flatMap(view -> view.refuseRename(entity, name));
    }

    @Override
    public List<Place> unparsed(String name) {
        return views.stream().flatMap(view -> view.unparsed(name).stream()).toList();
    }

    @Override
    public Injector services() {
        return TsysIdeSetup.services();
    }
}
