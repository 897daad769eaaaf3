package org.tactus.ui.views;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.tactus.diagram.draw.Pen;
import org.tactus.diagram.draw.SceneDrawing;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;

/** Shows a scene. The scene is fitted to the canvas until the user zooms, and dragging scrolls the scene. */
final class DiagramCanvas extends Picture {
    private static final double LEAST_ZOOM = 0.02;
    private static final double MOST_ZOOM = 6;
    private static final int CLICK_SLACK = 3;

    private SceneDrawing drawing;
    private double scale = 1;
    private double left;
    private double top;
    private boolean fits = true;
    private Event pressed;
    private boolean dragged;

    /** Creates the canvas. The listener gets each clicked point of the scene, with the number of clicks. */
    DiagramCanvas(Composite parent, BiConsumer<Point, Integer> onClick) {
        super(parent);
        addListener(SWT.Resize, event -> settle());
        getHorizontalBar()
                .addListener(SWT.Selection, event -> scrollTo(getHorizontalBar().getSelection(), top));
        getVerticalBar()
                .addListener(
                        SWT.Selection, event -> scrollTo(left, getVerticalBar().getSelection()));
        addListener(SWT.MouseDown, event -> {
            pressed = event.button == 1 ? event : null;
            dragged = false;
        });
        addListener(SWT.MouseMove, event -> {
            if (pressed != null && (dragged || Math.hypot(event.x - pressed.x, event.y - pressed.y) > CLICK_SLACK)) {
                scrollTo(left + pressed.x - event.x, top + pressed.y - event.y);
                pressed = event;
                dragged = true;
            }
        });
        addListener(SWT.MouseUp, event -> {
            if (pressed != null && !dragged && drawing != null) {
                onClick.accept(new Point((event.x + left) / scale, (event.y + top) / scale), event.count);
            }
            pressed = null;
        });
    }

    /** Shows a drawing, or nothing if the drawing is null. */
    void show(SceneDrawing next) {
        drawing = next;
        settle();
    }

    /** Converts a point of the scene to a point on the canvas. */
    Point onCanvas(Point point) {
        return new Point(point.x() * scale - left, point.y() * scale - top);
    }

    void scrollIntoView(Rect bounds) {
        Point corner = onCanvas(new Point(bounds.x(), bounds.y()));
        if (!new Rect(
                        0,
                        0,
                        getClientArea().width - bounds.width() * scale,
                        getClientArea().height - bounds.height() * scale)
                .contains(corner)) {
            scrollTo(
                    bounds.x() * scale - getClientArea().width / 2.0,
                    bounds.y() * scale - getClientArea().height / 2.0);
        }
    }

    private void scrollTo(double x, double y) {
        left = x;
        top = y;
        settle();
    }

    private void settle() {
        double width = drawing == null ? 1 : drawing.scene().width();
        double height = drawing == null ? 1 : drawing.scene().height();
        Rectangle area = getClientArea();
        if (fits) {
            scale = Math.max(LEAST_ZOOM, Math.min(1, Math.min(area.width / width, area.height / height)));
        }
        left = Math.max(0, Math.min(left, width * scale - area.width));
        top = Math.max(0, Math.min(top, height * scale - area.height));
        range(getHorizontalBar(), left, area.width, width * scale);
        range(getVerticalBar(), top, area.height, height * scale);
        redraw();
    }

    @Override
    void zoom(double factor, int x, int y) {
        double ratio = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, scale * factor)) / scale;
        fits = false;
        scale *= ratio;
        scrollTo((left + x) * ratio - x, (top + y) * ratio - y);
    }

    @Override
    void fit() {
        fits = true;
        settle();
    }

    @Override
    void paint(GC gc, Pen pen) {
        if (drawing != null) {
            Transform transform =
                    new Transform(getDisplay(), (float) scale, 0, 0, (float) scale, (float) -left, (float) -top);
            gc.setTransform(transform);
            drawing.draw(
                    pen,
                    new Rect(left / scale, top / scale, getClientArea().width / scale, getClientArea().height / scale));
            gc.setTransform(null);
            transform.dispose();
        }
    }

    @Override
    Optional<String> toSvg(String title) {
        return Optional.ofNullable(drawing).map(shown -> new SceneDrawing(shown.scene()).toSvg(title, isDark()));
    }
}
