package org.tactus.sim.plant;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;

/** A request for the variables of the plants at each multiple of a period. Sampling does not disturb the solver. */
public record Sampling(long period, Receiver receiver) {
    public static final Sampling NONE = new Sampling(TaskSet.NEVER, (date, values) -> {});

    /**
     * Receives the values by index, as they are after all events of the date. The array is valid only during the call.
     */
    public interface Receiver {
        void sample(long date, double[] values);
    }

    /** Returns a sampling that writes the declared variables as a CSV table. */
    public static Sampling csv(Dynamics dynamics, long period, Writer out) {
        List<Dynamics.Signal> columns = dynamics.declared();
        write(out, "date", columns.stream().map(Dynamics.Signal::name));
        return new Sampling(
                period,
                (date, values) -> write(
                        out,
                        PhysicalTime.seconds(date),
                        columns.stream().map(column -> EventQueue.text(values[column.index()]))));
    }

    private static void write(Writer out, String first, Stream<String> cells) {
        try {
            out.write(cells.map(cell -> "," + cell).collect(Collectors.joining("", first, "\n")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
