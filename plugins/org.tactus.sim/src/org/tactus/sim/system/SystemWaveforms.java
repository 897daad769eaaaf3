package org.tactus.sim.system;

import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.system.Activity;
import org.tactus.core.system.Broadcast;
import org.tactus.core.system.TaskSet;
import org.tactus.core.trace.VcdWriter;

/** A system's trace as waveforms: the value of each signal, and which task has its node. */
public final class SystemWaveforms implements Happening.Listener {
    private final VcdWriter vcd;
    private final Map<String, VcdWriter.Signal> values = new LinkedHashMap<>();
    private final Map<String, VcdWriter.Signal> messages = new HashMap<>();
    private final Map<String, VcdWriter.Signal> tasks = new LinkedHashMap<>();
    private final Map<String, String> running = new HashMap<>();

    public SystemWaveforms(TaskSet system, Writer out) {
        vcd = new VcdWriter(out, 1);
        for (Broadcast signal : system.signals()) {
            vcd.openScope(signal.name());
            values.put(signal.name(), vcd.declare("real", Double.SIZE, "value"));
            messages.put(signal.name(), vcd.declare("event", 1, "message"));
            vcd.closeScope();
        }
        for (Activity task : system.tasks()) {
            vcd.openScope(task.name());
            tasks.put(task.name(), vcd.declare("wire", 1, "running"));
            vcd.closeScope();
        }
        vcd.at(0);
        system.signals()
                .forEach(signal -> vcd.changeReal(
                        values.get(signal.name()), Numbers.formatReal(FloatType.DOUBLE, signal.initial())));
        tasks.values().forEach(task -> vcd.change(task, 0));
    }

    @Override
    public void row(long date, Happening event, String name, String value) {
        if (event == Happening.SEND || event == Happening.SENSE) {
            vcd.at(date);
            vcd.changeReal(values.get(name), value);
            vcd.change(messages.get(name), 1);
        } else if (event == Happening.RUN) {
            vcd.at(date);
            Optional.ofNullable(tasks.get(running.put(name, value))).ifPresent(task -> vcd.change(task, 0));
            Optional.ofNullable(tasks.get(value)).ifPresent(task -> vcd.change(task, 1));
        }
    }

    public void finish(long end) {
        vcd.at(end);
    }
}
