package org.tactus.cli;

import java.util.List;
import java.util.function.Consumer;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.Stimulus;
import org.tactus.sim.CsvObserver;
import org.tactus.sim.Simulation;
import org.tactus.sim.VcdObserver;

/** A PsyC application with its stimuli. */
record PsycExperiment(Application application, List<Stimulus> stimuli, long end) implements Experiment {
    @Override
    public Simulator load(Consumer<Diagnostic> warnings) {
        Simulation simulation = new Simulation(application, stimuli, warnings);
        return (trace, waveforms) -> {
            if (waveforms == null) {
                simulation.runUntil(end, new CsvObserver(trace));
                return;
            }
            VcdObserver vcd = new VcdObserver(application, waveforms);
            simulation.runUntil(end, new CsvObserver(trace).and(vcd));
            vcd.finish(end);
        };
    }

    @Override
    public String plainInputs() {
        StringBuilder table = new StringBuilder("date,signal,value\n");
        for (Stimulus stimulus : stimuli) {
            table.append(stimulus.date()).append(',');
            if (stimulus instanceof Stimulus.Publish input) {
                table.append(input.part().path())
                        .append(',')
                        .append(input.text())
                        .append('\n');
            } else if (stimulus instanceof Stimulus.Tick tick) {
                table.append(tick.source().name()).append(",\n");
            }
        }
        return table.toString();
    }

    @Override
    public List<String> portOptions(int actionTimeout) {
        return List.of("--until", Long.toString(end), "--action-timeout", Integer.toString(actionTimeout));
    }
}
