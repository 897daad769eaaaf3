package org.tactus.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tactus.core.argos.Reactor;
import org.tactus.core.argos.Scenario;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.sim.argos.CsvListener;
import org.tactus.sim.argos.ReactorSimulation;
import org.tactus.sim.argos.VcdListener;

/** An Argos program with its scenario. */
record ArgosExperiment(Reactor reactor, Scenario scenario) implements Experiment {
    @Override
    public Simulator load(Consumer<Diagnostic> warnings) {
        return (trace, waveforms) -> {
            CsvListener csv = new CsvListener(reactor, scenario, trace);
            if (waveforms == null) {
                ReactorSimulation.run(reactor, scenario, csv);
                return;
            }
            VcdListener vcd = new VcdListener(reactor, scenario, waveforms);
            ReactorSimulation.run(reactor, scenario, csv.and(vcd));
            vcd.finish(scenario.end());
        };
    }

    @Override
    public String plainInputs() {
        return scenario.events().stream()
                .map(event -> scenario.format(event.date()) + ","
                        + reactor.circuit().inputs().get(event.input()) + "\n")
                .collect(Collectors.joining("", "date,signal\n", ""));
    }

    @Override
    public List<String> portOptions(int actionTimeout) {
        return List.of("--until", scenario.format(scenario.end()));
    }
}
