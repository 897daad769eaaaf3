package org.tactus.diagram.timeline;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.time.Clock;

/** One row of a timeline. Its events are in order, and do not overlap. */
public abstract class Lane {
    /** The kind of events that a lane holds. */
    public enum Style {
        TICKS,
        ACTIONS,
        /** Stretches of time in a witness. */
        SPANS,
        PUBLICATIONS,
        /** Sampled values, each of which lasts until the next sample. */
        SAMPLES,
        SIGNALS,
        PLOT,
        REACTIONS
    }

    /** An event of a lane. An instantaneous event ends at its start. The text may be empty. */
    public record Event(long start, long end, String text, Place place, boolean isMarked) {
        public Event(long start, long end, String text, Place place) {
            this(start, end, text, place, false);
        }
    }

    public final String name;
    public final Style style;
    public final Place place;

    Lane(String name, Style style, Place place) {
        this.name = name;
        this.style = style;
        this.place = place;
    }

    /** Returns the height of this lane, as a multiple of the usual height. */
    public int rows() {
        return 1;
    }

    /** Returns the first event that starts at or after a date, or null. */
    public abstract Event from(long date);

    /** Returns the last event that starts at or before a date, or null. */
    public abstract Event upTo(long date);

    /** Returns the lane of a clock of the first source. The ticks are computed on demand. */
    static Lane ticks(Clock clock, Place place) {
        return new Lane(clock.name(), Style.TICKS, place) {
            @Override
            public Event from(long date) {
                return tick(clock.tickFrom(Math.max(0, date)));
            }

            @Override
            public Event upTo(long date) {
                return tick(date - clock.sinceLastTick(date));
            }

            private Event tick(long date) {
                return date < 0 ? null : new Event(date, date, "", place);
            }
        };
    }

    /** A lane that stores the events of a simulation. */
    static final class Recorded extends Lane {
        final List<Event> events = new ArrayList<>();

        Recorded(String name, Style style, Place place) {
            super(name, style, place);
        }

        /** Returns the number of events that start before a date. */
        int countBefore(long date) {
            int low = 0;
            int high = events.size();
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (events.get(middle).start < date) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        @Override
        public Event from(long date) {
            int index = countBefore(date);
            return index < events.size() ? eventAt(index) : null;
        }

        @Override
        public Event upTo(long date) {
            int index = date == Long.MAX_VALUE ? events.size() : countBefore(date + 1);
            return index > 0 ? eventAt(index - 1) : null;
        }

        private Event eventAt(int index) {
            Event event = events.get(index);
            return style != Style.SAMPLES
                    ? event
                    : new Event(
                            event.start,
                            index + 1 < events.size() ? events.get(index + 1).start : Long.MAX_VALUE,
                            event.text,
                            event.place);
        }
    }
}
