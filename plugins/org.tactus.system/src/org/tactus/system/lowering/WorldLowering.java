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
import org.tactus.core.argos.Pace;
import org.tactus.core.argos.Reactor;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.plant.Routine;
import org.tactus.core.plant.Spot;
import org.tactus.core.plant.World;
import org.tactus.core.psyc.Application;
import org.tactus.core.system.Broadcast;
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
public final class WorldLowering {
    private final Lowering lowering;
    private final Places places;
    private final PlantLowering plants;
    private final List<Broadcast> signals;
    private final Application application;
    private final List<World.Watch> watches = new ArrayList<>();
    private final Map<Processor, Routine.Cpu> nodes = new HashMap<>();

    /** The tasks and the deployment may be null. */
    public WorldLowering(Lowering lowering, TaskSet tasks, Deployment deployment) {
        this.lowering = lowering;
        places = lowering.places;
        plants = new PlantLowering(lowering);
        signals = tasks == null ? List.of() : tasks.signals();
        application = deployment == null ? null : deployment.application();
    }

    /** Null when the generated C can run all of the system. The programs are the imported ones, by name. */
    public World lower(Map<String, Reactor> imported) {
        Dynamics dynamics = plants.lower();
        List<Handler> threads = lowering.all(Handler.class);
        List<Routine> routines =
                threads.stream().map(thread -> routine(thread, threads)).toList();
        List<World.Embedded> programs = new ArrayList<>();
        lowering.all(Embedding.class).forEach(each -> lowering.program(each, each.getProgram(), imported)
                .ifPresent(program -> programs.add(embed(each, program, programs.size()))));
        if (lowering.diagnostics.hasErrors()) {
            return null;
        }
        SpotLookup spots = new SpotLookup(lowering, dynamics, signals, application, programs);
        List<World.Link> links = new ArrayList<>();
        lowering.all(Connection.class)
                .forEach(each -> link(each, links.size(), spots).ifPresent(links::add));
        routines.forEach(routine -> spots.add(new Spot(Spot.Kind.THREAD, routine.index(), routine.name())));
        links.stream()
                .filter(link -> link.name() != null)
                .forEach(link -> spots.add(new Spot(Spot.Kind.LINK, link.index(), link.name())));
        List<World.Disturbance> faults = lowering.diagnostics.hasErrors()
                ? List.of()
                : lowering.all(Fault.class).stream()
                        .flatMap(fault -> FaultLowering.lower(fault, spots, lowering.seed(), lowering).stream())
                        .toList();
        boolean isMixed = application != null && !lowering.all(Runner.class).isEmpty();
        boolean isEmpty =
                Stream.of(dynamics.plants(), routines, programs, links, faults).allMatch(List::isEmpty);
        return isEmpty && !isMixed ? null : new World(dynamics, watches, routines, programs, links, faults);
    }

    /** Crossings that are alike are one event. */
    private World.Watch watch(Crossing crossing) {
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
                    watches.add(new World.Watch(watches.size(), variable.get(), level, isRising, places.of(crossing)));
                    return watches.get(watches.size() - 1);
                });
    }

    private Routine routine(Handler thread, List<Handler> threads) {
        Routine.Cpu node = nodes.computeIfAbsent(
                thread.getProcessor(),
                key -> NodeRules.forThreads(EcoreUtil2.getContainerOfType(key, Node.class), nodes.size(), lowering));
        RoutineLowering body = new RoutineLowering(thread, node, plants);
        Set<Integer> rivals = lowering.all(Mutex.class).stream()
                .map(Mutex::getThreads)
                .filter(named -> named.contains(thread))
                .flatMap(List::stream)
                .map(threads::indexOf)
                .collect(Collectors.toSet());
        return new Routine(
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
                        .filter(slot -> !RoutineLowering.isLocal(slot))
                        .count(),
                body.code,
                rivals,
                places.ofName(thread));
    }

    private World.Embedded embed(Embedding embedding, Reactor program, int index) {
        Pace pace = program.pace();
        int decimals = pace.unit() == null
                ? 0
                : PhysicalTime.parse("1" + pace.unit())
                                .orElseThrow()
                                .toBigInteger()
                                .toString()
                                .length()
                        - 1;
        if (pace.unit() == null
                || pace.decimals() > decimals
                || pace.period().movePointRight(decimals).compareTo(BigDecimal.valueOf(Limits.ANALYSED_DATE)) > 0) {
            lowering.diagnostics.report(
                    Problem.PROPERTY_MISSING,
                    places.of(embedding, TsysPackage.Literals.EMBEDDING__PROGRAM),
                    "program " + program.program(),
                    "a timing in whole nanoseconds, as in 'timing sample period 10 lag 2 unit ms;'");
        }
        return new World.Embedded(index, embedding.getName(), program, decimals, places.ofName(embedding));
    }

    private Optional<World.Link> link(Connection connection, int index, SpotLookup spots) {
        Optional<Spot> source = connection.getCrossing() == null
                ? spots.find(connection.getSource(), Spot.Kind::gives, "state, output, signal or displayed number")
                : Optional.ofNullable(watch(connection.getCrossing()))
                        .map(watch -> new Spot(Spot.Kind.CROSSING, watch.index(), watch.toString()));
        Optional<Spot> sink = spots.find(connection.getSink(), Spot.Kind::takes, "actuator, sensor or input");
        if (source.isEmpty() || sink.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new World.Link(
                index,
                connection.getName(),
                source.get(),
                sink.get(),
                connection.getValue() == null ? null : plants.constants.valueOf(connection.getValue()),
                periodOf(connection, source.get(), sink.get()),
                connection.getPulse() == null ? 0 : lowering.time(connection.getPulse()),
                places.of(connection)));
    }

    /** A temporal variable has its own clock, so the connection to one needs no period. */
    private long periodOf(Connection connection, Spot source, Spot sink) {
        long least = sink.kind() == Spot.Kind.SENSOR ? signals.get(sink.index()).period() : 0;
        if (connection.getPeriod() == null) {
            if (source.kind() == Spot.Kind.MEASURE && least == 0 && sink.kind() != Spot.Kind.TEMPORAL_INPUT) {
                lowering.diagnostics.report(
                        Problem.PROPERTY_MISSING,
                        places.of(connection.getSource()),
                        "a connection from " + source.name(),
                        "its sampling, as in 'every 10 ms', or a crossing such as 'rising(" + source.name() + ", 1)'");
            }
            return source.kind() == Spot.Kind.MEASURE ? least : 0;
        }
        long period = lowering.time(connection.getPeriod());
        if (source.kind() != Spot.Kind.MEASURE || period < least) {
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
