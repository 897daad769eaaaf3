package org.tactus.diagram.timeline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tactus.diagram.draw.Colour;
import org.tactus.diagram.draw.Pen;
import org.tactus.diagram.draw.Svg;
import org.tactus.diagram.scene.FontMetrics;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;

/**
 * Draws a stretch of a timeline at a given width. The drawing looks up at most one event for each pixel, so its cost
 * does not grow with the number of events.
 *
 * @param from the date at the left edge of the lanes
 * @param to the date at the right edge
 */
public record TimelineDrawing(Timeline timeline, double from, double to, double width) {
    public static final int AXIS_HEIGHT = 26;
    public static final int LANE_HEIGHT = 24;

    private static final int MARGIN = 10;
    private static final int LONGEST_NAME = 32;

    /** Events closer than this many pixels are drawn as one band. */
    private static final double GRAIN = 3;

    /** An event under the mouse. */
    public record Hit(Lane lane, Lane.Event event) {}

    public static TimelineDrawing whole(Timeline timeline, double width) {
        return new TimelineDrawing(timeline, timeline.start(), timeline.end(), width);
    }

    public double height() {
        return AXIS_HEIGHT + timeline.lanes().stream().mapToDouble(Lane::rows).sum() * LANE_HEIGHT + MARGIN;
    }

    /** Returns the x coordinate at which the lanes start, to the right of their names. */
    public double left() {
        int longest = timeline.lanes().stream()
                .mapToInt(lane -> lane.name.length() + indentOf(lane))
                .max()
                .orElse(0);
        return Math.min(Math.max(longest, timeline.unit().length()), LONGEST_NAME) * FontMetrics.CHARACTER_WIDTH
                + 2 * MARGIN;
    }

    private static int indentOf(Lane lane) {
        return lane.style == Lane.Style.PUBLICATIONS || lane.style == Lane.Style.SAMPLES ? 1 : 0;
    }

    private double scale(double left) {
        return Math.max(1, width - left - MARGIN) / (to - from);
    }

    public double dateAt(double x) {
        return from + (x - left()) / scale(left());
    }

    public String toSvg(String title, boolean dark) {
        return Svg.of(title, width, height(), dark, pen -> draw(pen, 0, height(), Timeline.BEFORE));
    }

    /** Draws the lanes that lie between {@code top} and {@code bottom}, with the time axis fixed at {@code top}. */
    public void draw(Pen pen, double top, double bottom, long cursor) {
        double left = left();
        Ruler ruler = new Ruler(from, scale(left), left, width - MARGIN);
        long step = ruler.stepFor(timeline.dates().apply((long) to).length() + 4);
        List<Long> marks = LongStream.iterate(
                        (long) Math.ceil(from / step) * step, date -> date >= 0 && date <= to, date -> date + step)
                .limit((long) width)
                .boxed()
                .toList();
        marks.forEach(date -> vertical(
                pen,
                ruler.x(date),
                top + AXIS_HEIGHT,
                Math.min(bottom, height() - MARGIN),
                new Pen.Stroke(Colour.FAINT, 0.5, false)));
        double y = AXIS_HEIGHT;
        for (Lane lane : timeline.lanes()) {
            double height = (double) lane.rows() * LANE_HEIGHT;
            if (y + height > top && y < bottom) {
                boolean leads = lane.style == Lane.Style.ACTIONS
                        || lane.style == Lane.Style.REACTIONS
                        || lane.style == Lane.Style.PLOT;
                pen.text(
                        MARGIN,
                        y + (height - LANE_HEIGHT) / 2 + 4,
                        Ruler.cut(" ".repeat(indentOf(lane)) + lane.name, left - MARGIN * 1.5),
                        Colour.TEXT,
                        leads);
                if (lane instanceof Plot plot) {
                    plot.draw(pen, ruler, y, height);
                } else {
                    drawEvents(pen, lane, ruler, y, cursor);
                }
            }
            y += height;
        }
        pen.box(new Rect(0, top, width, AXIS_HEIGHT - 2.0), 0, Colour.PANEL, null);
        pen.text(MARGIN, top + 4, Ruler.cut(timeline.unit(), left - MARGIN * 1.5), Colour.TEXT, false);
        for (long date : marks) {
            String text = timeline.dates().apply(date);
            if (ruler.x(date) + FontMetrics.widthOf(text) < width) {
                pen.text(ruler.x(date), top + 4, text, Colour.TEXT, false);
            }
        }
        if (cursor >= from && cursor <= to) {
            vertical(pen, ruler.x(cursor), top + AXIS_HEIGHT - 4, bottom, new Pen.Stroke(Colour.SELECTED, 1.5, false));
        }
    }

    private static void vertical(Pen pen, double x, double top, double bottom, Pen.Stroke stroke) {
        pen.line(List.of(new Point(x, top), new Point(x, bottom)), stroke);
    }

    private void drawEvents(Pen pen, Lane lane, Ruler ruler, double y, long cursor) {
        long first = (long) Math.ceil(from);
        Lane.Event before = lane.upTo(first - 1);
        Lane.Event event = before != null && before.end() > from ? before : lane.from(first);
        double bandStart = Double.NaN;
        while (event != null && event.start() <= to && event.start() < timeline.end()) {
            double x = ruler.x(event.start());
            Lane.Event next = lane.from(event.start() + 1);
            double room = (next == null ? ruler.right() + GRAIN : ruler.unclipped(next.start()))
                    - ruler.unclipped(event.start());
            if (room < GRAIN) {
                bandStart = Double.isNaN(bandStart) ? x : bandStart;
                // Of the events that start within the grain, only the last can reach beyond the grain.
                Lane.Event last = lane.upTo((long) ruler.dateAt(x + GRAIN));
                next = last.start() > event.start() ? last : next;
            } else {
                band(pen, lane, bandStart, x, y);
                bandStart = Double.NaN;
                drawEvent(
                        pen,
                        lane,
                        event,
                        ruler,
                        y,
                        Math.min(room + ruler.unclipped(event.start()), ruler.right()) - x,
                        event.start() <= cursor && (cursor < event.end() || cursor == event.start()));
            }
            if (next == null || next.start() > to || next.start() >= timeline.end()) {
                band(pen, lane, bandStart, Math.min(ruler.right(), x + GRAIN), y);
            }
            event = next;
        }
    }

    private static void band(Pen pen, Lane lane, double start, double end, double y) {
        if (!Double.isNaN(start)) {
            pen.box(new Rect(start, y + 8, end - start, LANE_HEIGHT - 16.0), 0, lineOf(lane), null);
        }
    }

    private static Colour lineOf(Lane lane) {
        return switch (lane.style) {
            case TICKS -> Colour.CLOCK_LINE;
            case ACTIONS, SPANS, REACTIONS -> Colour.AGENT_LINE;
            default -> Colour.CHANNEL_LINE;
        };
    }

    private void drawEvent(Pen pen, Lane lane, Lane.Event event, Ruler ruler, double y, double room, boolean isNow) {
        double x = ruler.x(event.start());
        double length = ruler.x(Math.min(event.end(), timeline.end())) - x;
        Colour line = isNow && lane.style != Lane.Style.SAMPLES
                ? Colour.ACTIVE_LINE
                : event.isMarked() ? Colour.MARKED_LINE : lineOf(lane);
        switch (lane.style) {
            case TICKS -> vertical(pen, x, y + 6, y + LANE_HEIGHT - 6, new Pen.Stroke(line, 1.5, false));
            case PUBLICATIONS -> pen.polygon(
                    List.of(new Point(x - 3.5, y + 7), new Point(x + 3.5, y + 7), new Point(x, y + 17)), line);
            case SIGNALS -> {
                vertical(pen, x, y + 8, y + LANE_HEIGHT - 3, new Pen.Stroke(line, 1.5, false));
                pen.polygon(List.of(new Point(x - 3.5, y + 10), new Point(x + 3.5, y + 10), new Point(x, y + 3)), line);
            }
            default -> {
                Colour fill = lane.style == Lane.Style.SAMPLES
                        ? Colour.CHANNEL
                        : isNow ? Colour.ACTIVE : event.isMarked() ? Colour.MARKED : Colour.AGENT;
                pen.box(new Rect(x, y + 3, Math.max(length, 2), LANE_HEIGHT - 6.0), 2, fill, Pen.Stroke.of(line));
            }
        }
        // A value that does not fit is left to the hover, because half of a value would mislead.
        String text = (lane.style == Lane.Style.ACTIONS || lane.style == Lane.Style.SPANS)
                        && FontMetrics.widthOf(event.text()) + 10 > room
                ? event.text().replace("advance ", "")
                : event.text();
        boolean crossesEnd = (lane.style == Lane.Style.REACTIONS || lane.style == Lane.Style.SPANS)
                && length > 5
                && length < FontMetrics.widthOf(text) + 10;
        double start = crossesEnd ? length + 3 : 5;
        if (!text.isEmpty() && start + FontMetrics.widthOf(text) + 4 <= room) {
            pen.text(x + start, y + 4, text, Colour.TEXT, false);
        }
    }

    /** Returns the lane at a y coordinate. */
    public Optional<Lane> laneAt(double y) {
        double bottom = AXIS_HEIGHT;
        for (Lane lane : timeline.lanes()) {
            bottom += (double) lane.rows() * LANE_HEIGHT;
            if (y >= AXIS_HEIGHT && y < bottom) {
                return Optional.of(lane);
            }
        }
        return Optional.empty();
    }

    /** Returns the event that covers a point, or else the nearest event within a few pixels of the point. */
    public Optional<Hit> hitAt(Point point) {
        double date = dateAt(point.x());
        double reach = 5 / scale(left());
        ToDoubleFunction<Lane.Event> distance =
                event -> Math.max(0, Math.max(event.start() - date, date - event.end()));
        return laneAt(point.y()).filter(lane -> point.x() >= left() - GRAIN).flatMap(lane -> Stream.of(
                        lane.upTo((long) Math.floor(date)), lane.from((long) Math.ceil(date)))
                .filter(event ->
                        event != null && event.start() < timeline.end() && distance.applyAsDouble(event) <= reach)
                .min(Comparator.comparingDouble(distance))
                .map(event -> new Hit(lane, event)));
    }
}
