package org.tactus.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;
import org.tactus.sim.system.Happening;
import org.tactus.sim.system.SystemSimulation;
import org.tactus.sim.system.SystemWaveforms;

/** Actors and controllers with the events of their sensors. */
record SystemExperiment(TaskSet system, List<SensorEvent> events, long end) implements Experiment {
    @Override
    public Simulator load(Consumer<Diagnostic> warnings) {
        return (trace, waveforms) -> {
            if (waveforms == null) {
                SystemSimulation.run(system, events, end, Happening.Listener.csv(trace));
                return;
            }
            SystemWaveforms vcd = new SystemWaveforms(system, waveforms);
            SystemSimulation.run(
                    system, events, end, Happening.Listener.csv(trace).and(vcd));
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
