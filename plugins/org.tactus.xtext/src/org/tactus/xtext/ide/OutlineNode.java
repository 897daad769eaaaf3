package org.tactus.xtext.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Places;

/**
 * An entry of the outline.
 *
 * @param heading the text to select when the user picks the entry
 */
public record OutlineNode(
        String name, String detail, Role role, Place place, Place heading, List<OutlineNode> children) {
    /** The text and the role with which a language shows an element. */
    public record Label(String name, String detail, Role role) {}

    /** Returns the outline of one file. {@code labels} returns null for an element that the outline leaves out. */
    public static List<OutlineNode> of(SourceFile file, Places places, Function<EObject, Label> labels) {
        List<OutlineNode> nodes = new ArrayList<>();
        places.roots().forEach(root -> collect(root, file, places, labels, nodes));
        return nodes;
    }

    private static void collect(
            EObject element, SourceFile file, Places places, Function<EObject, Label> labels, List<OutlineNode> into) {
        Label label = labels.apply(element);
        Place place = label == null || label.name == null ? null : places.of(element);
        List<OutlineNode> children = place == null || place.file() != file ? into : new ArrayList<>();
        if (children != into) {
            Place name = element.eClass().getEStructuralFeature("name") == null ? place : places.ofName(element);
            boolean isInside = place.touches(name.file(), name.offset()) && name.end() <= place.end();
            into.add(new OutlineNode(label.name, label.detail, label.role, place, isInside ? name : place, children));
        }
        element.eContents().forEach(child -> collect(child, file, places, labels, children));
    }

    /** Returns the text of an element on one line, shortened if it is long. */
    public static String summary(Place place) {
        return summary(place.file().text().substring(place.offset(), place.end()));
    }

    /** Returns a text on one line, shortened if it is long. */
    public static String summary(String whole) {
        int longest = 60;
        String text = whole.replaceAll("\\s+", " ").replaceFirst(" ?;$", "");
        return text.length() > longest ? text.substring(0, longest) + "..." : text;
    }
}
