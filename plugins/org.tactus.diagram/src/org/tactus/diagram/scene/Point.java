package org.tactus.diagram.scene;

/** A position, in pixels at a zoom of 1. */
public record Point(double x, double y) {
    Point moved(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** Returns the distance from this point to the line segment between two other points. */
    double distanceTo(Point from, Point to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double along = dx == 0 && dy == 0
                ? 0
                : Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy)));
        return Math.hypot(x - from.x - along * dx, y - from.y - along * dy);
    }
}
