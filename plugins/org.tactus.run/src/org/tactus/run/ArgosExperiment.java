package org.tactus.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tactus.core.argos.Scenario;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.program.Reactor;
import org.tactus.core.trace.InputTable;
import org.tactus.sim.argos.ArgosTrace;
import org.tactus.sim.argos.ArgosWaveforms;
import org.tactus.sim.argos.ReactorSimulation;
import org.tactus.sim.c.HostListener;

/** An Argos program with its scenario. */
public record ArgosExperiment(Reactor reactor, Scenario scenario) implements Experiment {
    /**
     * Creates the experiment. Throws a diagnostic for wrong inputs, and an {@link IllegalArgumentException} for a wrong
     * end date.
     */
    public static ArgosExperiment of(Reactor reactor, List<InputTable.Row> rows, String until) {
        return new ArgosExperiment(reactor, Scenario.of(reactor, rows, until));
    }

    /** Simulates, and gives each event to a listener. A run-time error throws a diagnostic. */
    public void simulate(ReactorSimulation.Listener listener) {
        ReactorSimulation.run(reactor, scenario, listener);
    }

    @Override
    public Simulator load(Consumer<Diagnostic> warnings, HostListener host) {
        return (trace, waveforms) -> {
            ArgosTrace csv = new ArgosTrace(reactor, scenario, trace);
            if (waveforms == null) {
                simulate(csv);
                return;
            }
            ArgosWaveforms vcd = new ArgosWaveforms(reactor, scenario, waveforms);
            simulate(csv.and(vcd));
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
