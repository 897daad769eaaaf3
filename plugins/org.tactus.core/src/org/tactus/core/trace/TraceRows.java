package org.tactus.core.trace;

/** Takes the rows of a trace, in their order and with each cell as the trace format spells it. */
public interface TraceRows {
    void row(String date, String event, String name, String value);
}
