package org.tactus.sim.argos;

import java.io.Writer;
import java.util.BitSet;
import java.util.stream.Collectors;
import org.tactus.core.argos.Reactor;
import org.tactus.core.argos.Scenario;
import org.tactus.core.trace.CsvTrace;

/** Writes a simulation as the CSV trace. */
public final class CsvListener implements ReactorSimulation.Listener {
    private final Reactor reactor;
    private final Scenario scenario;
    private final CsvTrace trace;

    public CsvListener(Reactor reactor, Scenario scenario, Writer out) {
        this.reactor = reactor;
        this.scenario = scenario;
        trace = new CsvTrace(out);
    }

    @Override
    public void react(long date, BitSet inputs) {
        String names = inputs.stream().mapToObj(reactor.circuit().inputs()::get).collect(Collectors.joining(" "));
        trace.row(scenario.format(date), "react", reactor.program(), names);
    }

    @Override
    public void emit(long date, int output) {
        trace.row(scenario.format(date), "emit", reactor.circuit().outputs().get(output), "");
    }
}
