package org.tactus.sim.system;

import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.plant.ControlThread;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;
import org.tactus.core.trace.VcdWriter;

/** Writes a system's trace as waveforms: the value of each signal, actuator and temporal variable, and which tasks and threads run. */
public final class SystemWaveforms implements TraceEventKind.Listener {
    private final VcdWriter vcd;
    private final Map<String, VcdWriter.Signal> values = new LinkedHashMap<>();
    private final Map<String, VcdWriter.Signal> samples = new HashMap<>();
    private final Map<String, VcdWriter.Signal> messages = new HashMap<>();
    private final Map<String, VcdWriter.Signal> tasks = new LinkedHashMap<>();
    private final Map<String, String> running = new HashMap<>();

    public SystemWaveforms(SystemModel system, Writer out) {
        vcd = new VcdWriter(out, 1);
        List<BusSignal> signals =
                system.tasks() == null ? List.of() : system.tasks().signals();
        List<Dynamics.Signal> actuators = system.coSimulation() == null
                ? List.of()
                : system.coSimulation().dynamics().variables().stream()
                        .filter(variable -> variable.kind() == Dynamics.Kind.ACTUATOR)
                        .toList();
        actuators.forEach(actuator -> values.put(actuator.name(), vcd.declare("real", Double.SIZE, actuator.name())));
        system.psycApplication().stream()
                .flatMap(application -> application.temporals().stream())
                .filter(variable -> variable.type().isArithmetic())
                .forEach(variable -> {
                    vcd.openScope(variable.name());
                    samples.put(variable.name(), vcd.declare("real", Double.SIZE, "sample"));
                    vcd.closeScope();
                });
        for (BusSignal signal : signals) {
            vcd.openScope(signal.name());
            values.put(signal.name(), vcd.declare("real", Double.SIZE, "value"));
            messages.put(signal.name(), vcd.declare("event", 1, "message"));
            vcd.closeScope();
        }
        for (String task : Stream.concat(
                        Stream.ofNullable(system.tasks())
                                .flatMap(all -> all.tasks().stream())
                                .map(Task::name),
                        Stream.ofNullable(system.coSimulation())
                                .flatMap(coSimulation -> coSimulation.threads().stream())
                                .map(ControlThread::name))
                .toList()) {
            vcd.openScope(task);
            tasks.put(task, vcd.declare("wire", 1, "running"));
            vcd.closeScope();
        }
        vcd.at(0);
        actuators.forEach(actuator ->
                vcd.changeReal(values.get(actuator.name()), Numbers.formatReal(FloatType.DOUBLE, actuator.initial())));
        signals.forEach(signal ->
                vcd.changeReal(values.get(signal.name()), Numbers.formatReal(FloatType.DOUBLE, signal.initial())));
        tasks.values().forEach(task -> vcd.change(task, 0));
    }

    @Override
    public void row(long date, TraceEventKind event, String name, String value) {
        if (event == TraceEventKind.SEND || event == TraceEventKind.SENSE || event == TraceEventKind.WRITE) {
            vcd.at(date);
            vcd.changeReal(values.get(name), value);
            Optional.ofNullable(messages.get(name)).ifPresent(message -> vcd.change(message, 1));
        } else if (event == TraceEventKind.SAMPLE && samples.containsKey(name)) {
            vcd.at(date);
            vcd.changeReal(samples.get(name), value);
        } else if (event == TraceEventKind.RUN) {
            vcd.at(date);
            Optional.ofNullable(tasks.get(running.put(name, value))).ifPresent(task -> vcd.change(task, 0));
            Optional.ofNullable(tasks.get(value)).ifPresent(task -> vcd.change(task, 1));
        }
    }

    public void finish(long end) {
        vcd.at(end);
    }
}
