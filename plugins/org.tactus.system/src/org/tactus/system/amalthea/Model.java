package org.tactus.system.amalthea;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The files of one model, with the references between their elements. */
final class Model {
    /** Two files that both define such an element by one name are two models, and not two parts of a model. */
    private static final Set<String> UNIQUE = Set.of("tasks", "runnables", "labels", "stimuli", "modules");

    final List<Element> roots = new ArrayList<>();
    private final Map<String, List<Element>> byName = new HashMap<>();
    private final Map<String, List<Element>> byId = new HashMap<>();
    private final Set<String> outside = new LinkedHashSet<>();

    Model(List<Element> files) {
        files.forEach(this::index);
    }

    void add(Model other) {
        other.roots.forEach(this::index);
    }

    private void index(Element root) {
        roots.add(root);
        root.tree().forEach(element -> {
            if (element.has("href")) {
                outside.add(fragment(element));
                return;
            }
            if (element.has("name")) {
                byName.computeIfAbsent(element.name(), key -> new ArrayList<>(1))
                        .add(element);
            }
            if (element.has(Element.ID)) {
                byId.computeIfAbsent(element.get(Element.ID), key -> new ArrayList<>(1))
                        .add(element);
            }
        });
    }

    private static String fragment(Element reference) {
        return reference.get("href").substring(reference.get("href").indexOf('#') + 1);
    }

    boolean refersOutside() {
        return !outside.isEmpty();
    }

    /** Returns whether the other model has an element to which this model refers, and which this model lacks. */
    boolean needs(Model other) {
        return outside.stream().anyMatch(id -> !defines(id) && other.defines(id));
    }

    private boolean defines(String id) {
        String type = typeIn(id);
        String tag = type.equals("ISR") ? "isrs" : type + "s";
        return !find(
                        id,
                        each -> each.type().isEmpty()
                                ? !UNIQUE.contains(each.tag) || type.isEmpty() || each.tag.equalsIgnoreCase(tag)
                                : type.isEmpty() || each.type().equals(type))
                .isEmpty();
    }

    boolean repeats(Model other) {
        return byName.values().stream()
                .flatMap(List::stream)
                .filter(each -> UNIQUE.contains(each.tag))
                .anyMatch(each -> other.byName.getOrDefault(each.name(), List.of()).stream()
                        .anyMatch(twin -> twin.tag.equals(each.tag)));
    }

    /** Returns the elements of all files at the end of a path of tags. */
    List<Element> all(String... path) {
        return roots.stream().flatMap(root -> root.all(path).stream()).toList();
    }

    /**
     * Follows the references of a feature, which are an attribute within a file and elements between files.
     *
     * @param tags the tags that the targets may have
     */
    List<Element> targets(Element from, String feature, String... tags) {
        return ids(from, feature).stream().map(id -> resolve(from, id, tags)).toList();
    }

    Optional<Element> target(Element from, String feature, String... tags) {
        return targets(from, feature, tags).stream().findFirst();
    }

    Element required(Element from, String feature, String... tags) {
        return target(from, feature, tags).orElseThrow(() -> from.error(from.title() + " lacks its '" + feature + "'"));
    }

    static List<String> ids(Element from, String feature) {
        List<String> ids = new ArrayList<>();
        for (String word : from.get(feature).split("\\s+")) {
            if (!word.isEmpty() && !word.matches("\\w+:\\w+")) {
                ids.add(word.substring(word.indexOf('#') + 1));
            }
        }
        from.all(feature).stream().filter(each -> each.has("href")).forEach(each -> ids.add(fragment(each)));
        return ids;
    }

    private Element resolve(Element from, String id, String... tags) {
        List<Element> found = find(id, each -> List.of(tags).contains(each.tag));
        if (found.isEmpty()) {
            throw from.error("nothing in the model is called " + Names.quote(id)
                    + "; if another file defines it, put that file into the same folder");
        }
        if (found.size() > 1) {
            throw from.error(Names.quote(id) + " may mean the element at "
                    + found.get(0).place.seenFrom(from.place) + " or that at "
                    + found.get(1).place.seenFrom(from.place) + "; rename one of the two");
        }
        return found.get(0);
    }

    /** An id that no element states has the form {@code OWNER/NAME?type=CLASS}, in which the owner is optional. */
    private List<Element> find(String id, Predicate<Element> fits) {
        List<Element> stated =
                byId.getOrDefault(id, List.of()).stream().filter(fits).toList();
        if (!stated.isEmpty()) {
            return stated;
        }
        List<Element> found =
                byName.getOrDefault(nameIn(id), List.of()).stream().filter(fits).toList();
        String owner = id.contains("/") ? nameIn(id.substring(0, id.lastIndexOf('/'))) : "";
        found = narrow(found, each -> each.parent != null && each.parent.name().equals(owner));
        return narrow(found, each -> each.type().equals(typeIn(id)) || each.tag.equalsIgnoreCase(typeIn(id) + "s"));
    }

    private static List<Element> narrow(List<Element> found, Predicate<Element> preferred) {
        List<Element> fewer = found.stream().filter(preferred).toList();
        return fewer.isEmpty() ? found : fewer;
    }

    private static String typeIn(String id) {
        return id.contains("?type=") ? id.substring(id.lastIndexOf('=') + 1) : "";
    }

    static String nameIn(String id) {
        String path = id.contains("?type=") ? id.substring(0, id.lastIndexOf("?type=")) : id;
        String name = path.substring(path.lastIndexOf('/') + 1);
        try {
            return URLDecoder.decode(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return name;
        }
    }
}
