package org.tactus.sim.system;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.TraceRows;

/** The events in the trace of a system, which writes them in lower case. */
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

    /** Sees the rows of a trace, in their order. */
    public interface Listener {
        void row(long date, TraceEventKind event, String name, String value);

        /** An action of a PsyC agent starts. Its end, in nanoseconds, is absent when the inputs do not tell it. */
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
