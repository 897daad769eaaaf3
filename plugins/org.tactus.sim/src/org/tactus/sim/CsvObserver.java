package org.tactus.sim;

import java.io.Writer;
import java.util.OptionalLong;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.Task;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.trace.CsvTrace;

/** Writes a simulation as the CSV trace. */
public final class CsvObserver implements Observer {
    private final CsvTrace trace;

    public CsvObserver(Writer out) {
        trace = new CsvTrace(out);
    }

    @Override
    public void sample(long date, TemporalVariable variable, byte[] bytes, String text) {
        trace.row(Long.toString(date), "sample", variable.name(), text);
    }

    @Override
    public void action(long date, Task agent, OptionalLong end, Stmt.Advance advance) {
        trace.row(
                Long.toString(date),
                "action",
                agent.name(),
                end.isPresent() ? Long.toUnsignedString(end.getAsLong()) : "");
    }
}
