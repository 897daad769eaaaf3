package org.tactus.diagram.draw;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tactus.diagram.scene.FontMetrics;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;

/** A pen that writes SVG. Labels become SVG text, not outlines. */
public final class Svg implements Pen {
    private static final int BASELINE = 12;

    private final StringBuilder out = new StringBuilder();
    private final boolean dark;

    private Svg(boolean dark) {
        this.dark = dark;
    }

    public static String of(String title, double width, double height, boolean dark, Consumer<Pen> picture) {
        Svg svg = new Svg(dark);
        svg.box(new Rect(0, 0, width, height), 0, Colour.PAPER, null);
        picture.accept(svg);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                + number(width) + "\" height=\""
                + number(height) + "\" viewBox=\"0 0 " + number(width) + " " + number(height)
                + "\" font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\""
                + FontMetrics.FONT_PIXELS + "\">\n"
                + MARK + "\n<title>" + escaped(title) + "</title>\n" + svg.out + "</svg>\n";
    }

    /** The mark that distinguishes a picture that Tactus may replace from a user's own file. */
    public static final String MARK = "<!-- Drawn by Tactus. -->";

    @Override
    public void box(Rect bounds, double corner, Colour fill, Stroke border) {
        out.append("<rect x=\"" + number(bounds.x()) + "\" y=\"" + number(bounds.y()) + "\" width=\""
                + number(bounds.width()) + "\" height=\"" + number(bounds.height()) + "\""
                + (corner > 0 ? " rx=\"" + number(corner) + "\"" : "") + paint(fill, border) + "/>\n");
    }

    @Override
    public void line(List<Point> points, Stroke stroke) {
        out.append("<polyline" + points(points) + paint(null, stroke) + "/>\n");
    }

    @Override
    public void polygon(List<Point> points, Colour fill) {
        out.append("<polygon" + points(points) + paint(fill, null) + "/>\n");
    }

    @Override
    public void text(double x, double y, String text, Colour colour, boolean bold) {
        // SVG drops leading blanks.
        double start = x + FontMetrics.widthOf(text) - FontMetrics.widthOf(text.stripLeading());
        out.append("<text x=\"" + number(start) + "\" y=\"" + number(y + BASELINE) + "\"" + paint(colour, null)
                + (bold ? " font-weight=\"bold\">" : ">") + escaped(text.stripLeading()) + "</text>\n");
    }

    private String paint(Colour fill, Stroke stroke) {
        String filled = " fill=\"" + (fill == null ? "none" : colour(fill)) + "\"";
        return stroke == null
                ? filled
                : filled + " stroke=\"" + colour(stroke.colour()) + "\" stroke-width=\"" + number(stroke.width()) + "\""
                        + (stroke.dashed() ? " stroke-dasharray=\"5 3\"" : "");
    }

    private String colour(Colour colour) {
        return String.format(Locale.ROOT, "#%06x", colour.rgb(dark));
    }

    private static String points(List<Point> points) {
        return points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" ", " points=\"", "\""));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]", "?");
    }
}
