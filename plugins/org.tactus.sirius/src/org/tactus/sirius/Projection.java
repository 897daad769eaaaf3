package org.tactus.sirius;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.DeepStack;
import org.tactus.ide.Language;
import org.tactus.ide.Refusal;
import org.tactus.ide.Snapshot;
import org.tactus.ide.Workspace;
import org.tactus.psyc.ide.PsycView;
import org.tactus.sirius.diagrams.DiagramsFactory;
import org.tactus.sirius.diagrams.DiagramsPackage;
import org.tactus.sirius.diagrams.Document;
import org.tactus.sirius.diagrams.Item;
import org.tactus.sirius.diagrams.Link;
import org.tactus.sirius.diagrams.Node;
import org.tactus.xtext.ide.ProgramView;

/** The items that the diagrams show for a checked text, each linked to the language element that it stands for. */
final class Projection {
    final Workspace workspace;
    final Snapshot snapshot;
    final Document document;

    private final Map<String, EObject> origins = new HashMap<>();
    private final Map<EObject, Node> nodes = new HashMap<>();
    private final List<Item> items = new ArrayList<>();

    private Projection(Workspace workspace, Snapshot snapshot) {
        this.workspace = workspace;
        this.snapshot = snapshot;
        this.document = isArgos()
                ? DiagramsFactory.eINSTANCE.createArgosDocument()
                : DiagramsFactory.eINSTANCE.createPsycDocument();
        document.setName(snapshot.file().path().getFileName().toString());
    }

    static Projection of(Workspace workspace, Snapshot snapshot) {
        Projection projection = new Projection(workspace, snapshot);
        return DeepStack.call(() -> {
            snapshot.checked().view().ifPresent(view -> {
                if (view instanceof PsycView psyc) {
                    new PsycItems(projection, psyc).add();
                } else {
                    new ArgosItems(projection, view.places()).add();
                }
            });
            projection.markProblems();
            return projection;
        });
    }

    boolean isArgos() {
        return Language.of(snapshot.file().path()) == Language.ARGOS;
    }

    ProgramView view() {
        return snapshot.checked().view().orElseThrow();
    }

    /**
     * Returns the language element of an item, or null for the document itself. Throws a {@link Refusal} if the text no
     * longer has the element.
     */
    EObject originOf(Item item) {
        if (!(item instanceof Document) && !origins.containsKey(item.getId())) {
            throw new Refusal("this element stands for nothing in the text as it is now");
        }
        return origins.get(item.getId());
    }

    /** Returns the node of an element, or null if the element is not shown. */
    Node nodeOf(EObject origin) {
        return nodes.get(origin);
    }

    /** Adds a node. The kind, the scope and the name make up the id by which a diagram's file refers to the node. */
    Node node(Node parent, EClass kind, String scope, String name, String label, EObject origin) {
        Node node = item(kind, scope + "." + name, label, origin);
        node.setName(name);
        parent.getChildren().add(node);
        nodes.put(origin, node);
        return node;
    }

    /** Adds a link between two elements, but only if both elements are shown. */
    void link(EClass kind, EObject from, EObject to, String label, EObject origin) {
        if (nodes.containsKey(from) && nodes.containsKey(to)) {
            Link link = item(
                    kind, "." + nodes.get(from).getId() + "-" + nodes.get(to).getName(), label, origin);
            link.setName(nodes.get(from).getName() + " -> " + nodes.get(to).getName());
            link.setSource(nodes.get(from));
            link.setTarget(nodes.get(to));
            document.getLinks().add(link);
        }
    }

    @SuppressWarnings("unchecked")
    private <T extends Item> T item(EClass kind, String path, String label, EObject origin) {
        T item = (T) EcoreUtil.create(kind);
        String id = kind.getName() + path;
        for (int namesake = 2; origins.containsKey(id); namesake++) {
            id = kind.getName() + path + "~" + namesake;
        }
        item.setId(id);
        item.setLabel(label);
        origins.put(id, origin);
        items.add(item);
        return item;
    }

    /**
     * Marks each problem on the smallest enclosing item, and on the enclosing agent. A problem that lies in no item
     * goes on a notice.
     */
    private void markProblems() {
        Node notice = DiagramsFactory.eINSTANCE.createNotice();
        Optional<Diagnostic> syntaxError = snapshot.syntaxError();
        Map<Item, Place> extents = new LinkedHashMap<>();
        items.forEach(item -> extents.put(item, view().places().of(origins.get(item.getId()))));
        for (Diagnostic diagnostic :
                syntaxError.map(List::of).orElse(isArgos() ? snapshot.diagnostics() : snapshot.programDiagnostics())) {
            Place place = diagnostic.place();
            List<Item> around = items.stream()
                    .filter(item -> syntaxError.isEmpty()
                            && extents.get(item).touches(place.file(), place.offset())
                            && place.end() <= extents.get(item).end())
                    .sorted(Comparator.comparingInt(item -> extents.get(item).length()))
                    .toList();
            Stream.concat(
                            Stream.of(around.isEmpty() ? notice : around.get(0)),
                            around.stream().filter(DiagramsPackage.Literals.AGENT::isInstance))
                    .distinct()
                    .forEach(item -> mark(item, diagnostic));
        }
        if (!notice.getProblem().isEmpty()) {
            notice.setId("Notice");
            notice.setName("Problems");
            notice.setLabel(
                    syntaxError.isPresent()
                            ? "Mend the text before you edit this diagram.\n" + notice.getProblem()
                            : notice.getProblem());
            document.getChildren().add(0, notice);
        }
    }

    private static void mark(Item item, Diagnostic diagnostic) {
        Place place = diagnostic.place();
        String line = place.file().path().getFileName() + ":" + place.line() + ": " + diagnostic.message() + " ["
                + diagnostic.code() + "]";
        item.setProblem((item.getProblem() + "\n" + line.replaceAll("\\G(?=.{81})(.{1,80}) ", "$1\n")).strip());
        item.setWrong(item.isWrong() || diagnostic.isError());
    }

    /** Returns the earlier document, after replacing its notice with the notice of this projection. */
    Document withElementsOf(Document earlier) {
        earlier.getChildren().removeIf(DiagramsPackage.Literals.NOTICE::isInstance);
        earlier.getChildren().add(0, document.getChildren().get(0));
        return earlier;
    }
}
