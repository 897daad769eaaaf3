package org.tactus.sirius;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.graph.Vertex;
import org.tactus.diagram.graph.VertexStyle;
import org.tactus.diagram.scene.Arrangement;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;
import org.tactus.diagram.scene.Scene;
import org.tactus.sirius.diagrams.Advance;
import org.tactus.sirius.diagrams.Body;
import org.tactus.sirius.diagrams.Clause;
import org.tactus.sirius.diagrams.Interface;
import org.tactus.sirius.diagrams.Item;
import org.tactus.sirius.diagrams.PsycDocument;

/** Lays a Sirius diagram out as the Diagram view would. Sirius's own layout takes no account of labels. */
final class DiagramLayout {
    /** The distance in pixels from the border of a container to the origin of its contents. */
    private static final int INSET = 5;

    private final Services services = new Services();
    private final Vertex root = Vertex.root();
    private final Map<Notation, Vertex> vertices = new HashMap<>();
    private final Map<Vertex, Vertex> parents = new HashMap<>();
    private final Map<List<Vertex>, Deque<Notation>> edges = new HashMap<>();
    private final Map<Vertex, Rect> bounds = new HashMap<>();

    private DiagramLayout() {}

    static void apply(Notation diagram, Place subject) {
        DiagramLayout layout = new DiagramLayout();
        layout.addBoxes(diagram, layout.root);
        diagram.all("edges").stream().filter(Notation::isVisible).forEach(layout::addEdge);
        if (diagram.item().orElse(null) instanceof PsycDocument) {
            layout.root.flowRight();
        }
        Scene scene = Arrangement.of(layout.root, Set.of(), subject, () -> false);
        scene.boxes().forEach(box -> layout.bounds.put(box.vertex(), rounded(box.bounds())));
        layout.vertices.forEach(layout::place);
        scene.arrows().forEach(layout::route);
    }

    private void addBoxes(Notation view, Vertex parent) {
        for (Notation box : view.boxes()) {
            Item item = box.item().orElseThrow();
            if (item instanceof Clause || item instanceof Advance) {
                parent.detail(unbroken(item));
                continue;
            }
            Vertex vertex = parent.add(VertexStyle.STATE, unbroken(item), null);
            vertices.put(box, vertex);
            parents.put(vertex, parent);
            addBoxes(box, vertex);
            if (item instanceof Body || item instanceof Interface) {
                // Sirius draws a list with a rule under its title.
                vertex.detail(" ");
            }
        }
    }

    /** Returns an item's caption without blanks. Sirius does not break lines, so the layout must not break any. */
    private String unbroken(Item item) {
        return services.caption(item).replace(' ', '_');
    }

    private void addEdge(Notation edge) {
        List<Vertex> ends = Stream.of("source", "target")
                .flatMap(end -> edge.all(end).stream())
                .map(vertices::get)
                .toList();
        // The user's notes have arrows too, and those arrows are left alone.
        if (edge.item().isPresent() && ends.stream().allMatch(Objects::nonNull)) {
            parents.get(ends.get(0))
                    .connect(ends.get(0), ends.get(1), unbroken(edge.item().get()), null, false);
            edges.computeIfAbsent(ends, key -> new ArrayDeque<>()).add(edge);
        }
    }

    private void place(Notation view, Vertex vertex) {
        Rect own = bounds.get(vertex);
        Rect parent = bounds.get(parents.get(vertex));
        double inset = INSET
                + view.item().map(EObject::eContainer).map(services::lineWidth).orElse(1);
        Notation constraint = view.renew("layoutConstraint", "Bounds");
        constraint.set("x", own.x() - (parent == null ? 0 : parent.x() + inset));
        constraint.set("y", own.y() - (parent == null ? 0 : parent.y() + inset));
        constraint.set("width", own.width());
        constraint.set("height", own.height());
    }

    /** Routes the edges of an arrow. The self-loops of one box share an arrow, with one line of text for each loop. */
    private void route(Scene.Arrow arrow) {
        Deque<Notation> waiting = edges.get(List.of(arrow.from(), arrow.to()));
        int count = arrow.from() == arrow.to() ? waiting.size() : 1;
        List<Point> points = arrow.points().stream()
                .map(point -> new Point(Math.round(point.x()), Math.round(point.y())))
                .distinct()
                .toList();
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        for (int i = 0; i < count; i++) {
            Notation edge = waiting.pop();
            edge.renew("sourceAnchor", "IdentityAnchor").set("id", anchor(first, bounds.get(arrow.from())));
            edge.renew("targetAnchor", "IdentityAnchor").set("id", anchor(last, bounds.get(arrow.to())));
            edge.renew("bendpoints", "RelativeBendpoints")
                    .set(
                            "points",
                            points.stream()
                                    .map(point -> Stream.of(
                                                    point.x() - first.x(),
                                                    point.y() - first.y(),
                                                    point.x() - last.x(),
                                                    point.y() - last.y())
                                            .map(Math::round)
                                            .toList()
                                            .toString())
                                    .collect(Collectors.joining("$")));
            if (i < arrow.labels().size()) {
                placeLabel(
                        edge.all("children").get(0),
                        points,
                        arrow.labels().get(i).bounds());
            }
        }
    }

    private static Rect rounded(Rect box) {
        return new Rect(Math.round(box.x()), Math.round(box.y()), Math.round(box.width()), Math.round(box.height()));
    }

    private static String anchor(Point point, Rect box) {
        return "(" + fraction(point.x() - box.x(), box.width()) + "," + fraction(point.y() - box.y(), box.height())
                + ")";
    }

    /** Returns a position as a fraction of a length. The result lies a little inside the pixel, as GMF rounds down. */
    private static double fraction(double part, double whole) {
        return Math.max(0, Math.min(1, (part + 0.1) / whole));
    }

    /**
     * Places an edge's label. GMF measures the label's centre from the middle of the edge, along and across the segment
     * on which that middle lies.
     */
    private static void placeLabel(Notation label, List<Point> points, Rect wanted) {
        double rest = IntStream.range(1, points.size())
                        .mapToDouble(i -> lengthBefore(points, i))
                        .sum()
                / 2;
        int piece = 1;
        while (piece < points.size() - 1 && rest > lengthBefore(points, piece)) {
            rest -= lengthBefore(points, piece++);
        }
        Point from = points.get(piece - 1);
        double dx = (points.get(piece).x() - from.x()) / lengthBefore(points, piece);
        double dy = (points.get(piece).y() - from.y()) / lengthBefore(points, piece);
        double x = wanted.x() + wanted.width() / 2 - from.x();
        double y = wanted.y() + wanted.height() / 2 - from.y();
        Notation offset = label.renew("layoutConstraint", "Bounds");
        offset.set("x", x * dx + y * dy - rest);
        offset.set("y", y * dx - x * dy);
    }

    private static double lengthBefore(List<Point> points, int index) {
        return Math.hypot(
                points.get(index).x() - points.get(index - 1).x(),
                points.get(index).y() - points.get(index - 1).y());
    }
}
