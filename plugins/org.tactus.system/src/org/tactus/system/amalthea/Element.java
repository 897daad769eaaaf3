package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** An element of the XML. Two elements are equal only if they are the same. */
final class Element {
    static final String TYPE = "xsi:type";
    static final String ID = "xmi:id";

    final String tag;
    final Place place;
    final Element parent;
    final List<Element> children = new ArrayList<>(0);
    private final Map<String, String> attributes;

    Element(String tag, Map<String, String> attributes, Element parent, Place place) {
        this.tag = tag;
        this.attributes = attributes;
        this.parent = parent;
        this.place = place;
    }

    /** Returns a label that the import adds for the sake of an element. */
    static Element added(String name, Element cause) {
        return new Element("added", Map.of("name", name), cause, cause.place);
    }

    boolean isAdded() {
        return tag.equals("added");
    }

    /** Returns an attribute, or an empty text. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    boolean has(String attribute) {
        return !get(attribute).isBlank();
    }

    String name() {
        return get("name");
    }

    /** Returns the class that the element states, without its prefix, or an empty text. */
    String type() {
        return get(TYPE).substring(get(TYPE).indexOf(':') + 1);
    }

    /** Returns the elements at the end of a path of tags. */
    List<Element> all(String... path) {
        List<Element> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(each -> each.children.stream())
                    .filter(child -> child.tag.equals(step))
                    .toList();
        }
        return found;
    }

    Optional<Element> first(String... path) {
        return all(path).stream().findFirst();
    }

    /** Returns this element and all that it contains. */
    Stream<Element> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Element::tree));
    }

    /** Returns the words by which a message or a comment names this element. They are safe in a line comment. */
    String title() {
        if (has("name")) {
            return Names.quote(name());
        }
        String kind = Names.plain(type().isEmpty() ? tag : type());
        Element owner = parent;
        while (owner != null && (!owner.has("name") || owner.type().matches("Group|CallSequence"))) {
            owner = owner.parent;
        }
        return owner == null ? kind : kind + " in " + owner.title();
    }

    DiagnosticException error(String message) {
        return Problem.AMALTHEA_MODEL.at(place, message).toException();
    }

    DiagnosticException exceeds(String what, Object limit) {
        return Problem.LIMIT.at(place, what, limit).toException();
    }
}
