package org.tactus.sim.argos;

import java.util.BitSet;
import java.util.stream.Collectors;
import org.tactus.core.argos.Scenario;
import org.tactus.core.program.Reactor;
import org.tactus.core.trace.TraceRows;

/** Turns the events of an Argos program into the rows of its trace. */
public final class ArgosTrace implements ReactorSimulation.Listener {
    private final Reactor reactor;
    private final Scenario scenario;
    private final TraceRows trace;

    public ArgosTrace(Reactor reactor, Scenario scenario, TraceRows trace) {
        this.reactor = reactor;
        this.scenario = scenario;
        this.trace = trace;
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
