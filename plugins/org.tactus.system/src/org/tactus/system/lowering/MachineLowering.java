package org.tactus.system.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.analysis.system.MachineOrder;
import org.tactus.core.argos.Circuit;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Reactor;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.ExecutionMachine;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.system.model.Actor;
import org.tactus.system.model.Configuration;
import org.tactus.system.model.Controller;
import org.tactus.system.model.Instance;
import org.tactus.system.model.Local;
import org.tactus.system.model.Machine;
import org.tactus.system.model.Named;
import org.tactus.system.model.Runner;
import org.tactus.system.model.Sensor;
import org.tactus.system.model.Signal;
import org.tactus.system.model.Switching;
import org.tactus.system.model.TsysPackage;
import org.tactus.system.model.Value;
import org.tactus.system.model.Variable;
import org.tactus.xtext.Elements;

/**
 * Lowers the machines of a controller, or the single machine of an actor. The signals that the machines emit are the
 * task's outputs, and the other signals that they name are its inputs.
 */
final class MachineLowering {
    private final Lowering lowering;
    private final SignalLowering signals;
    private final Runner owner;
    private final Map<Instance, Reactor> programs = new LinkedHashMap<>();
    private final List<Value> inputs = new ArrayList<>();
    private final List<Value> outputs = new ArrayList<>();
    private final List<Local> locals;

    MachineLowering(Runner owner, Lowering lowering, SignalLowering signals) {
        this.owner = owner;
        this.lowering = lowering;
        this.signals = signals;
        locals = Elements.in(owner, Local.class);
    }

    /** Returns the execution machine, or nothing after an error. */
    Optional<ProcessingUnit> lower(Map<String, Reactor> imported) {
        int errors = lowering.diagnostics.errorsReported();
        Elements.in(owner, Instance.class).forEach(instance -> connect(instance, imported));
        programs.forEach((instance, program) -> readBy(instance).forEach(this::read));
        locals.stream().map(Local::getSource).filter(Objects::nonNull).forEach(this::read);
        Elements.in(owner, Switching.class).forEach(exit -> read(exit.getSignal()));
        List<ExecutionMachine.Filter> filters = locals.stream()
                .filter(local -> local.getFilter() != null)
                .map(this::filter)
                .toList();
        if (lowering.diagnostics.errorsReported() > errors) {
            return Optional.empty();
        }
        List<String> wires = Stream.of(inputs, outputs, locals)
                .flatMap(List::stream)
                .map(Named::getName)
                .toList();
        Map<Instance, ExecutionMachine.Part> parts = new LinkedHashMap<>();
        programs.forEach((instance, program) -> parts.put(instance, part(instance, parts.size())));
        List<Configuration> configurations = Elements.in(owner, Configuration.class);
        List<ExecutionMachine.Setup> setups = configurations.isEmpty()
                ? List.of(new ExecutionMachine.Setup(
                        "",
                        MachineOrder.of(List.copyOf(parts.values()), wires, lowering.diagnostics),
                        List.of(),
                        List.of(),
                        lowering.places.ofName(owner)))
                : configurations.stream()
                        .map(each -> setup(each, configurations, parts, wires))
                        .toList();
        return Optional.of(new ExecutionMachine(
                owner.getName(),
                busSignals(inputs),
                busSignals(outputs),
                wires,
                filters,
                List.copyOf(parts.values()),
                setups));
    }

    private List<BusSignal> busSignals(List<Value> values) {
        return values.stream().map(value -> signals.of((Signal) value)).toList();
    }

    private void connect(Instance instance, Map<String, Reactor> imported) {
        Place place = lowering.places.of(instance, TsysPackage.Literals.INSTANCE__PROGRAM);
        Reactor program =
                lowering.program(instance, instance.getProgram(), imported).orElse(null);
        if (program == null) {
            return;
        }
        Circuit circuit = program.circuit();
        if (instance.getArguments().size()
                != circuit.inputs().size() + circuit.outputs().size()) {
            lowering.diagnostics.report(
                    Problem.WRONG_ARGUMENTS,
                    place,
                    "give " + program.program() + " a signal for each input and then each output: "
                            + Stream.concat(circuit.inputs().stream(), circuit.outputs().stream())
                                    .collect(Collectors.joining(", ", "(", ")")));
            return;
        }
        programs.put(instance, program);
        for (int i = 0; i < instance.getArguments().size(); i++) {
            wire(
                    instance.getArguments().get(i),
                    i >= circuit.inputs().size(),
                    lowering.places.of(instance, TsysPackage.Literals.INSTANCE__ARGUMENTS, i));
        }
    }

    private void wire(Value argument, boolean isEmitted, Place place) {
        if (argument instanceof Variable) {
            lowering.diagnostics.report(
                    Problem.WRONG_ARGUMENTS, place, "an Argos program takes signals, and this is a variable");
        } else if (isEmitted && argument instanceof Local local && local.getFilter() != null) {
            lowering.diagnostics.report(
                    Problem.SIGNAL_SENDERS, place, local.getName(), "is made by its " + local.getFilter());
        } else if (isEmitted && argument instanceof Signal signal) {
            Lowering.indexAdding(outputs, argument);
            if (signals.sent(signal, owner, place).hasState() && !(signal instanceof Sensor)) {
                lowering.diagnostics.report(
                        Problem.WRONG_ARGUMENTS,
                        place,
                        "an Argos program emits events, and nothing would ever clear this state signal; drop its 'state'");
            }
        }
    }

    private List<Value> readBy(Instance instance) {
        return instance.getArguments()
                .subList(0, programs.get(instance).circuit().inputs().size());
    }

    /**
     * Records a signal that is read as an input. An actor receives its own output as a message in a later job, but in a
     * controller such an output is a wire and no input.
     */
    private void read(Value value) {
        if (value instanceof Signal && (owner instanceof Actor || !outputs.contains(value))) {
            Lowering.indexAdding(inputs, value);
        }
    }

    private int wireOf(Value value, boolean isEmitted) {
        if (value instanceof Local) {
            return inputs.size() + outputs.size() + locals.indexOf(value);
        }
        return isEmitted || !inputs.contains(value) ? inputs.size() + outputs.indexOf(value) : inputs.indexOf(value);
    }

    private ExecutionMachine.Filter filter(Local local) {
        ExecutionMachine.Effect effect =
                ExecutionMachine.Effect.valueOf(local.getFilter().toUpperCase(Locale.ROOT));
        Value source = local.getSource();
        if (effect != ExecutionMachine.Effect.DELAY && !inputs.contains(source)) {
            lowering.diagnostics.report(
                    Problem.WRONG_ARGUMENTS,
                    lowering.places.of(local, TsysPackage.Literals.LOCAL__SOURCE),
                    "an edge filter acts on an input, before any machine; for a signal of this controller, use its delay in a machine");
        }
        boolean startsHigh = source instanceof Signal signal
                && signals.of(signal).hasState()
                && signals.of(signal).initial() != 0;
        return new ExecutionMachine.Filter(effect, wireOf(source, false), wireOf(local, true), startsHigh);
    }

    private ExecutionMachine.Part part(Instance instance, int index) {
        Named named = EcoreUtil2.getContainerOfType(instance, Named.class);
        List<Value> read = readBy(instance);
        return new ExecutionMachine.Part(
                index,
                named == owner ? owner.getName() : owner.getName() + "." + named.getName(),
                programs.get(instance),
                read.stream().map(value -> wireOf(value, false)).toList(),
                instance.getArguments().stream()
                        .skip(read.size())
                        .map(value -> wireOf(value, true))
                        .toList(),
                !(named instanceof Machine machine && machine.isNonstrict()),
                lowering.places.ofName(named));
    }

    private ExecutionMachine.Setup setup(
            Configuration configuration,
            List<Configuration> all,
            Map<Instance, ExecutionMachine.Part> parts,
            List<String> wires) {
        List<ExecutionMachine.Part> own = configuration.getMachines().stream()
                .map(machine -> parts.get(machine.getInstance()))
                .toList();
        Stream<ExecutionMachine.Part> common =
                ((Controller) owner).getMachines().stream().map(machine -> parts.get(machine.getInstance()));
        return new ExecutionMachine.Setup(
                configuration.getName(),
                MachineOrder.of(Stream.concat(common, own.stream()).toList(), wires, lowering.diagnostics),
                own,
                configuration.getSwitches().stream()
                        .map(exit -> new ExecutionMachine.Exit(
                                wireOf(exit.getSignal(), false), all.indexOf(exit.getTarget())))
                        .toList(),
                lowering.places.ofName(configuration));
    }
}
