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
import org.tactus.core.plant.World;
import org.tactus.core.system.TaskSet;
import org.tactus.sim.argos.ReactorSimulation;
import org.tactus.sim.system.Happening;

/** An Argos program in a co-simulation: the dashed part of Figure 4 of Bourke and Sowmya. */
final class Reaction implements Participant, ReactorSimulation.Listener {
    private final World.Embedded program;
    private final Circuit circuit;
    private final Diary diary;
    private final ReactorSimulation simulation;
    private final Map<Integer, List<DoubleConsumer>> listeners = new TreeMap<>();

    Reaction(World.Embedded program, Diary diary) {
        this.program = program;
        this.diary = diary;
        circuit = program.program().circuit();
        simulation = new ReactorSimulation(
                program.program(), new Scenario(program.decimals(), List.of(), TaskSet.NEVER), this);
    }

    /** Whenever the outputs of a reaction are due, it hears 1 or 0. */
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
        return Math.max(diary.now, simulation.nextDate());
    }

    @Override
    public void step() {
        simulation.step(diary.now);
    }

    @Override
    public void react(long date, BitSet inputs) {
        diary.row(
                Happening.REACT,
                program.name(),
                inputs.stream().mapToObj(circuit.inputs()::get).collect(Collectors.joining(" ")));
    }

    @Override
    public void emit(long date, int output) {
        diary.row(Happening.EMIT, program.name() + "." + circuit.outputs().get(output), "");
    }

    @Override
    public void emitted(BitSet outputs) {
        listeners.forEach((output, own) -> own.forEach(listener -> listener.accept(outputs.get(output) ? 1 : 0)));
    }
}
