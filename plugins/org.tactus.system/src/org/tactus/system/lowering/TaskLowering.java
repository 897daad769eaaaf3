package org.tactus.system.lowering;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.host.HostProgram;
import org.tactus.core.program.Reactor;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;
import org.tactus.system.model.Actor;
import org.tactus.system.model.Bus;
import org.tactus.system.model.Controller;
import org.tactus.system.model.HostCall;
import org.tactus.system.model.Node;
import org.tactus.system.model.Processor;
import org.tactus.system.model.Property;
import org.tactus.system.model.Runner;
import org.tactus.system.model.Statements;
import org.tactus.system.model.Transaction;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.Places;

/** Checks the actors, the controllers and the transactions of a system. */
public final class TaskLowering {

    private final Lowering lowering;
    private final Places places;
    private final Diagnostics diagnostics;
    private final Map<String, Reactor> programs;
    private final SignalLowering signals;
    private final ReleaseLowering releasing;
    private final Map<Processor, TaskSet.Computer> nodes = new LinkedHashMap<>();
    private final Map<Runner, Task> tasks = new LinkedHashMap<>();

    /** Creates the lowering. {@code programs} holds the imported Argos programs by name. */
    public TaskLowering(Lowering lowering, Map<String, Reactor> programs) {
        this.lowering = lowering;
        this.programs = programs;
        places = lowering.places;
        diagnostics = lowering.diagnostics;
        signals = new SignalLowering(lowering);
        releasing = new ReleaseLowering(lowering);
    }

    /** Returns the task set, or null if there is no task or after an error. */
    public TaskSet lower() {
        List<Runner> runners = lowering.all(Runner.class);
        lowering.all(Node.class).stream()
                .filter(node -> runners.stream().anyMatch(runner -> runner.getProcessor() == node))
                .forEach(node ->
                        nodes.put(node, new TaskSet.Computer(nodes.size(), node.getName(), places.ofName(node))));
        runners.forEach(this::lower);
        DuplicateCheck once = new DuplicateCheck(diagnostics);
        TaskSet.BusLatency latency = TaskSet.BusLatency.NONE;
        for (Bus bus : lowering.all(Bus.class)) {
            once.claim(Bus.class, "the bus", places.of(bus));
            long best = lowering.time(bus.getProperties(), "latency");
            latency = new TaskSet.BusLatency(best, upperOf(Lowering.property(bus.getProperties(), "latency"), best));
        }
        long seed = lowering.seed();
        if (runners.isEmpty() || diagnostics.hasErrors()) {
            return null;
        }
        TaskSet system = new TaskSet(
                List.copyOf(nodes.values()),
                signals.all(),
                List.copyOf(tasks.values()),
                lowering.all(Transaction.class).stream().map(this::chain).toList(),
                ChainBoundLowering.lower(lowering, tasks.values()),
                latency,
                seed,
                HostProgram.EMPTY,
                null);
        signals.checkRoutes(system);
        return system;
    }

    private void lower(Runner runner) {
        List<Property> properties = runner.getProperties();

        ReleaseLowering.Choice choice = releasing.of(runner);
        Optional<Property> execution = Lowering.property(properties, "execution");
        if (execution.isEmpty()) {
            diagnostics.report(
                    Problem.PROPERTY_MISSING,
                    places.ofName(runner),
                    runner.getName(),
                    "an execution time, as in 'execution 1 ms to 3 ms;'");
        }
        long best = lowering.time(properties, "execution");
        long worst = upperOf(execution, best);
        int priority = Lowering.property(properties, "priority")
                .map(each -> lowering.count(each.getQuantity()))
                .orElse(0);
        Map<Task.Control, BusSignal> controls = controlsOf(runner);
        unitOf(runner).ifPresent(unit -> {
            if (runner instanceof Controller) {
                checkEvents(runner, unit, choice.times());
            }
            tasks.put(
                    runner,
                    new Task(
                            tasks.size(),
                            runner.getName(),
                            choice.kind(),
                            nodes.get(runner.getProcessor()),
                            priority,
                            best,
                            worst,
                            choice.times(),
                            controls,
                            exceptionOf(runner, unit, choice),
                            unit,
                            places.ofName(runner)));
        });
    }

    /** Returns the upper end of a range of times, which is the lower end if the property gives only one time. */
    private long upperOf(Optional<Property> range, long lower) {
        long upper = range.map(Property::getUpper).map(lowering::time).orElse(lower);
        if (upper < lower && !diagnostics.hasErrors()) {
            diagnostics.report(
                    Problem.WRONG_AMOUNT, places.of(range.orElseThrow().getUpper()), "write the shorter time first");
        }
        return upper;
    }

    private void checkEvents(Runner controller, ProcessingUnit unit, Task.Pattern times) {
        List<BusSignal> events = unit.inputs().stream()
                .filter(input -> !input.hasState())
                .map(signals::requirePeriod)
                .toList();
        if (events.isEmpty() && times.period() == 0) {
            diagnostics.report(
                    Problem.PROPERTY_MISSING,
                    places.ofName(controller),
                    "controller " + controller.getName(),
                    "a period, or an event among its inputs; else it never reacts");
        }
    }

    private Map<Task.Control, BusSignal> controlsOf(Runner runner) {
        Map<Task.Control, BusSignal> controls = new EnumMap<>(Task.Control.class);
        for (Task.Control control : Task.Control.values()) {
            Lowering.property(runner.getProperties(), control.name().toLowerCase(Locale.ROOT))
                    .ifPresent(each -> controls.put(control, signals.of(each.getSignal())));
        }
        if (runner instanceof Actor actor && actor.getTrigger() != null) {
            controls.put(Task.Control.TRIGGER, signals.of(actor.getTrigger()));
        }
        Stream.of(Task.Control.TRIGGER, Task.Control.START)
                .map(controls::get)
                .filter(Objects::nonNull)
                .forEach(signals::requirePeriod);
        return controls;
    }

    private BusSignal exceptionOf(Runner runner, ProcessingUnit unit, ReleaseLowering.Choice choice) {
        return Lowering.property(runner.getProperties(), "exception")
                .map(property -> {
                    Place place = places.of(property, TsysPackage.Literals.PROPERTY__SIGNAL);
                    BusSignal signal = signals.sent(property.getSignal(), runner, place);
                    if (unit.outputs().contains(signal)) {
                        diagnostics.report(
                                Problem.SIGNAL_SENDERS, place, signal.name(), "is an output of " + runner.getName());
                    } else if (runner instanceof Actor && choice.times().deadline() == 0) {
                        diagnostics.report(
                                Problem.PROPERTY_MISPLACED,
                                places.of(property),
                                "this actor has no deadline to violate; give it one, or remove this");
                    }
                    return signal;
                })
                .orElse(null);
    }

    private Optional<ProcessingUnit> unitOf(Runner runner) {
        if (runner instanceof Actor actor) {
            if (actor.getUnits().isEmpty()) {
                diagnostics.report(
                        Problem.PROPERTY_MISSING,
                        places.ofName(actor),
                        "actor " + actor.getName(),
                        "something to compute: 'do { ... }', 'run PROGRAM(...);' or 'call FUNCTION(...);'");
                return Optional.empty();
            }
            DuplicateCheck once = new DuplicateCheck(diagnostics);
            actor.getUnits().forEach(unit -> once.claim(actor, "what it computes", places.of(unit)));
            if (actor.getUnits().get(0) instanceof Statements statements) {
                return Optional.of(ScriptLowering.lower(actor, statements, lowering, signals));
            }
            if (actor.getUnits().get(0) instanceof HostCall call) {
                return Optional.of(hostFunction(actor, call));
            }
        }
        return new MachineLowering(runner, lowering, signals).lower(programs);
    }

    private ProcessingUnit hostFunction(Actor actor, HostCall call) {
        if (Stream.of(call.getInputs(), call.getOutputs()).anyMatch(list -> new HashSet<>(list).size() < list.size())) {
            diagnostics.report(Problem.WRONG_ARGUMENTS, places.of(call), "name each input and each output once");
        }
        return new ProcessingUnit.HostFunction(
                call.getFunction(),
                call.getInputs().stream().map(signals::of).toList(),
                IntStream.range(0, call.getOutputs().size())
                        .mapToObj(i -> signals.sent(
                                call.getOutputs().get(i),
                                actor,
                                places.of(call, TsysPackage.Literals.HOST_CALL__OUTPUTS, i)))
                        .toList(),
                places.of(call, TsysPackage.Literals.HOST_CALL__FUNCTION));
    }

    private TaskSet.Chain chain(Transaction transaction) {
        List<TransactionStep> steps = TransactionStep.of(transaction, places);
        List<Task> actors = steps.stream().map(step -> tasks.get(step.actor())).toList();
        Task.Pattern times = releasing.timesOf(transaction.getProperties());
        for (int i = 0; i < actors.size(); i++) {
            Place place = steps.get(i).place();
            Optional<BusSignal> trigger = actors.get(i).on(Task.Control.TRIGGER);
            Task before = tasks.get(steps.get(i).before());
            if (before == null) {
                trigger.ifPresent(signal -> diagnostics.report(
                        Problem.TRANSACTION_CHAIN,
                        place,
                        "the transaction releases its first actor; remove that one's 'when " + signal.name() + "'"));
            } else if (trigger.filter(before.unit().outputs()::contains).isEmpty()) {
                diagnostics.report(
                        Problem.TRANSACTION_CHAIN,
                        place,
                        actors.get(i).name() + " follows " + before.name() + ", so its 'when' must name a signal that "
                                + before.name() + " sends");
            } else if (times.deadline() > 0 && !before.unit().alwaysSends(trigger.get())) {
                diagnostics.report(
                        Problem.TRANSACTION_UNSURE,
                        place,
                        before.name(),
                        trigger.get().name());
            }
        }
        return new TaskSet.Chain(
                transaction.getName(), actors, times.period(), times.deadline(), places.ofName(transaction));
    }
}
