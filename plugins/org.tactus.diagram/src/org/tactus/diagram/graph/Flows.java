package org.tactus.diagram.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Collects the arrows for data that passes between boxes. An arrow between two containers joins the containers instead
 * of the boxes inside them.
 */
final class Flows {
    private final Vertex frame;
    private final Map<Vertex, Vertex> containers = new HashMap<>();
    private final Map<List<Vertex>, Set<String>> arrows = new LinkedHashMap<>();

    Flows(Vertex frame) {
        this.frame = frame;
    }

    /** Records that a box lies in a container and not directly in the frame. Returns the box. */
    Vertex inside(Vertex container, Vertex box) {
        containers.put(box, container);
        return box;
    }

    void add(Vertex from, Vertex to, String name) {
        Vertex source = containers.getOrDefault(from, from);
        Vertex target = containers.getOrDefault(to, to);
        boolean isInner = source == target && containers.containsKey(from);
        arrows.computeIfAbsent(
                        isInner ? List.of(source, from, to) : List.of(frame, source, target),
                        key -> new LinkedHashSet<>())
                .add(name);
    }

    void draw() {
        arrows.forEach(
                (ends, names) -> ends.get(0).connect(ends.get(1), ends.get(2), String.join("\n", names), null, false));
    }
}
