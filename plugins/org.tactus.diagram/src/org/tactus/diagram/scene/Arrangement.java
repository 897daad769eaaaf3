package org.tactus.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.diagram.graph.Vertex;
import org.tactus.diagram.graph.VertexStyle;

/** Lays a graph out from the inside: the children of a box are placed first, which gives the box its size. */
public final class Arrangement {
    private static final int PADDING = 10;
    private static final int GAP = 16;
    private static final int TOGGLE = 10;
    private static final int DOT = 10;
    private static final int COLUMNS = 64;
    private static final double ASPECT = 1.8;

    private final Set<String> toggled;
    private final BooleanSupplier cancelled;

    private Arrangement(Set<String> toggled, BooleanSupplier cancelled) {
        this.toggled = toggled;
        this.cancelled = cancelled;
    }

    /**
     * Returns the laid-out scene. Throws a diagnostic when there is too much to draw, and a
     * {@link CancellationException} when the layout is cancelled.
     *
     * @param toggled the ids of the boxes that the user has collapsed or expanded
     * @param subject the place at which a diagnostic is reported
     */
    public static Scene of(Vertex root, Set<String> toggled, Place subject, BooleanSupplier cancelled) {
        Arrangement arrangement = new Arrangement(toggled, cancelled);
        if (arrangement.count(root) > Limits.DIAGRAM_ELEMENTS) {
            throw Problem.LIMIT
                    .at(subject, "this diagram", Limits.DIAGRAM_ELEMENTS + " boxes and arrows")
                    .toException();
        }
        Scene inside = arrangement.inside(root);
        return combine(
                inside.width() + 2 * GAP, inside.height() + 2 * GAP, List.of(inside), List.of(new Point(GAP, GAP)));
    }

    private boolean isOpen(Vertex vertex) {
        return !vertex.children.isEmpty() && vertex.startsCollapsed() == toggled.contains(vertex.id);
    }

    /** Returns the number of boxes and arrows that are drawn inside a vertex. */
    private int count(Vertex vertex) {
        return isOpen(vertex)
                ? vertex.children.size()
                        + vertex.arcs.size()
                        + vertex.children.stream().mapToInt(this::count).sum()
                : 0;
    }

    /** Lays out the box of a vertex at the origin, with all its contents. */
    private Scene box(Vertex vertex) {
        if (vertex.style == VertexStyle.START) {
            return new Scene(
                    DOT,
                    DOT,
                    List.of(new Scene.Box(vertex, new Rect(0, 0, DOT, DOT), List.of(), null, false)),
                    List.of());
        }
        Scene inside = isOpen(vertex) ? inside(vertex) : new Scene(0, 0, List.of(), List.of());
        int columns = Math.max(COLUMNS, (int) (inside.width() / FontMetrics.CHARACTER_WIDTH) - 3);
        List<Scene.Label> text = FontMetrics.stack(
                Stream.concat(Stream.of(vertex.title), vertex.details.stream()).toList(), columns, true);
        boolean holds = !vertex.children.isEmpty();
        double width =
                Math.max(FontMetrics.widthOf(text) + (holds ? TOGGLE + PADDING : 0), inside.width()) + 2 * PADDING;
        width = Math.max(width, Layers.widthForArrows(vertex));
        double top = text.size() * FontMetrics.LINE_HEIGHT + PADDING;
        double height = isOpen(vertex) ? top + inside.height() + PADDING : top;
        double left = holds || !vertex.details.isEmpty() ? PADDING : (width - FontMetrics.widthOf(text)) / 2;
        Scene.Box own = new Scene.Box(
                vertex,
                new Rect(0, 0, width, height),
                text.stream().map(label -> label.moved(left, PADDING / 2.0)).toList(),
                holds ? new Rect(width - PADDING - TOGGLE, PADDING - 2, TOGGLE, TOGGLE) : null,
                holds && !isOpen(vertex));
        return combine(
                width,
                height,
                List.of(new Scene(width, height, List.of(own), List.of()), inside),
                List.of(new Point(0, 0), new Point((width - inside.width()) / 2, top)));
    }

    private Scene inside(Vertex vertex) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        List<Scene> boxes = vertex.children.stream().map(this::box).toList();
        return vertex.arcs.isEmpty() ? inRows(boxes) : Layers.of(vertex, boxes, cancelled);
    }

    /** Lays out boxes without arrows in rows, in the order of the text and in a shape that suits a screen. */
    private static Scene inRows(List<Scene> boxes) {
        double area = boxes.stream()
                .mapToDouble(box -> (box.width() + GAP) * (box.height() + GAP))
                .sum();
        double widest = boxes.stream().mapToDouble(Scene::width).max().orElse(0);
        Scene best = null;
        for (double stretch : List.of(1.0, 1.2, 1.45, 1.75, 2.1)) {
            Scene rows = inRows(boxes, Math.max(widest, stretch * Math.sqrt(area)));
            best = best == null || zoomOut(rows) < zoomOut(best) ? rows : best;
        }
        return best;
    }

    /** Returns a measure of how far a screen would have to zoom out to show the scene. */
    private static double zoomOut(Scene scene) {
        return Math.max(scene.width(), scene.height() * ASPECT);
    }

    private static Scene inRows(List<Scene> boxes, double limit) {
        List<Point> corners = new ArrayList<>();
        double x = 0;
        double y = 0;
        double width = 0;
        double height = 0;
        for (Scene box : boxes) {
            if (x > 0 && x + box.width() > limit) {
                x = 0;
                y = height + GAP;
            }
            corners.add(new Point(x, y));
            width = Math.max(width, x + box.width());
            height = Math.max(height, y + box.height());
            x += box.width() + GAP;
        }
        return combine(width, height, boxes, corners);
    }

    static Scene combine(double width, double height, List<Scene> parts, List<Point> corners) {
        List<Scene.Box> boxes = new ArrayList<>();
        List<Scene.Arrow> arrows = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Point corner = corners.get(i);
            parts.get(i).boxes().forEach(box -> boxes.add(box.moved(corner.x(), corner.y())));
            parts.get(i).arrows().forEach(arrow -> arrows.add(arrow.moved(corner.x(), corner.y())));
        }
        return new Scene(width, height, boxes, arrows);
    }
}
