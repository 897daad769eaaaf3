package org.tactus.xtext.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Linking;
import org.tactus.xtext.Places;

/** Collects the names in models: the declarations, and the references that resolve. */
public final class Occurrences {
    private final Places places;
    private final Function<EObject, Role> roles;
    private final UnaryOperator<EObject> originals;
    private final Map<EObject, Entity> entities = new HashMap<>();
    private final List<Occurrence> all = new ArrayList<>();

    /** Collects the names. {@code roles} may return null for an element that has no name. */
    public Occurrences(Places places, Function<EObject, Role> roles) {
        this(places, roles, element -> element);
    }

    /** Collects the names. {@code originals} leads from a declaration that repeats another to that other. */
    public Occurrences(Places places, Function<EObject, Role> roles, UnaryOperator<EObject> originals) {
        this.originals = originals;
        this.places = places;
        this.roles = roles;
        places.roots().forEach(root -> Elements.of(root.eResource()).all().forEach(this::collect));
    }

    private void collect(EObject element) {
        entityOf(element)
                .ifPresent(entity -> add(
                        entity.model() == element
                                ? entity.place()
                                : declared(element, element.eClass().getEStructuralFeature("name"), entity.role())
                                        .place(),
                        entity));
        Map<EReference, Integer> counts = new HashMap<>(0);
        Linking.forEachReference(element, (reference, node) -> {
            Object value = element.eGet(reference);
            int index = counts.merge(reference, 1, Integer::sum) - 1;
            add(element, node, (EObject) (value instanceof List<?> list ? list.get(index) : value));
        });
    }

    /**
     * Returns the entity that an element declares, or nothing if the element has no name or is an unresolved reference.
     */
    public Optional<Entity> entityOf(EObject element) {
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        if (name == null || element.eIsProxy() || element.eGet(name) == null) {
            return Optional.empty();
        }
        return Optional.of(entities.computeIfAbsent(
                originals.apply(element), original -> declared(original, name, roles.apply(original))));
    }

    /** Returns the entity whose name is given by an attribute of an element. */
    public Entity declared(EObject element, EStructuralFeature attribute, Role role) {
        INode node = NodeModelUtils.findNodesForFeature(element, attribute).get(0);
        return new Entity((String) element.eGet(attribute), role, placeOf(element, node), element);
    }

    /** Adds a name in the element {@code user} that refers to the element {@code target}. */
    public void add(EObject user, INode name, EObject target) {
        entityOf(target).ifPresent(entity -> add(placeOf(user, name), entity));
    }

    public void add(Place place, Entity entity) {
        all.add(new Occurrence(place, entity));
    }

    /** Adds a place that names a whole file. */
    public void addFile(Place place, SourceFile file) {
        add(place, new Entity(file.path().getFileName().toString(), Role.FILE, file.place(0, 0), file));
    }

    /** Returns the place of a name in an element, which may be in a macro's definition. */
    public Place placeOf(EObject element, INode name) {
        return places.spelling(element, name).orElseGet(() -> places.of(element, name));
    }

    /**
     * Returns all occurrences. Their order depends only on the program's structure. A name in a macro occurs once for
     * each use of the macro.
     */
    public List<Occurrence> all() {
        return all;
    }
}
