package org.tactus.run;

import java.io.Writer;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.trace.TraceRows;
import org.tactus.sim.psyc.PsycListener;

/** Decodes what the port of a compiled program prints. This class is the only place where a trace is read from text. */
final class PortOutput extends Writer {
    private static final int CELLS = 4;

    private final Supplier<TraceRows> start;
    private final StringBuilder line = new StringBuilder();
    private TraceRows rows;

    /** {@code start} is called when the port has printed its header. A program that fails to start prints no header. */
    PortOutput(Supplier<TraceRows> start) {
        this.start = start;
    }

    /** Returns a receiver that turns rows into the typed events of an application. */
    static TraceRows eventsOf(Application application, PsycListener listener) {
        Map<String, Agent> agents =
                application.agents().stream().collect(Collectors.toMap(Agent::name, agent -> agent));
        Map<String, TemporalVariable> variables =
                application.temporals().stream().collect(Collectors.toMap(TemporalVariable::name, each -> each));
        return (date, event, name, value) -> {
            if (event.equals("sample")) {
                listener.sample(Long.parseLong(date), variables.get(name), null, value);
            } else {
                OptionalLong end =
                        value.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseUnsignedLong(value));
                listener.action(Long.parseLong(date), agents.get(name), end, null);
            }
        };
    }

    @Override
    public void write(char[] text, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            if (text[i] == '\n') {
                take(line.toString().split(",", CELLS));
                line.setLength(0);
            } else if (text[i] != '\r') {
                line.append(text[i]);
            }
        }
    }

    private void take(String[] cells) {
        if (rows == null) {
            rows = cells[0].equals("date") ? start.get() : null;
        } else if (cells.length == CELLS) {
            rows.row(cells[0], cells[1], cells[2], cells[3]);
        }
    }

    @Override
    public void flush() {
        // Each row is passed on as soon as it is whole.
    }

    @Override
    public void close() {
        // There is nothing to release.
    }
}
