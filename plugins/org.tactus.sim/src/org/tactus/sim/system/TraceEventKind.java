package org.tactus.sim.system;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.TraceRows;

/** The kinds of event in the trace of a system. The trace writes their names in lower case. */
public enum TraceEventKind {
    SENSE,
    SEND,
    RECEIVE,
    LOST,
    RUN,
    START,
    STOP,
    SYNC,
    RELEASE,
    FINISH,
    OUTPUT,
    VIOLATION,
    MISSED,
    BEGIN,
    READ,
    END,
    SUSPEND,
    RESUME,
    RESET,
    RECONFIGURE,
    RELATION,
    LASTING,
    OVERWRITTEN,
    UNKNOWN,
    RISING,
    FALLING,
    CREATE,
    BLOCK,
    WRITE,
    FAULT,
    SAMPLE,
    ACTION,
    REACT,
    EMIT;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** Receives the rows of a trace in order. */
    public interface Listener {
        void row(long date, TraceEventKind event, String name, String value);

        /** Receives the start of a PsyC action. The end, in nanoseconds, is empty if the inputs do not determine it. */
        default void action(long date, String agent, Optional<BigInteger> end) {
            row(date, ACTION, agent, end.map(PhysicalTime::seconds).orElse(""));
        }

        static Listener of(TraceRows trace) {
            return (date, event, name, value) -> trace.row(PhysicalTime.seconds(date), event.word, name, value);
        }

        default Listener and(Listener other) {
            return (date, event, name, value) -> {
                row(date, event, name, value);
                other.row(date, event, name, value);
            };
        }
    }

    @Override
    public String toString() {
        return word;
    }
}
