package org.tactus.xtext.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Elements;
import org.tactus.xtext.FixedCache;
import org.tactus.xtext.Linking;
import org.tactus.xtext.Places;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.XtextIssues;

/**
 * A copy of the live models of one program, in the state that a front end leaves after parsing: each root is in an
 * Xtext resource, and each name is linked. No cache can outlive an edit, because each validation takes a new snapshot.
 */
public final class Snapshot {
    private final ModelLanguage language;
    private final EObject liveRoot;
    private final ResourceSet resources = new ResourceSetImpl();
    /** The copy of each live root. */
    private final Map<EObject, EObject> roots = new LinkedHashMap<>();

    private final Map<EObject, SourceMap> sources = new LinkedHashMap<>();
    private final ModelPlaces places = new ModelPlaces(sources);
    private final List<Finding> faults = new ArrayList<>();
    private boolean complete = true;

    Snapshot(ModelLanguage language, EObject liveRoot) {
        this.language = language;
        this.liveRoot = liveRoot;
        language.program(liveRoot).forEach(this::copy);
        // Linking may add files.
        for (int i = 0; complete && i < roots.size(); i++) {
            Elements.of(roots().get(i).eResource()).all().forEach(this::link);
        }
    }

    /** Returns the copy of the root that is being validated. */
    public EObject root() {
        return roots.get(liveRoot);
    }

    /** Returns the copies of the program's roots, and then those of the other files that references lead into. */
    public List<EObject> roots() {
        return List.copyOf(roots.values());
    }

    /** Returns the path of the validated file. A model in no resource has the relative path {@code model}. */
    public Path path() {
        return XtextIssues.pathOf(liveRoot.eResource());
    }

    /** Tells whether the URI of the validated model names a file, so that settings can lie around that file. */
    public boolean isInFile() {
        return XtextIssues.isInFile(liveRoot.eResource());
    }

    /** Returns the loaded text of each root that came from one. Only those texts have the program's directives. */
    public List<SourceFile> loadedTexts() {
        return roots.keySet().stream()
                .map(root -> root.eResource() instanceof ModelResource resource ? resource.textOf(root) : null)
                .filter(Objects::nonNull)
                .map(LoadedText::file)
                .toList();
    }

    /** Returns the places for the lowering. They also serve the parsed models that are put into {@link #sources}. */
    public Places places() {
        return places;
    }

    /** Returns the text of each root. A language adds the files that it parses for imports. */
    public Map<EObject, SourceMap> sources() {
        return sources;
    }

    /** Returns the part of the live model that a place of {@link #places} stands for. */
    public Optional<Location> locate(Place place) {
        return places.locate(place);
    }

    List<Finding> faults() {
        return faults;
    }

    /** Tells whether the lowering can work on the snapshot. A wrong reference does not keep it from working. */
    boolean isComplete() {
        return complete;
    }

    private void copy(EObject root) {
        ModelPrinter printer = new ModelPrinter(language, root);
        faults.addAll(printer.faults);
        complete &= printer.faults.isEmpty();
        if (!complete) {
            return;
        }
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        EObject copy = copier.copy(root);
        XtextResource resource = new XtextResource(URI.createURI("tactus:/" + roots.size()));
        resource.setCache(new FixedCache());
        resource.getContents().add(copy);
        resources.getResources().add(resource);
        SourceFile file = new SourceFile(XtextIssues.pathOf(root.eResource()), printer.text());
        roots.put(root, copy);
        sources.put(copy, SourceMap.of(file));
        places.add(printer, file, copier);
    }

    private void link(EObject copy) {
        EObject live = places.live(copy).orElseThrow();
        for (EReference reference : Names.crossReferences(live)) {
            List<?> targets = Names.values(live, reference);
            for (int index = 0; index < targets.size(); index++) {
                Location at = new Location(live, reference, index);
                Linking.set(copy, reference, follow(copy, reference, (EObject) targets.get(index), at));
            }
        }
    }

    /** Links a name as the text would, and reports a reference whose name would lead elsewhere than it does. */
    private EObject follow(EObject copy, EReference reference, EObject target, Location at) {
        IScopeProvider scopes = language.scopes();
        String name = Names.of(target);
        EObject home = EcoreUtil.getRootContainer(target);
        boolean inFile = language.rootClass().isInstance(home);
        Optional<EObject> found = Names.find(scopes, copy, reference, name);
        if (found.isEmpty() && inFile && !roots.containsKey(home)) {
            // The copy of one file still refers to the other files of its program.
            copy(home);
            found = Names.find(scopes, copy, reference, name);
        }
        // XMI keeps a name of the host C code as a further root of the resource.
        boolean isHostName = home == target && target.eResource() != null;
        if (!target.eIsProxy() && !isHostName && complete) {
            if (!inFile) {
                faults.add(Finding.of(Problem.MODEL_REFERENCE, at, name, "its target is in no file"));
            } else if (found.isEmpty()) {
                faults.add(Finding.of(Problem.MODEL_REFERENCE, at, name, "its target is not visible from here"));
            } else if (roots.containsKey(home) && found.flatMap(places::live).orElse(target) != target) {
                faults.add(Finding.of(Problem.MODEL_REFERENCE, at, name, "another declaration hides its target"));
            }
        }
        return found.orElseGet(() -> Names.unresolved(reference.getEReferenceType(), name));
    }
}
