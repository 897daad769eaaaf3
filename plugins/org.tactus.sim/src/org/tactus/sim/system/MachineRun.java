package org.tactus.sim.system;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.tactus.core.argos.Circuit;
import org.tactus.core.system.ExecutionMachine;
import org.tactus.sim.argos.Kernel;

/**
 * Runs a controller's machines one instant at a time, and treats each machine as a black box. In a loop, an output is
 * known once it is the same for every value of the inputs that are still unknown. This rule only ever adds knowledge,
 * so the iteration has one fixed point.
 */
final class MachineRun implements ProcessingRun {
    private final ExecutionMachine executionMachine;
    private final Monitor monitor;
    private final Kernel[] kernels;
    private final BitSet remembered = new BitSet();
    private final BitSet present = new BitSet();
    private ExecutionMachine.Setup setup;

    MachineRun(ExecutionMachine executionMachine, Monitor monitor) {
        this.executionMachine = executionMachine;
        this.monitor = monitor;
        kernels = new Kernel[executionMachine.parts().size()];
        reset();
    }

    void reset() {
        setup = executionMachine.setups().get(0);
        executionMachine.parts().forEach(this::restart);
        executionMachine.filters().forEach(filter -> remembered.set(filter.to(), filter.initial()));
    }

    private void restart(ExecutionMachine.Part part) {
        kernels[part.index()] = new Kernel(part.program().circuit());
    }

    @Override
    public void run(double[] inputs, Outputs outputs) {
        present.clear();
        IntStream.range(0, inputs.length).filter(i -> inputs[i] != 0).forEach(present::set);
        for (ExecutionMachine.Filter filter : executionMachine.filters()) {
            boolean before = remembered.get(filter.to());
            present.set(
                    filter.to(),
                    switch (filter.effect()) {
                        case RISING -> !before && present.get(filter.from());
                        case FALLING -> before && !present.get(filter.from());
                        case DELAY -> before;
                    });
        }
        setup.order().forEach(this::activate);
        executionMachine.filters().forEach(filter -> remembered.set(filter.to(), present.get(filter.from())));
        setup.exits().stream()
                .filter(exit -> present.get(exit.wire()))
                .findFirst()
                .ifPresent(exit -> {
                    setup = executionMachine.setups().get(exit.target());
                    setup.own().forEach(this::restart);
                    monitor.report(TraceEventKind.RECONFIGURE, executionMachine.name(), setup.name());
                });
        present.get(inputs.length, inputs.length + executionMachine.outputs().size()).stream()
                .forEach(output -> outputs.send(output, 1));
    }

    private void activate(ExecutionMachine.Group group) {
        if (group.isLoop()) {
            settle(group.parts());
        }
        for (ExecutionMachine.Part part : group.parts()) {
            BitSet inputs = allowed(
                    part,
                    inputsOf(part),
                    input -> monitor.report(
                            TraceEventKind.RELATION,
                            part.name(),
                            part.program().circuit().inputs().get(input)));
            BitSet emitted = kernels[part.index()].react(inputs);
            if (!group.isLoop()) {
                emitted.stream().forEach(output -> present.set(part.emits().get(output)));
            }
        }
    }

    private BitSet inputsOf(ExecutionMachine.Part part) {
        BitSet inputs = new BitSet();
        IntStream.range(0, part.reads().size())
                .filter(input -> present.get(part.reads().get(input)))
                .forEach(inputs::set);
        return inputs;
    }

    /** Returns the inputs that the relations allow. Among inputs that exclude each other, only the first is kept. */
    private static BitSet allowed(ExecutionMachine.Part part, BitSet inputs, IntConsumer dropped) {
        for (Circuit.Exclusion exclusion : part.program().circuit().exclusions()) {
            for (int input :
                    exclusion.inputs().stream().filter(inputs::get).skip(1).toList()) {
                inputs.clear(input);
                dropped.accept(input);
            }
        }
        return inputs;
    }

    /** Iterates a loop to its fixed point. A wire that stays unknown is reported, and is taken to be absent. */
    private void settle(List<ExecutionMachine.Part> parts) {
        BitSet unknown = new BitSet();
        parts.forEach(part -> part.emits().forEach(unknown::set));
        unknown.andNot(present);
        for (int before = -1; before != unknown.cardinality(); ) {
            before = unknown.cardinality();
            BitSet possible = new BitSet();
            for (ExecutionMachine.Part part : parts) {
                tryAll(part, unknown, possible);
            }
            unknown.and(possible);
            unknown.andNot(present);
        }
        unknown.stream()
                .forEach(wire -> monitor.report(
                        TraceEventKind.UNKNOWN,
                        executionMachine.name(),
                        executionMachine.wires().get(wire)));
    }

    /**
     * Tries all values of a machine's unknown inputs. Marks the wires that the machine must emit as present, and the
     * wires that it can emit as possible.
     */
    private void tryAll(ExecutionMachine.Part part, BitSet unknown, BitSet possible) {
        int[] open = IntStream.range(0, part.reads().size())
                .filter(input -> unknown.get(part.reads().get(input))
                        && !present.get(part.reads().get(input)))
                .toArray();
        BitSet certain = new BitSet();
        certain.set(0, part.emits().size());
        for (int choice = 0; choice < 1 << open.length; choice++) {
            BitSet inputs = inputsOf(part);
            for (int bit = 0; bit < open.length; bit++) {
                inputs.set(open[bit], (choice >> bit & 1) == 1);
            }
            BitSet emitted = kernels[part.index()].outputsFor(allowed(part, inputs, input -> {}));
            certain.and(emitted);
            emitted.stream().forEach(output -> possible.set(part.emits().get(output)));
        }
        certain.stream().forEach(output -> present.set(part.emits().get(output)));
    }
}
