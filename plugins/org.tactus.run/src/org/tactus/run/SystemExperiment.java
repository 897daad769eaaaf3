package org.tactus.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.InputTable;
import org.tactus.sim.c.HostListener;
import org.tactus.sim.plant.CoSimulation;
import org.tactus.sim.plant.Sampling;
import org.tactus.sim.system.SystemWaveforms;
import org.tactus.sim.system.TraceEventKind;

/** A system with the events of its sensors. */
public record SystemExperiment(SystemModel system, List<SensorEvent> events, long end, Sampling sampling)
        implements Experiment {
    /**
     * Creates the experiment. Throws a diagnostic for wrong inputs, and an {@link IllegalArgumentException} for a wrong
     * end date.
     */
    public static SystemExperiment of(SystemModel system, List<InputTable.Row> rows, String until) {
        return new SystemExperiment(system, SensorEvent.of(rows, system), SensorEvent.date(until, true), Sampling.NONE);
    }

    public SystemExperiment until(long nanoseconds) {
        return new SystemExperiment(system, events, nanoseconds, sampling);
    }

    /** Simulates, and gives each event to a listener. A run-time error throws a diagnostic. */
    public void simulate(TraceEventKind.Listener listener, Consumer<Diagnostic> warnings, HostListener host) {
        CoSimulation.run(system, events, end, listener, sampling, warnings, host);
    }

    public SystemExperiment with(Sampling wanted) {
        return new SystemExperiment(system, events, end, wanted);
    }

    @Override
    public Simulator load(Consumer<Diagnostic> warnings, HostListener host) {
        return (trace, waveforms) -> {
            if (waveforms == null) {
                simulate(TraceEventKind.Listener.of(trace), warnings, host);
                return;
            }
            SystemWaveforms vcd = new SystemWaveforms(system, waveforms);
            simulate(TraceEventKind.Listener.of(trace).and(vcd), warnings, host);
            vcd.finish(end);
        };
    }

    @Override
    public String plainInputs() {
        return events.stream()
                .map(event -> PhysicalTime.seconds(event.date()) + ","
                        + event.sensor().name() + "," + Numbers.formatReal(FloatType.DOUBLE, event.value()) + "\n")
                .collect(Collectors.joining("", "date,signal,value\n", ""));
    }

    @Override
    public List<String> portOptions(int actionTimeout) {
        return List.of("--until", PhysicalTime.seconds(end));
    }
}
