package org.tactus.sim.plant;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;
import org.tactus.sim.system.TraceEventKind;

/**
 * The present date, the trace, and the work that is due later. Work that is due at one date runs in the order in which
 * it was scheduled.
 */
final class EventQueue implements Participant {
    long now;

    private final TraceEventKind.Listener listener;
    private final NavigableMap<Long, Deque<Runnable>> due = new TreeMap<>();

    EventQueue(TraceEventKind.Listener listener) {
        this.listener = listener;
    }

    static String text(double value) {
        return Numbers.formatReal(FloatType.DOUBLE, value);
    }

    void row(TraceEventKind event, String name, String value) {
        listener.row(now, event, name, value);
    }

    void action(String agent, Optional<BigInteger> end) {
        listener.action(now, agent, end);
    }

    /** Returns an exception whose diagnostic starts with the present date. */
    DiagnosticException stop(Problem problem, Place place, String why) {
        return problem.at(place, PhysicalTime.seconds(now), why).toException();
    }

    void at(long date, Runnable work) {
        due.computeIfAbsent(date, key -> new ArrayDeque<>()).add(work);
    }

    /** Schedules the work at {@code first}, and then once a period until {@code before}. A period of 0 means once. */
    void every(long first, long period, long before, Runnable work) {
        at(first, () -> {
            work.run();
            if (period > 0 && first + period < before) {
                every(first + period, period, before, work);
            }
        });
    }

    @Override
    public long nextDate() {
        return due.isEmpty() ? TaskSet.NEVER : due.firstKey();
    }

    @Override
    public void step() {
        if (nextDate() == now) {
            due.remove(now).forEach(Runnable::run);
        }
    }
}
