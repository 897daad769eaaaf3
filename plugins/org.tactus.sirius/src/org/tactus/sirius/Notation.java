package org.tactus.sirius;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tactus.ide.Refusal;
import org.tactus.sirius.diagrams.Item;

/** A view of GMF's notation model, in which Sirius keeps positions. The view is reached only by EMF's reflection. */
record Notation(EObject view) {
    /** Returns the notation of the diagram that is, or that contains, a Sirius element. */
    static Notation around(EObject element) {
        return Stream.iterate(element, Objects::nonNull, EObject::eContainer)
                .flatMap(each -> new Notation(each).all("ownedAnnotationEntries").stream())
                .flatMap(entry -> entry.all("data").stream())
                .filter(data -> data.view.eClass().getName().equals("Diagram"))
                .findFirst()
                .orElseThrow(() -> new Refusal("this element is in no diagram"));
    }

    /** Returns the values of a feature, or nothing if the view lacks the feature or the feature is not set. */
    List<Notation> all(String name) {
        EStructuralFeature feature = view.eClass().getEStructuralFeature(name);
        if (feature == null || !view.eIsSet(feature)) {
            return List.of();
        }
        Stream<?> values =
                feature.isMany() ? ((List<?>) view.eGet(feature)).stream() : Stream.ofNullable(view.eGet(feature));
        return values.map(value -> new Notation((EObject) value)).toList();
    }

    /** Returns the item that this view shows, or nothing for a label or a compartment. */
    Optional<Item> item() {
        return all("element").stream()
                .flatMap(element -> element.all("target").stream())
                .map(Notation::view)
                .filter(Item.class::isInstance)
                .map(Item.class::cast)
                .findFirst();
    }

    /** Returns the visible child views that show items, including the views inside compartments. */
    List<Notation> boxes() {
        return all("children").stream()
                .filter(Notation::isVisible)
                .flatMap(child -> child.item().isPresent() ? Stream.of(child) : child.boxes().stream())
                .toList();
    }

    boolean isVisible() {
        return Boolean.TRUE.equals(view.eGet(view.eClass().getEStructuralFeature("visible")));
    }

    /** Sets an attribute from a text, which has the same form as in a saved diagram. */
    void set(String name, String text) {
        EAttribute attribute = (EAttribute) view.eClass().getEStructuralFeature(name);
        view.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), text));
    }

    void set(String name, double pixels) {
        set(name, Long.toString(Math.round(pixels)));
    }

    /** Sets a feature to a new object of the named notation class, and returns that object. */
    Notation renew(String name, String kind) {
        EObject part = EcoreUtil.create((EClass) view.eClass().getEPackage().getEClassifier(kind));
        view.eSet(view.eClass().getEStructuralFeature(name), part);
        return new Notation(part);
    }
}
