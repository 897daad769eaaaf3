package org.tactus.sim.system;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.BusSignal;
import org.tactus.core.time.PhysicalTime;

/** Warns, once for each sensor, when two events are closer than the period on which the timing analysis rests. */
final class SensorWatch {
    private final Consumer<Diagnostic> warnings;
    private final Map<BusSignal, Long> sensed = new IdentityHashMap<>();
    private final Map<BusSignal, Long> disturbed = new IdentityHashMap<>();
    private final BitSet reported = new BitSet();

    SensorWatch(Consumer<Diagnostic> warnings) {
        this.warnings = warnings;
    }

    /** Takes an event as its cause gives it. */
    void sense(long date, BusSignal sensor, String cause) {
        check(sensed.put(sensor, date), date, sensor, cause);
    }

    /** Takes a message as a fault passes it on. */
    void disturb(long date, BusSignal signal) {
        check(disturbed.put(signal, date), date, signal, "a fault");
    }

    private void check(Long before, long date, BusSignal sensor, String cause) {
        if (before != null && date - before < sensor.period() && !reported.get(sensor.index())) {
            reported.set(sensor.index());
            warnings.accept(Problem.SENSOR_EARLY.at(
                    sensor.place(),
                    cause,
                    sensor.name(),
                    PhysicalTime.seconds(before),
                    PhysicalTime.seconds(date),
                    PhysicalTime.seconds(sensor.period())));
        }
    }
}
