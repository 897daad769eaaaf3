package org.tactus.sim.plant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Scenario;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.system.TaskSet;
import org.tactus.sim.argos.ReactorSimulation;
import org.tactus.sim.system.TraceEventKind;

/** An Argos program in a co-simulation: the dashed part of Figure 4 of Bourke and Sowmya. */
final class Reaction implements Participant, ReactorSimulation.Listener {
    private final CoSimulationModel.Embedded program;
    private final Circuit circuit;
    private final EventQueue eventQueue;
    private final ReactorSimulation simulation;
    private final Map<Integer, List<DoubleConsumer>> listeners = new TreeMap<>();

    Reaction(CoSimulationModel.Embedded program, EventQueue eventQueue) {
        this.program = program;
        this.eventQueue = eventQueue;
        circuit = program.program().circuit();
        simulation = new ReactorSimulation(
                program.program(), new Scenario(program.decimals(), List.of(), TaskSet.NEVER), this);
    }

    /** Registers a listener for an output. Whenever a reaction's outputs are due, the listener receives 1 or 0. */
    void listen(int output, DoubleConsumer listener) {
        listeners.computeIfAbsent(output, key -> new ArrayList<>()).add(listener);
    }

    void offer(int input, double value) {
        if (value != 0) {
            simulation.latch(input);
        }
    }

    @Override
    public long nextDate() {
        return Math.max(eventQueue.now, simulation.nextDate());
    }

    @Override
    public void step() {
        simulation.step(eventQueue.now);
    }

    @Override
    public void react(long date, BitSet inputs) {
        eventQueue.row(
                TraceEventKind.REACT,
                program.name(),
                inputs.stream().mapToObj(circuit.inputs()::get).collect(Collectors.joining(" ")));
    }

    @Override
    public void emit(long date, int output) {
        eventQueue.row(
                TraceEventKind.EMIT, program.name() + "." + circuit.outputs().get(output), "");
    }

    @Override
    public void emitted(BitSet outputs) {
        listeners.forEach((output, own) -> own.forEach(listener -> listener.accept(outputs.get(output) ? 1 : 0)));
    }
}
