package org.tactus.ui.views;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.tactus.diagram.draw.Pen;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.timeline.Timeline;
import org.tactus.diagram.timeline.TimelineDrawing;

/** Shows a stretch of a timeline, with a cursor. */
final class TimelineCanvas extends Picture {
    /** The number of positions of the scroll bar. Dates cannot serve as positions, as they may not fit an int. */
    private static final double STEPS = 1e6;

    private static final double FEWEST_DATES = 4;

    private Timeline timeline;
    private double from;
    private double to = 1;
    private long cursor = Timeline.BEFORE;

    TimelineCanvas(Composite parent, Consumer<TimelineDrawing.Hit> onClick) {
        super(parent);
        addListener(SWT.Resize, event -> view(from, to - from));
        getHorizontalBar()
                .addListener(
                        SWT.Selection,
                        event -> view(first() + getHorizontalBar().getSelection() / STEPS * length(), to - from));
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        addListener(SWT.MouseMove, event -> {
            String text = hitAt(event)
                    .map(hit -> timeline.describe(hit.lane(), hit.event()).replace("&", "&&"))
                    .orElse(null);
            if (!Objects.equals(text, getToolTipText())) {
                setToolTipText(text);
            }
        });
        addListener(SWT.MouseDown, event -> hitAt(event)
                .or(() -> drawing()
                        .flatMap(drawing -> drawing.laneAt(event.y + top()).filter(lane -> event.x < drawing.left()))
                        .map(lane -> new TimelineDrawing.Hit(lane, null)))
                .ifPresent(onClick));
    }

    /** Shows a timeline, which may be null. The zoom is kept if the start and the end have not changed. */
    void show(Timeline next) {
        boolean alike =
                timeline != null && next != null && timeline.start() == next.start() && timeline.end() == next.end();
        timeline = next;
        if (alike) {
            view(from, to - from);
        } else {
            fit();
        }
    }

    /** Moves the cursor to a date, and scrolls to that date if necessary. */
    void setCursorDate(long date) {
        cursor = date;
        view(date >= 0 && (date < from || date > to) ? date - (to - from) / 2 : from, to - from);
    }

    Optional<TimelineDrawing> drawing() {
        return Optional.ofNullable(timeline).map(shown -> new TimelineDrawing(shown, from, to, getClientArea().width));
    }

    private int top() {
        return getVerticalBar().getSelection();
    }

    private Optional<TimelineDrawing.Hit> hitAt(Event event) {
        return drawing()
                .filter(unused -> event.y > TimelineDrawing.AXIS_HEIGHT)
                .flatMap(drawing -> drawing.hitAt(new Point(event.x, event.y + top())));
    }

    private double first() {
        return timeline == null ? 0 : timeline.start();
    }

    private double length() {
        return timeline == null ? 1 : timeline.end() - timeline.start();
    }

    private void view(double start, double wanted) {
        double end = first() + length();
        // Past 2^53, neighbouring dates round to the same double, so the zoom is limited.
        double span = Math.min(length(), Math.max(wanted, Math.max(FEWEST_DATES, end / 1e12)));
        from = Math.max(first(), Math.min(start, end - span));
        to = from + span;
        range(getHorizontalBar(), (from - first()) / length() * STEPS, span / length() * STEPS, STEPS);
        range(
                getVerticalBar(),
                top(),
                getClientArea().height,
                drawing().map(TimelineDrawing::height).orElse(0.0));
        redraw();
    }

    @Override
    void zoom(double factor, int x, int y) {
        double fixed =
                Math.max(from, drawing().map(drawing -> drawing.dateAt(x)).orElse(0.0));
        view(fixed - (fixed - from) / factor, (to - from) / factor);
    }

    @Override
    void fit() {
        view(0, Double.MAX_VALUE);
    }

    @Override
    void paint(GC gc, Pen pen) {
        Transform transform = new Transform(getDisplay(), 1, 0, 0, 1, 0, -top());
        gc.setTransform(transform);
        drawing().ifPresent(drawing -> drawing.draw(pen, top(), top() + getClientArea().height, cursor));
        gc.setTransform(null);
        transform.dispose();
    }

    @Override
    Optional<String> toSvg(String title) {
        return drawing().map(drawing -> drawing.toSvg(title, isDark()));
    }
}
