package org.tactus.ui.views;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.tactus.diagram.draw.Colour;
import org.tactus.diagram.draw.Pen;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;

/** Draws on a screen. */
record SwtPen(GC gc, Font plain, Font bold, boolean dark) implements Pen {
    private static final int[] DASHES = {5, 3};

    private Color colour(Colour colour) {
        int rgb = colour.rgb(dark);
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    private void use(Stroke stroke) {
        gc.setForeground(colour(stroke.colour()));
        gc.setLineAttributes(new LineAttributes((float) stroke.width()));
        gc.setLineDash(stroke.dashed() ? DASHES : null);
    }

    private static int pixel(double value) {
        return (int) Math.round(value);
    }

    private static int[] pixels(List<Point> points) {
        return points.stream()
                .flatMapToInt(point -> IntStream.of(pixel(point.x()), pixel(point.y())))
                .toArray();
    }

    @Override
    public void box(Rect bounds, double corner, Colour fill, Stroke border) {
        int x = pixel(bounds.x());
        int y = pixel(bounds.y());
        int width = pixel(bounds.right()) - x;
        int height = pixel(bounds.bottom()) - y;
        int arc = pixel(2 * corner);
        if (fill != null) {
            gc.setBackground(colour(fill));
            gc.fillRoundRectangle(x, y, width, height, arc, arc);
        }
        if (border != null) {
            use(border);
            gc.drawRoundRectangle(x, y, width, height, arc, arc);
        }
    }

    @Override
    public void line(List<Point> points, Stroke stroke) {
        use(stroke);
        gc.drawPolyline(pixels(points));
    }

    @Override
    public void polygon(List<Point> points, Colour fill) {
        gc.setBackground(colour(fill));
        gc.fillPolygon(pixels(points));
    }

    @Override
    public void text(double x, double y, String text, Colour colour, boolean isBold) {
        gc.setFont(isBold ? bold : plain);
        gc.setForeground(colour(colour));
        gc.drawString(text, pixel(x), pixel(y), true);
    }
}
