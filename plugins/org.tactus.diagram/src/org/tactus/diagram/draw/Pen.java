package org.tactus.diagram.draw;

import java.util.List;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;

/** The drawing operations from which every picture is made, on a screen or in a file. */
public interface Pen {
    /** How a line is drawn. */
    record Stroke(Colour colour, double width, boolean dashed) {
        public static Stroke of(Colour colour) {
            return new Stroke(colour, 1, false);
        }
    }

    /** Draws a box. The fill or the border may be null. */
    void box(Rect bounds, double corner, Colour fill, Stroke border);

    void line(List<Point> points, Stroke stroke);

    void polygon(List<Point> points, Colour fill);

    /** Draws one line of text from its top left corner, in the font that {@code FontMetrics} measures. */
    void text(double x, double y, String text, Colour colour, boolean bold);
}
