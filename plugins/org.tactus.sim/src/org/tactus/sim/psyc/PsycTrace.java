package org.tactus.sim.psyc;

import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.trace.TraceRows;

/** Turns the events of a PsyC application into the rows of its trace. */
public final class PsycTrace implements PsycListener {
    private final TraceRows trace;
    private final LongFunction<String> dates;

    /** Creates a trace in which {@code dates} formats an unsigned count of ticks as a date. */
    public PsycTrace(TraceRows trace, LongFunction<String> dates) {
        this.trace = trace;
        this.dates = dates;
    }

    @Override
    public void sample(long date, TemporalVariable variable, byte[] bytes, String text) {
        trace.row(dates.apply(date), "sample", variable.name(), text);
    }

    @Override
    public void action(long date, Agent agent, OptionalLong end, Stmt.Advance advance) {
        trace.row(dates.apply(date), "action", agent.name(), end.isPresent() ? dates.apply(end.getAsLong()) : "");
    }
}
