package org.tactus.diagram.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tactus.diagram.graph.Vertex;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;
import org.tactus.diagram.scene.Scene;

/** Finds what is drawn over something else, by plain geometry. */
final class Overlaps {
    /** What may touch without counting as an overlap. */
    private static final double SLACK = 0.6;

    private Overlaps() {}

    static List<String> in(Scene scene) {
        List<String> found = new ArrayList<>();
        Rect page = new Rect(0, 0, scene.width(), scene.height());
        List<Scene.Label> labels = scene.labels().toList();
        for (Scene.Box box : scene.boxes()) {
            note(found, !holds(page, box.bounds()), "off the page", box.vertex().id);
            box.labels()
                    .forEach(
                            label -> note(found, !holds(box.bounds(), label.bounds()), "leaves its box", label.text()));
            for (Scene.Box other : scene.boxes()) {
                if (isIn(other.vertex(), box.vertex())) {
                    note(found, !holds(box.bounds(), other.bounds()), "leaves its parent", other.vertex().id);
                    box.labels()
                            .forEach(label ->
                                    note(found, meet(label.bounds(), other.bounds()), "under a box", label.text()));
                } else if (other != box && !isIn(box.vertex(), other.vertex())) {
                    note(
                            found,
                            meet(box.bounds(), other.bounds()),
                            "boxes overlap",
                            box.vertex().id + " " + other.vertex().id);
                }
            }
            scene.arrows().stream()
                    .filter(arrow -> !isIn(arrow.from(), box.vertex()))
                    .forEach(arrow -> {
                        note(found, crosses(arrow, box.bounds()), "an arrow runs through", box.vertex().id);
                        arrow.labels()
                                .forEach(label ->
                                        note(found, meet(label.bounds(), box.bounds()), "on a box", label.text()));
                    });
        }
        for (Scene.Label label : labels) {
            note(found, !holds(page, label.bounds()), "off the page", label.text());
            note(
                    found,
                    labels.stream().anyMatch(other -> other != label && meet(label.bounds(), other.bounds())),
                    "labels overlap",
                    label.text());
            note(
                    found,
                    scene.arrows().stream().anyMatch(arrow -> crosses(arrow, label.bounds())),
                    "struck through",
                    label.text());
        }
        return found;
    }

    private static void note(List<String> found, boolean isWrong, String what, String where) {
        if (isWrong) {
            found.add(what + ": " + where);
        }
    }

    private static boolean isIn(Vertex inner, Vertex outer) {
        return inner.id.startsWith(outer.id + "/");
    }

    private static boolean holds(Rect outer, Rect inner) {
        return outer.x() <= inner.x() + SLACK
                && outer.y() <= inner.y() + SLACK
                && inner.right() <= outer.right() + SLACK
                && inner.bottom() <= outer.bottom() + SLACK;
    }

    private static boolean meet(Rect one, Rect other) {
        return one.x() + SLACK < other.right()
                && other.x() + SLACK < one.right()
                && one.y() + SLACK < other.bottom()
                && other.y() + SLACK < one.bottom();
    }

    /** Arrows run along the axes, so each piece is its own bounding box. */
    private static boolean crosses(Scene.Arrow arrow, Rect bounds) {
        return IntStream.range(1, arrow.points().size()).anyMatch(i -> {
            Point from = arrow.points().get(i - 1);
            Point to = arrow.points().get(i);
            return meet(
                    new Rect(
                            Math.min(from.x(), to.x()),
                            Math.min(from.y(), to.y()),
                            Math.abs(from.x() - to.x()),
                            Math.abs(from.y() - to.y())),
                    bounds);
        });
    }
}
