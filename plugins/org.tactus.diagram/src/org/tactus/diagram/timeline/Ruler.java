package org.tactus.diagram.timeline;

import java.util.stream.LongStream;
import org.tactus.diagram.scene.FontMetrics;

/**
 * Converts between dates and pixels.
 *
 * @param scale the number of pixels for each unit of time
 */
record Ruler(double from, double scale, double left, double right) {
    double unclipped(long date) {
        return left + (date - from) * scale;
    }

    double x(long date) {
        return Math.max(left, Math.min(right, unclipped(date)));
    }

    double dateAt(double x) {
        return from + (x - left) / scale;
    }

    /** Returns the smallest step of 1, 2, 5, 10, 20 and so on that leaves room for the characters between two marks. */
    long stepFor(int characters) {
        double least = characters * FontMetrics.CHARACTER_WIDTH / scale;
        long decade = (long) Math.pow(10, Math.max(0, Math.min(17, Math.floor(Math.log10(least)))));
        return LongStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(Long.MAX_VALUE / 2);
    }

    static String cut(String text, double room) {
        int fits = (int) (room / FontMetrics.CHARACTER_WIDTH);
        return text.length() <= fits ? text : text.substring(0, Math.max(0, fits - 1)) + "\u2026";
    }
}
