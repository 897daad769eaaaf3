package org.tactus.system.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.argos.TimingModel;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.ConnectionPoint;
import org.tactus.core.plant.ControlThread;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.program.Application;
import org.tactus.core.program.Reactor;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Script;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;
import org.tactus.system.model.Connection;
import org.tactus.system.model.Crossing;
import org.tactus.system.model.Embedding;
import org.tactus.system.model.Fault;
import org.tactus.system.model.Handler;
import org.tactus.system.model.Mutex;
import org.tactus.system.model.Node;
import org.tactus.system.model.Processor;
import org.tactus.system.model.Runner;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.Places;

/** Checks the threads, the Argos programs, the connections and the faults around the plants. */
public final class CoSimulationLowering {
    private final Lowering lowering;
    private final Places places;
    private final PlantLowering plants;
    private final List<BusSignal> signals;
    private final Application application;
    private final List<CoSimulationModel.Watch> watches = new ArrayList<>();
    private final Map<Processor, ControlThread.Cpu> nodes = new HashMap<>();

    /** Creates the lowering. {@code tasks} and {@code deployment} may be null. */
    public CoSimulationLowering(Lowering lowering, TaskSet tasks, Deployment deployment) {
        this.lowering = lowering;
        places = lowering.places;
        plants = new PlantLowering(lowering);
        signals = tasks == null ? List.of() : tasks.signals();
        application = deployment == null ? null : deployment.application();
    }

    /**
     * Returns the co-simulation model, or null after an earlier error or if the generated C can run the whole system.
     * {@code imported} holds the imported Argos programs by name.
     */
    public CoSimulationModel lower(Map<String, Reactor> imported) {
        Dynamics dynamics = plants.lower();
        List<Handler> threads = lowering.all(Handler.class);
        List<ControlThread> controlThreads =
                threads.stream().map(thread -> controlThread(thread, threads)).toList();
        List<CoSimulationModel.Embedded> programs = new ArrayList<>();
        lowering.all(Embedding.class).forEach(each -> lowering.program(each, each.getProgram(), imported)
                .ifPresent(program -> programs.add(embed(each, program, programs.size()))));
        if (lowering.diagnostics.hasErrors()) {
            return null;
        }
        ConnectionLookup points = new ConnectionLookup(lowering, dynamics, signals, application, programs);
        List<CoSimulationModel.Link> links = new ArrayList<>();
        lowering.all(Connection.class)
                .forEach(each -> link(each, links.size(), points).ifPresent(links::add));
        controlThreads.forEach(controlThread -> points.add(
                new ConnectionPoint(ConnectionPoint.Kind.THREAD, controlThread.index(), controlThread.name())));
        links.stream()
                .filter(link -> link.name() != null)
                .forEach(link -> points.add(new ConnectionPoint(ConnectionPoint.Kind.LINK, link.index(), link.name())));
        List<CoSimulationModel.Disturbance> faults = lowering.diagnostics.hasErrors()
                ? List.of()
                : lowering.all(Fault.class).stream()
                        .flatMap(fault -> FaultLowering.lower(fault, points, lowering.seed(), lowering).stream())
                        .toList();
        boolean isMixed = application != null && !lowering.all(Runner.class).isEmpty();
        boolean isEmpty = Stream.of(dynamics.plants(), controlThreads, programs, links, faults)
                .allMatch(List::isEmpty);
        return isEmpty && !isMixed
                ? null
                : new CoSimulationModel(dynamics, watches, controlThreads, programs, links, faults);
    }

    /**
     * Returns the watch for a crossing, or null after an error. Equal crossings share a watch, and so are one event.
     */
    private CoSimulationModel.Watch watch(Crossing crossing) {
        double level = plants.constants.valueOf(crossing.getLevel());
        boolean isRising = crossing.getDirection().equals("rising");
        Optional<Dynamics.Signal> variable =
                plants.variableOf(crossing.getVariable().getValue());
        if (variable.isEmpty()) {
            plants.refuse(
                    crossing.getVariable(), "only a state, an output or an actuator of a plant can cross a level");
            return null;
        }
        return watches.stream()
                .filter(each ->
                        each.variable() == variable.get() && each.level() == level && each.isRising() == isRising)
                .findFirst()
                .orElseGet(() -> {
                    watches.add(new CoSimulationModel.Watch(
                            watches.size(), variable.get(), level, isRising, places.of(crossing)));
                    return watches.get(watches.size() - 1);
                });
    }

    private ControlThread controlThread(Handler thread, List<Handler> threads) {
        ControlThread.Cpu node = nodes.computeIfAbsent(
                thread.getProcessor(),
                key -> NodeRules.forThreads(EcoreUtil2.getContainerOfType(key, Node.class), nodes.size(), lowering));
        ThreadLowering body = new ThreadLowering(thread, node, plants);
        Set<Integer> rivals = lowering.all(Mutex.class).stream()
                .map(Mutex::getThreads)
                .filter(named -> named.contains(thread))
                .flatMap(List::stream)
                .map(threads::indexOf)
                .collect(Collectors.toSet());
        return new ControlThread(
                threads.indexOf(thread),
                thread.getName(),
                node,
                Lowering.property(thread.getProperties(), "priority")
                        .map(each -> lowering.count(each.getQuantity()))
                        .orElse(0),
                thread.getCrossing() == null ? null : watch(thread.getCrossing()),
                thread.getStart() == null ? 0 : lowering.time(thread.getStart(), 0),
                thread.getPeriod() == null ? 0 : lowering.time(thread.getPeriod()),
                body.slots.stream()
                        .map(slot -> new Script.Slot(slot.getName(), lowering.initialOf(slot)))
                        .toList(),
                (int) body.slots.stream()
                        .filter(slot -> !ThreadLowering.isLocal(slot))
                        .count(),
                body.code,
                rivals,
                places.ofName(thread));
    }

    private CoSimulationModel.Embedded embed(Embedding embedding, Reactor program, int index) {
        TimingModel timingModel = program.timingModel();
        int decimals = timingModel.unit() == null
                ? 0
                : PhysicalTime.parse("1" + timingModel.unit())
                                .orElseThrow()
                                .toBigInteger()
                                .toString()
                                .length()
                        - 1;
        if (timingModel.unit() == null
                || timingModel.decimals() > decimals
                || timingModel.period().movePointRight(decimals).compareTo(BigDecimal.valueOf(Limits.ANALYSED_DATE))
                        > 0) {
            lowering.diagnostics.report(
                    Problem.PROPERTY_MISSING,
                    places.of(embedding, TsysPackage.Literals.EMBEDDING__PROGRAM),
                    "program " + program.program(),
                    "a timing in whole nanoseconds, as in 'timing sample period 10 lag 2 unit ms;'");
        }
        return new CoSimulationModel.Embedded(index, embedding.getName(), program, decimals, places.ofName(embedding));
    }

    private Optional<CoSimulationModel.Link> link(Connection connection, int index, ConnectionLookup points) {
        Optional<ConnectionPoint> source = connection.getCrossing() == null
                ? points.find(
                        connection.getSource(),
                        ConnectionPoint.Kind::gives,
                        "state, output, signal or displayed number")
                : Optional.ofNullable(watch(connection.getCrossing()))
                        .map(watch ->
                                new ConnectionPoint(ConnectionPoint.Kind.CROSSING, watch.index(), watch.toString()));
        Optional<ConnectionPoint> sink =
                points.find(connection.getSink(), ConnectionPoint.Kind::takes, "actuator, sensor or input");
        if (source.isEmpty() || sink.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new CoSimulationModel.Link(
                index,
                connection.getName(),
                source.get(),
                sink.get(),
                connection.getValue() == null ? null : plants.constants.valueOf(connection.getValue()),
                periodOf(connection, source.get(), sink.get()),
                connection.getPulse() == null ? 0 : lowering.time(connection.getPulse()),
                places.of(connection)));
    }

    /**
     * Returns a connection's sampling period, or 0. A temporal variable has a clock, so a connection to a temporal
     * variable needs no period.
     */
    private long periodOf(Connection connection, ConnectionPoint source, ConnectionPoint sink) {
        long least = sink.kind() == ConnectionPoint.Kind.SENSOR
                ? signals.get(sink.index()).period()
                : 0;
        if (connection.getPeriod() == null) {
            if (source.kind() == ConnectionPoint.Kind.MEASURE
                    && least == 0
                    && sink.kind() != ConnectionPoint.Kind.TEMPORAL_INPUT) {
                lowering.diagnostics.report(
                        Problem.PROPERTY_MISSING,
                        places.of(connection.getSource()),
                        "a connection from " + source.name(),
                        "its sampling, as in 'every 10 ms', or a crossing such as 'rising(" + source.name() + ", 1)'");
            }
            return source.kind() == ConnectionPoint.Kind.MEASURE ? least : 0;
        }
        long period = lowering.time(connection.getPeriod());
        if (source.kind() != ConnectionPoint.Kind.MEASURE || period < least) {
            lowering.diagnostics.report(
                    Problem.PROPERTY_MISPLACED,
                    places.of(connection.getPeriod()),
                    period < least
                            ? "this is more often than the period of " + sink.name() + " allows"
                            : "only a variable of a plant is sampled; the others come with dates of their own");
        }
        return period;
    }
}
