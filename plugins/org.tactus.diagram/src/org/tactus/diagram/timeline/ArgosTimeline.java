package org.tactus.diagram.timeline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.core.argos.Register;
import org.tactus.core.argos.Scenario;
import org.tactus.core.argos.TimingModel;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.Reactor;
import org.tactus.core.trace.InputTable;
import org.tactus.diagram.draw.ActiveElements;
import org.tactus.run.ArgosExperiment;
import org.tactus.sim.argos.ReactorSimulation;

/** Records an Argos program: its inputs, its reactions and its outputs. */
public final class ArgosTimeline implements ReactorSimulation.Listener {
    /** The default end leaves room for this many reactions after the last input. */
    private static final int REACTIONS = 4;

    private final Reactor reactor;
    private final long lag;
    private final BooleanSupplier cancelled;
    private final Recording recording;
    private final Lane.Recorded reactions;
    private final List<Lane.Recorded> outputs;

    /** The states of the automata at the start, and after each reaction. */
    private final List<List<Integer>> states = new ArrayList<>();

    private ArgosTimeline(
            Reactor reactor, Scenario scenario, Function<String, Place> declarations, BooleanSupplier cancelled) {
        this.reactor = reactor;
        this.cancelled = cancelled;
        lag = scenario.steps(reactor.timingModel().lag());
        recording = new Recording(reactor.place());
        Function<String, Lane.Recorded> signal =
                name -> recording.lane(name, Lane.Style.SIGNALS, declarations.apply(name));
        List<Lane.Recorded> inputs =
                reactor.circuit().inputs().stream().map(signal).toList();
        scenario.events().stream().distinct().forEach(event -> inputs.get(event.input())
                .events
                .add(new Lane.Event(event.date(), event.date(), "", inputs.get(event.input()).place)));
        reactions = recording.lane(reactor.program(), Lane.Style.REACTIONS, reactor.place());
        outputs = reactor.circuit().outputs().stream().map(signal).toList();
        states.add(reactor.circuit().registers().stream().map(Register::initial).toList());
    }

    /** Simulates a program and returns its timeline. {@code declarations} gives the place of an input or output. */
    public static Timeline simulate(
            ArgosExperiment experiment, Function<String, Place> declarations, BooleanSupplier cancelled) {
        Reactor reactor = experiment.reactor();
        Scenario scenario = experiment.scenario();
        ArgosTimeline own = new ArgosTimeline(reactor, scenario, declarations, cancelled);
        return own.recording.run(
                () -> experiment.simulate(own),
                scenario.end(),
                scenario::format,
                Objects.requireNonNullElse(reactor.timingModel().unit(), ""),
                date -> new ActiveElements(
                        List.of(),
                        own.states.get(Math.min(own.states.size() - 1, own.reactions.countBefore(date + 1)))));
    }

    /** Returns the default end of a simulation, written as a date of the program. */
    public static String defaultEnd(Reactor reactor, List<InputTable.Row> rows) {
        BigDecimal last = Scenario.lastDate(reactor, rows);
        BigDecimal step = reactor.timingModel().period().max(last.movePointLeft(2));
        return TimingModel.format(
                last.add((step.signum() == 0 ? BigDecimal.ONE : step).multiply(BigDecimal.valueOf(REACTIONS))));
    }

    @Override
    public void react(long date, BitSet inputs) {
        Recording.checkCancelled(cancelled);
        String names = inputs.stream().mapToObj(reactor.circuit().inputs()::get).collect(Collectors.joining(" "));
        recording.add(reactions, new Lane.Event(date, date + lag, names, reactor.place()));
    }

    @Override
    public void reached(IntUnaryOperator stateOf) {
        List<Integer> before = states.get(states.size() - 1);
        boolean stays = IntStream.range(0, before.size())
                .allMatch(register -> before.get(register) == stateOf.applyAsInt(register));
        recording.spend(stays ? 0 : Integer.BYTES * before.size());
        states.add(
                stays
                        ? before
                        : IntStream.range(0, before.size()).map(stateOf).boxed().toList());
    }

    @Override
    public void emit(long date, int output) {
        recording.add(outputs.get(output), new Lane.Event(date, date, "", outputs.get(output).place));
    }
}
