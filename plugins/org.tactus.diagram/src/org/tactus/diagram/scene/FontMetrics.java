package org.tactus.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import org.tactus.diagram.graph.Vertex;

/**
 * Measures text. All text has a fixed-width font, so its size is known without loading a font, and a picture is the
 * same on every machine.
 */
public final class FontMetrics {
    public static final int FONT_PIXELS = 12;

    /** The width of a character in pixels. No common fixed-width font is wider. */
    public static final double CHARACTER_WIDTH = 7.3;

    public static final int LINE_HEIGHT = 16;

    private FontMetrics() {}

    public static double widthOf(String text) {
        return Math.ceil(text.length() * CHARACTER_WIDTH);
    }

    /** Stacks the lines of the captions downwards from the origin, and breaks long lines at blanks. */
    static List<Scene.Label> stack(List<Vertex.Caption> captions, int columns, boolean firstIsBold) {
        List<Scene.Label> labels = new ArrayList<>();
        for (Vertex.Caption caption : captions) {
            boolean bold = firstIsBold && labels.isEmpty();
            caption.text()
                    .lines()
                    .flatMap(line -> wrapped(line, columns).stream())
                    .forEach(line -> labels.add(new Scene.Label(
                            new Rect(0, (double) labels.size() * LINE_HEIGHT, widthOf(line), LINE_HEIGHT),
                            line,
                            bold,
                            caption.place())));
        }
        return labels;
    }

    private static List<String> wrapped(String text, int columns) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > columns) {
            // Prefer to break before an alternative or the outputs, unless that leaves a very short line.
            int at = Math.max(rest.lastIndexOf(" | ", columns), rest.lastIndexOf(" / ", columns));
            at = at > columns / 4 ? at : rest.lastIndexOf(' ', columns);
            if (at <= 2) {
                at = rest.indexOf(' ', columns);
            }
            if (at < 0) {
                break;
            }
            lines.add(rest.substring(0, at));
            rest = " " + rest.substring(at);
        }
        lines.add(rest);
        return lines;
    }

    static double widthOf(List<Scene.Label> labels) {
        return labels.stream()
                .mapToDouble(label -> label.bounds().width())
                .max()
                .orElse(0);
    }
}
