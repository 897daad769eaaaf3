package org.tactus.diagram.draw;

import java.util.List;
import java.util.Set;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.graph.Vertex;
import org.tactus.diagram.graph.VertexStyle;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;
import org.tactus.diagram.scene.Scene;

/**
 * Draws a scene, and highlights its active and selected elements.
 *
 * @param selected the place of the selected element, or null
 */
public record SceneDrawing(Scene scene, Set<Vertex> active, ActiveElements highlights, Place selected) {
    private static final double HEAD = 8;

    public SceneDrawing(Scene scene) {
        this(scene, Set.of(), ActiveElements.NONE, null);
    }

    public String toSvg(String title, boolean dark) {
        return Svg.of(
                title,
                scene.width(),
                scene.height(),
                dark,
                pen -> draw(pen, new Rect(0, 0, scene.width(), scene.height())));
    }

    /** Draws the scene, without the boxes and labels that lie outside the window. */
    public void draw(Pen pen, Rect window) {
        scene.boxes().stream().filter(box -> box.bounds().overlaps(window)).forEach(box -> draw(pen, box));
        scene.arrows().forEach(arrow -> draw(pen, arrow));
        scene.labels().filter(label -> label.bounds().overlaps(window)).forEach(label -> {
            Rect bounds = label.bounds();
            if (highlights.isActive(label.place())) {
                pen.box(bounds, 3, Colour.ACTIVE, null);
            }
            pen.text(
                    bounds.x(),
                    bounds.y(),
                    label.text(),
                    isSelected(label.place()) ? Colour.SELECTED : Colour.TEXT,
                    label.bold());
        });
    }

    private boolean isSelected(Place place) {
        return place != null && place.equals(selected);
    }

    private void draw(Pen pen, Scene.Box box) {
        VertexStyle style = box.vertex().style;
        boolean isActive = active.contains(box.vertex());
        boolean isSelected = isSelected(box.vertex().title.place());
        Colour border = isSelected ? Colour.SELECTED : isActive ? Colour.ACTIVE_LINE : style.border;
        pen.box(
                box.bounds(),
                style.corner,
                isActive ? Colour.ACTIVE : style.fill,
                new Pen.Stroke(border, isSelected || isActive ? 2.5 : 1, style.dashed));
        Rect toggle = box.toggle();
        if (toggle != null) {
            double x = toggle.x() + toggle.width() / 2;
            double y = toggle.y() + toggle.height() / 2;
            pen.box(toggle, 2, Colour.PAPER, Pen.Stroke.of(Colour.FAINT));
            pen.line(List.of(new Point(x - 3, y), new Point(x + 3, y)), Pen.Stroke.of(Colour.LINE));
            if (box.collapsed()) {
                pen.line(List.of(new Point(x, y - 3), new Point(x, y + 3)), Pen.Stroke.of(Colour.LINE));
            }
        }
    }

    private void draw(Pen pen, Scene.Arrow arrow) {
        Colour colour = isSelected(arrow.place())
                ? Colour.SELECTED
                : highlights.isActive(arrow.place()) ? Colour.ACTIVE_LINE : Colour.LINE;
        List<Point> points = arrow.points();
        pen.line(points, new Pen.Stroke(colour, colour == Colour.LINE ? 1.2 : 2.2, arrow.dashed()));
        Point tip = points.get(points.size() - 1);
        Point before = points.get(points.size() - 2);
        double length = Math.max(Math.hypot(tip.x() - before.x(), tip.y() - before.y()), Double.MIN_NORMAL);
        double dx = (tip.x() - before.x()) / length * HEAD;
        double dy = (tip.y() - before.y()) / length * HEAD;
        pen.polygon(
                List.of(
                        tip,
                        new Point(tip.x() - dx + dy / 2, tip.y() - dy - dx / 2),
                        new Point(tip.x() - dx - dy / 2, tip.y() - dy + dx / 2)),
                colour);
    }
}
