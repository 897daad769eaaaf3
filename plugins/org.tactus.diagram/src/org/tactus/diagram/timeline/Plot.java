package org.tactus.diagram.timeline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.draw.Colour;
import org.tactus.diagram.draw.Pen;
import org.tactus.diagram.scene.FontMetrics;
import org.tactus.diagram.scene.Point;

/** A lane that plots a variable of a plant over time. Each event is one sample. */
final class Plot extends Lane {
    private static final int ROWS = 4;
    private static final int INSET = 6;

    private final long period;
    private double[] values = new double[Long.SIZE];
    private int count;

    Plot(String name, Place place, long period) {
        super(name, Style.PLOT, place);
        this.period = period;
    }

    /** Adds the sample for the next multiple of the period. */
    void add(double value) {
        values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
        values[count++] = value;
    }

    @Override
    public int rows() {
        return ROWS;
    }

    private static String text(double value) {
        return Double.isFinite(value)
                ? Numbers.formatReal(
                        FloatType.DOUBLE,
                        new BigDecimal(value).round(new MathContext(ROWS)).doubleValue())
                : "not a number";
    }

    private Event sample(long index) {
        return index < 0 || index >= count
                ? null
                : new Event(index * period, index * period, text(values[(int) index]), place);
    }

    @Override
    public Event from(long date) {
        return sample(Math.max(0, -Math.floorDiv(-date, period)));
    }

    @Override
    public Event upTo(long date) {
        return sample(Math.min(count - 1L, Math.floorDiv(date, period)));
    }

    /** Draws the curve, scaled between its least and greatest values, and writes those two values beside it. */
    void draw(Pen pen, Ruler ruler, double top, double height) {
        DoubleSummaryStatistics range =
                Arrays.stream(values, 0, count).filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return;
        }
        double span = range.getMax() - range.getMin();
        DoubleUnaryOperator level = value -> top
                + INSET
                + (height - 2 * INSET) * (span > 0 && Double.isFinite(span) ? (range.getMax() - value) / span : 0.5);
        for (double bound : List.of(range.getMax(), range.getMin())) {
            double y = level.applyAsDouble(bound);
            pen.line(
                    List.of(new Point(ruler.left(), y), new Point(ruler.right(), y)),
                    new Pen.Stroke(Colour.FAINT, 0.5, false));
            pen.text(
                    ruler.left() - FontMetrics.widthOf(text(bound)) - INSET,
                    Math.max(top, Math.min(y - INSET, top + height - 3 * INSET)),
                    text(bound),
                    Colour.LINE,
                    false);
        }
        List<Point> points = new ArrayList<>();
        for (int i = (int) Math.max(0, Math.ceil(ruler.from() / period));
                i < count && ruler.unclipped(i * period) <= ruler.right();
                i++) {
            // A sample that equals both its neighbours adds nothing to the curve.
            boolean isFlat = !points.isEmpty()
                    && i + 1 < count
                    && values[i - 1] == values[i]
                    && values[i] == values[i + 1]
                    && ruler.unclipped((i + 1) * period) <= ruler.right();
            if (Double.isFinite(values[i]) && !isFlat) {
                points.add(new Point(ruler.x(i * period), level.applyAsDouble(values[i])));
            }
        }
        if (points.size() > 1) {
            pen.line(points, new Pen.Stroke(Colour.CHANNEL_LINE, 1.5, false));
        }
    }
}
