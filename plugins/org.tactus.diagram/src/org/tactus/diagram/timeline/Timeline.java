package org.tactus.diagram.timeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.diagram.draw.ActiveElements;

/**
 * A simulation as lanes over time. The start is included, and the end is not.
 *
 * @param dates writes a date as the trace does
 * @param unit what the dates count
 * @param activeAt gives the elements that are active at a date; before the first date, the initial elements
 * @param stop the diagnostic that ended the simulation early, if any
 * @param remarks what the simulation has said besides
 */
public record Timeline(
        List<Lane> lanes,
        long start,
        long end,
        LongFunction<String> dates,
        String unit,
        LongFunction<ActiveElements> activeAt,
        Optional<Diagnostic> stop,
        Remarks remarks) {
    /** The warnings of a simulation, and the start of what its C has printed. */
    public record Remarks(List<Diagnostic> warnings, String printed) {
        public static final Remarks NONE = new Remarks(List.of(), "");
    }

    /** The date before anything has happened. */
    public static final long BEFORE = -1;

    /** Returns the next date at which something happens, or the given date if nothing more happens. */
    public long after(long date) {
        return steps().map(lane -> lane.from(date + 1))
                .filter(Objects::nonNull)
                .mapToLong(Lane.Event::start)
                .filter(next -> next < end)
                .min()
                .orElse(date);
    }

    /** Returns the last earlier date at which something happened, or {@link #BEFORE}. */
    public long before(long date) {
        return steps().map(lane -> lane.upTo(date - 1))
                .filter(Objects::nonNull)
                .mapToLong(Lane.Event::start)
                .max()
                .orElse(BEFORE);
    }

    private Stream<Lane> steps() {
        return lanes.stream().filter(lane -> lane.style != Lane.Style.TICKS && lane.style != Lane.Style.PLOT);
    }

    /** Returns the text that a hover shows for an event. */
    public String describe(Lane lane, Lane.Event event) {
        String at = dates.apply(event.start());
        String when =
                switch (lane.style) {
                    case TICKS -> " ticks at " + at;
                    case ACTIONS -> " acts from " + at
                            + (event.end() == Long.MAX_VALUE ? " on" : " to " + dates.apply(event.end()));
                    case SPANS -> " from " + at + " to " + dates.apply(event.end());
                    case PUBLICATIONS, PLOT -> " at " + at;
                    case SAMPLES -> " since " + at;
                    case SIGNALS -> " is present at " + at;
                    case REACTIONS -> " reacts at " + at;
                };
        return lane.name + when + (event.text().isEmpty() ? "" : "\n" + event.text());
    }
}
