package org.tactus.diagram.timeline;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.ControlThread;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;
import org.tactus.diagram.draw.ActiveElements;
import org.tactus.run.SystemExperiment;
import org.tactus.sim.c.HostListener;
import org.tactus.sim.plant.Sampling;
import org.tactus.sim.system.TraceEventKind;

/**
 * Records a system: its plants as plots, what runs on each node, each task from its release to its output, and each
 * message.
 */
final class SystemTimeline implements TraceEventKind.Listener, HostListener {
    private static final int ROUNDS = 5;
    private static final long PLANT_SPAN = 15_000_000_000L;
    private static final int PLOT_SAMPLES = 3000;

    private final Recording recording;
    private final BooleanSupplier cancelled;
    private final Map<String, Lane.Recorded> lanes = new HashMap<>();

    /** The lanes of the PsyC agents, which are kept separately because their names may clash with the system's. */
    private final Map<String, Lane.Recorded> psyc = new HashMap<>();

    private final Map<Integer, Plot> plots = new LinkedHashMap<>();
    private final Set<String> controllers = new HashSet<>();
    private final Lane.Recorded crossings;
    private final Lane.Recorded monitors;

    /** For each thread, how many of its runs are under way. */
    private final Map<String, Integer> runs = new HashMap<>();

    private SystemTimeline(SystemModel system, long period, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        recording = new Recording(system.place());
        if (system.coSimulation() != null) {
            system.coSimulation()
                    .dynamics()
                    .declared()
                    .forEach(variable ->
                            plots.put(variable.index(), new Plot(variable.name(), variable.place(), period)));
            recording.lanes.addAll(plots.values());
        }
        crossings = recording.lane("crossings", Lane.Style.SIGNALS, system.place());
        Optional.ofNullable(system.coSimulation()).ifPresent(this::addCoSimulation);
        system.psycApplication().ifPresent(application -> application
                .agents()
                .forEach(agent ->
                        psyc.put(agent.name(), recording.lane(agent.name(), Lane.Style.ACTIONS, agent.place()))));
        Optional.ofNullable(system.tasks()).ifPresent(this::addTasks);
        monitors = recording.lane("control and faults", Lane.Style.SIGNALS, system.place());
    }

    private void add(String name, String title, Lane.Style style, Place place) {
        lanes.computeIfAbsent(name, key -> recording.lane(title, style, place));
    }

    /** Adds the lane of a task or a thread. The node's lane is added before the first such lane. */
    private void addOnNode(String node, Place nodePlace, String name, Place place) {
        add(node, "node " + node, Lane.Style.SPANS, nodePlace);
        add(name, name, Lane.Style.ACTIONS, place);
    }

    private void addCoSimulation(CoSimulationModel coSimulation) {
        for (ControlThread thread : coSimulation.threads().stream()
                .sorted(Comparator.comparingInt(each -> each.node().index()))
                .toList()) {
            addOnNode(thread.node().name(), thread.node().place(), thread.name(), thread.place());
        }
        for (CoSimulationModel.Embedded program : coSimulation.programs()) {
            add(program.name(), program.name(), Lane.Style.REACTIONS, program.place());
            program.program().circuit().outputs().stream()
                    .map(output -> program.name() + "." + output)
                    .forEach(output -> add(output, output, Lane.Style.SIGNALS, program.place()));
        }
    }

    private void addTasks(TaskSet system) {
        Consumer<BusSignal> addSignal =
                signal -> add(signal.name(), signal.name(), Lane.Style.PUBLICATIONS, signal.place());
        system.signals().stream().filter(BusSignal::isSensor).forEach(addSignal);
        for (Task task : system.tasks().stream()
                .sorted(Comparator.comparingInt(each -> each.node().index()))
                .toList()) {
            addOnNode(task.node().name(), task.node().place(), task.name(), task.place());
            task.sends().forEach(addSignal);
            if (task.kind() == Task.Kind.CONTROLLER) {
                controllers.add(task.name());
            }
        }
    }

    /**
     * Returns an end that is late enough to see each task repeat and each input answered. A system with a co-simulation
     * gets a fixed span, because only a run can tell how fast a plant is.
     */
    static long defaultEnd(SystemModel system, List<SensorEvent> inputs) {
        if (system.coSimulation() != null) {
            return PLANT_SPAN;
        }
        List<Task> tasks = system.tasks().tasks();
        long slowest = tasks.stream()
                .mapToLong(task -> Math.max(
                        task.worst(),
                        Math.max(task.times().period(), task.times().deadline())))
                .max()
                .orElseThrow();
        long offset =
                tasks.stream().mapToLong(task -> task.times().offset()).max().orElseThrow();
        return Math.max(
                offset + ROUNDS * slowest,
                inputs.isEmpty() ? 0 : inputs.get(inputs.size() - 1).date() + 2 * slowest);
    }

    static Timeline simulate(SystemExperiment experiment, BooleanSupplier cancelled) {
        long end = experiment.end();
        long period = Math.max(1, end / PLOT_SAMPLES);
        SystemTimeline recorder = new SystemTimeline(experiment.system(), period, cancelled);
        Sampling sampling = new Sampling(period, (date, values) -> {
            Recording.checkCancelled(cancelled);
            recorder.plots.forEach((index, plot) -> plot.add(values[index]));
        });
        Timeline timeline = recorder.recording.run(
                () -> experiment.with(sampling).simulate(recorder, recorder.recording::warn, recorder),
                end,
                PhysicalTime::seconds,
                "seconds",
                date -> ActiveElements.NONE);
        Stream.of(recorder.crossings, recorder.monitors)
                .filter(lane -> lane.events.isEmpty())
                .forEach(recorder.recording.lanes::remove);
        long plotted = recorder.plots.values().stream()
                .map(plot -> plot.upTo(end))
                .filter(Objects::nonNull)
                .mapToLong(Lane.Event::start)
                .max()
                .orElse(0);
        return new Timeline(
                timeline.lanes(),
                0,
                Math.max(timeline.end(), plotted + 1),
                timeline.dates(),
                timeline.unit(),
                timeline.activeAt(),
                timeline.stop(),
                timeline.remarks());
    }

    @Override
    public void row(long date, TraceEventKind event, String name, String value) {
        Recording.checkCancelled(cancelled);
        Lane.Recorded lane = lanes.get(name);
        switch (event) {
            case SEND, SENSE, EMIT, REACT -> mark(lane, date, value, false);
            case RISING, FALLING -> mark(crossings, date, event + " " + value, false);
            case RUN -> {
                close(lane, date, false);
                if (!value.isEmpty()) {
                    open(lane, date, value, lanes.get(value).place);
                }
            }
            case RELEASE, BEGIN -> open(lane, date, "", lane.place);
            case OUTPUT, END -> close(lane, date, false);
            case CREATE, FINISH -> count(lane, date, event == TraceEventKind.CREATE);
            case RECEIVE, SYNC, READ, WRITE, SAMPLE -> recording.spend(0);
            case START, STOP, SUSPEND, RESUME, RESET, RECONFIGURE, BLOCK -> note(date, event, name, value, false);
            default -> note(date, event, name, value, true);
        }
    }

    @Override
    public void action(long date, String agent, Optional<BigInteger> end) {
        Recording.checkCancelled(cancelled);
        long last = end.filter(time -> time.bitLength() < Long.SIZE)
                .map(BigInteger::longValue)
                .orElse(Long.MAX_VALUE);
        recording.add(psyc.get(agent), new Lane.Event(date, last, "", psyc.get(agent).place));
    }

    /**
     * Counts a thread's runs, and fills its lane while any run is under way. A task's finish changes nothing, because a
     * task's lane goes on until the output.
     */
    private void count(Lane.Recorded lane, long date, boolean isNew) {
        if (isNew && runs.merge(lane.name, 1, Integer::sum) == 1) {
            open(lane, date, "", lane.place);
        } else if (!isNew && runs.containsKey(lane.name) && runs.merge(lane.name, -1, Integer::sum) == 0) {
            close(lane, date, false);
        }
    }

    private void note(long date, TraceEventKind event, String name, String value, boolean isFault) {
        if (event == TraceEventKind.VIOLATION || event == TraceEventKind.STOP && !controllers.contains(name)) {
            close(lanes.get(name), date, isFault);
        }
        mark(monitors, date, (event + " " + name + " " + value).strip(), isFault);
    }

    /** Removes and returns the event that starts at a date, or returns null. A lane holds only one event a date. */
    private static Lane.Event makeRoom(Lane.Recorded lane, long date) {
        int last = lane.events.size() - 1;
        return last >= 0 && lane.events.get(last).start() == date ? lane.events.remove(last) : null;
    }

    private void open(Lane.Recorded lane, long date, String text, Place place) {
        makeRoom(lane, date);
        recording.add(lane, new Lane.Event(date, Long.MAX_VALUE, text, place));
    }

    private void mark(Lane.Recorded lane, long date, String text, boolean isFault) {
        Lane.Event twin = makeRoom(lane, date);
        recording.add(
                lane,
                new Lane.Event(
                        date,
                        date,
                        twin == null ? text : twin.text() + "; " + text,
                        lane.place,
                        isFault || twin != null && twin.isMarked()));
    }

    private static void close(Lane.Recorded lane, long date, boolean isFault) {
        int last = lane.events.size() - 1;
        if (last >= 0 && lane.events.get(last).end() == Long.MAX_VALUE) {
            Lane.Event open = lane.events.get(last);
            lane.events.set(
                    last,
                    new Lane.Event(open.start(), date, isFault ? "violation" : open.text(), open.place(), isFault));
        }
    }

    @Override
    public void print(byte[] bytes, int offset, int length) {
        recording.print(bytes, offset, length);
    }

    @Override
    public void working() {
        Recording.checkCancelled(cancelled);
    }
}
