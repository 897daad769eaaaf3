package org.tactus.sim.psyc;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.tactus.core.time.Source;

/** The coming events of all sources. Each source counts its own ticks; the first source's ticks are the dates. */
final class Agenda {
    /** The kinds of event, in the order in which they happen at one date. */
    enum Kind {
        END,
        DELIVER,
        SAMPLE,
        START
    }

    /** An event at a tick of a source. The index selects the agent, the outbox or the variable concerned. */
    record Event(long tick, Kind kind, int index) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return tick != other.tick ? Long.compare(tick, other.tick) : rankAgainst(other);
        }

        int rankAgainst(Event other) {
            return kind != other.kind ? kind.compareTo(other.kind) : Integer.compare(index, other.index);
        }
    }

    private final List<PriorityQueue<Event>> queues = new ArrayList<>();
    /** For each source, its tick at this instant, or its next tick if the source does not tick now. */
    private final long[] ticks;

    private final boolean[] ticking;

    Agenda(int sources) {
        ticks = new long[sources];
        ticking = new boolean[sources];
        IntStream.range(0, sources).forEach(source -> queues.add(new PriorityQueue<>()));
    }

    /** Schedules an event. A tick that has overflowed 63 bits never comes, so its event is dropped. */
    void add(Source source, long tick, Kind kind, int index) {
        if (tick >= 0) {
            queues.get(source.index()).add(new Event(tick, kind, index));
        }
    }

    long tickOf(Source source) {
        return ticks[source.index()];
    }

    long nextDate() {
        return queues.isEmpty() || queues.get(0).isEmpty()
                ? Long.MAX_VALUE
                : queues.get(0).element().tick;
    }

    void beginInstant(long date) {
        ticks[0] = date;
        ticking[0] = true;
    }

    void tick(Source source) {
        ticking[source.index()] = true;
    }

    /** Removes and returns the next event of this instant. If there is none, ends the instant and returns null. */
    Event poll() {
        PriorityQueue<Event> best = null;
        for (int source = 0; source < ticks.length; source++) {
            Event first = queues.get(source).peek();
            if (ticking[source]
                    && first != null
                    && first.tick == ticks[source]
                    && (best == null || first.rankAgainst(best.element()) < 0)) {
                best = queues.get(source);
            }
        }
        if (best != null) {
            return best.remove();
        }
        for (int source = 0; source < ticks.length; source++) {
            ticks[source] += ticking[source] ? 1 : 0;
            ticking[source] = false;
        }
        return null;
    }
}
