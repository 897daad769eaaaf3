package org.tactus.core.trace;

/** Receives the rows of a trace in order, with each cell written as the trace format requires. */
public interface TraceRows {
    void row(String date, String event, String name, String value);
}
