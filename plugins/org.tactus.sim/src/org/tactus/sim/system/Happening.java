package org.tactus.sim.system;

import java.io.Writer;
import java.util.Locale;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.CsvTrace;

/** The events in the trace of a system, which writes them in lower case. */
public enum Happening {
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
        void row(long date, Happening event, String name, String value);

        static Listener csv(Writer out) {
            CsvTrace trace = new CsvTrace(out);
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
