package org.tactus.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.SystemModel;
import org.tactus.core.time.PhysicalTime;
import org.tactus.sim.plant.CoSimulation;
import org.tactus.sim.plant.Sampling;
import org.tactus.sim.system.Happening;
import org.tactus.sim.system.SystemWaveforms;

/** A system with the events of its sensors. */
record SystemExperiment(SystemModel system, List<SensorEvent> events, long end, Sampling sampling)
        implements Experiment {
    SystemExperiment with(Sampling wanted) {
        return new SystemExperiment(system, events, end, wanted);
    }

    @Override
    public Simulator load(Consumer<Diagnostic> warnings) {
        return (trace, waveforms) -> {
            if (waveforms == null) {
                CoSimulation.run(system, events, end, Happening.Listener.csv(trace), sampling, warnings);
                return;
            }
            SystemWaveforms vcd = new SystemWaveforms(system, waveforms);
            CoSimulation.run(system, events, end, Happening.Listener.csv(trace).and(vcd), sampling, warnings);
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
