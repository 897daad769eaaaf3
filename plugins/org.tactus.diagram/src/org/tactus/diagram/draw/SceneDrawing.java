package org.tactus.diagram.draw;

import java.util.List;
import java.util.Set;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.graph.Look;
import org.tactus.diagram.graph.Vertex;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;
import org.tactus.diagram.scene.Scene;

/**
 * A scene as it is shown.
 *
 * @param selected may be null
 */
public record SceneDrawing(Scene scene, Set<Vertex> active, Lights lights, Place selected) {
    private static final double HEAD = 8;

    public SceneDrawing(Scene scene) {
        this(scene, Set.of(), Lights.NONE, null);
    }

    public String toSvg(String title, boolean dark) {
        return Svg.of(
                title,
                scene.width(),
                scene.height(),
                dark,
                pen -> draw(pen, new Rect(0, 0, scene.width(), scene.height())));
    }

    /** Boxes and labels outside the window are left out. */
    public void draw(Pen pen, Rect window) {
        scene.boxes().stream().filter(box -> box.bounds().overlaps(window)).forEach(box -> draw(pen, box));
        scene.arrows().forEach(arrow -> draw(pen, arrow));
        scene.labels().filter(label -> label.bounds().overlaps(window)).forEach(label -> {
            Rect bounds = label.bounds();
            if (lights.shineOn(label.place())) {
                pen.box(bounds, 3, Ink.ACTIVE, null);
            }
            pen.text(
                    bounds.x(),
                    bounds.y(),
                    label.text(),
                    isSelected(label.place()) ? Ink.SELECTED : Ink.TEXT,
                    label.bold());
        });
    }

    private boolean isSelected(Place place) {
        return place != null && place.equals(selected);
    }

    private void draw(Pen pen, Scene.Box box) {
        Look look = box.vertex().look;
        boolean isActive = active.contains(box.vertex());
        boolean isSelected = isSelected(box.vertex().title.place());
        Ink border = isSelected ? Ink.SELECTED : isActive ? Ink.ACTIVE_LINE : look.border;
        pen.box(
                box.bounds(),
                look.corner,
                isActive ? Ink.ACTIVE : look.fill,
                new Pen.Stroke(border, isSelected || isActive ? 2.5 : 1, look.dashed));
        Rect toggle = box.toggle();
        if (toggle != null) {
            double x = toggle.x() + toggle.width() / 2;
            double y = toggle.y() + toggle.height() / 2;
            pen.box(toggle, 2, Ink.PAPER, Pen.Stroke.of(Ink.FAINT));
            pen.line(List.of(new Point(x - 3, y), new Point(x + 3, y)), Pen.Stroke.of(Ink.LINE));
            if (box.collapsed()) {
                pen.line(List.of(new Point(x, y - 3), new Point(x, y + 3)), Pen.Stroke.of(Ink.LINE));
            }
        }
    }

    private void draw(Pen pen, Scene.Arrow arrow) {
        Ink ink = isSelected(arrow.place()) ? Ink.SELECTED : lights.shineOn(arrow.place()) ? Ink.ACTIVE_LINE : Ink.LINE;
        List<Point> points = arrow.points();
        pen.line(points, new Pen.Stroke(ink, ink == Ink.LINE ? 1.2 : 2.2, arrow.dashed()));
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
                ink);
    }
}
