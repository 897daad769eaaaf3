package org.tactus.diagram.timeline;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.diagram.draw.ActiveElements;

/** The lanes of a running simulation. The recording stops the simulation when the lanes would not fit in memory. */
final class Recording {
    final List<Lane> lanes = new ArrayList<>();

    private final Place subject;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private long dropped;
    private long events;
    private long lastDate;

    Recording(Place subject) {
        this.subject = subject;
    }

    Lane.Recorded lane(String name, Lane.Style style, Place place) {
        Lane.Recorded lane = new Lane.Recorded(name, style, place);
        lanes.add(lane);
        return lane;
    }

    void add(Lane.Recorded lane, Lane.Event event) {
        lastDate = event.start();
        spend(event.text().length());
        lane.events.add(event);
    }

    /** Counts an event of this size against the limit. A large value counts as several events. */
    void spend(int size) {
        events += 1 + size / 64;
        if (events > Limits.TIMELINE_EVENTS) {
            throw Problem.LIMIT
                    .at(subject, "this timeline", Limits.TIMELINE_EVENTS + " events")
                    .toException();
        }
    }

    void warn(Diagnostic warning) {
        warnings.add(warning);
    }

    void print(byte[] bytes, int offset, int length) {
        int kept = Math.min(length, Limits.PRINTED_BYTES - printed.size());
        printed.write(bytes, offset, kept);
        dropped += length - kept;
    }

    private Timeline.Remarks remarks() {
        String cut = dropped == 0 ? "" : "\ntactus: a timeline leaves out the other " + dropped + " printed bytes\n";
        return new Timeline.Remarks(List.copyOf(warnings), printed.toString(StandardCharsets.UTF_8) + cut);
    }

    /** Runs the simulation and returns its timeline. Events up to a fault are kept, as they show what led to it. */
    Timeline run(
            Runnable simulation,
            long end,
            LongFunction<String> dates,
            String unit,
            LongFunction<ActiveElements> active) {
        try {
            simulation.run();
            return new Timeline(lanes, 0, Math.max(1, end), dates, unit, active, Optional.empty(), remarks());
        } catch (DiagnosticException e) {
            return new Timeline(lanes, 0, lastDate + 1, dates, unit, active, Optional.of(e.diagnostic()), remarks());
        }
    }

    static void checkCancelled(BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
