package org.tactus.diagram.timeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.system.Activity;
import org.tactus.core.system.Broadcast;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.TaskSet;
import org.tactus.core.time.PhysicalTime;
import org.tactus.diagram.draw.Lights;
import org.tactus.sim.system.Happening;
import org.tactus.sim.system.SystemSimulation;

/** Records actors and controllers: who has each node, each task from its release to its output, and each message. */
final class SystemTimeline implements Happening.Listener {
    private static final int ROUNDS = 5;

    private final Recording recording;
    private final BooleanSupplier cancelled;
    private final Map<String, Lane.Recorded> lanes = new HashMap<>();
    private final Map<String, Activity> tasks = new HashMap<>();
    private final Lane.Recorded monitors;

    private SystemTimeline(TaskSet system, Place subject, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        recording = new Recording(subject);
        system.signals().stream().filter(Broadcast::isSensor).forEach(this::addSignal);
        for (TaskSet.Computer node : system.nodes()) {
            lanes.put(node.name(), recording.lane("node " + node.name(), Lane.Style.SPANS, node.place()));
            for (Activity task :
                    system.tasks().stream().filter(each -> each.node() == node).toList()) {
                tasks.put(task.name(), task);
                lanes.put(task.name(), recording.lane(task.name(), Lane.Style.ACTIONS, task.place()));
                task.sends().forEach(this::addSignal);
            }
        }
        monitors = recording.lane("control and monitors", Lane.Style.SIGNALS, subject);
    }

    private void addSignal(Broadcast signal) {
        lanes.put(signal.name(), recording.lane(signal.name(), Lane.Style.PUBLICATIONS, signal.place()));
    }

    /** Long enough to see each task go round, and each input answered. */
    static long defaultEnd(TaskSet system, List<SensorEvent> inputs) {
        long slowest = system.tasks().stream()
                .mapToLong(task -> Math.max(
                        task.worst(),
                        Math.max(task.times().period(), task.times().deadline())))
                .max()
                .orElseThrow();
        long offset = system.tasks().stream()
                .mapToLong(task -> task.times().offset())
                .max()
                .orElseThrow();
        return Math.max(
                offset + ROUNDS * slowest,
                inputs.isEmpty() ? 0 : inputs.get(inputs.size() - 1).date() + 2 * slowest);
    }

    static Timeline simulate(
            TaskSet system, List<SensorEvent> inputs, long end, Place subject, BooleanSupplier cancelled) {
        SystemTimeline recorder = new SystemTimeline(system, subject, cancelled);
        Timeline timeline = recorder.recording.run(
                () -> SystemSimulation.run(system, inputs, end, recorder),
                end,
                PhysicalTime::seconds,
                "seconds",
                date -> Lights.NONE);
        recorder.recording.lanes.removeIf(lane -> lane == recorder.monitors && recorder.monitors.events.isEmpty());
        return timeline;
    }

    @Override
    public void row(long date, Happening event, String name, String value) {
        Recording.checkCancelled(cancelled);
        Lane.Recorded lane = lanes.get(name);
        switch (event) {
            case SEND, SENSE -> mark(lane, date, value, false);
            case RUN -> {
                close(lane, date, false);
                if (!value.isEmpty()) {
                    recording.add(
                            lane,
                            new Lane.Event(
                                    date,
                                    Long.MAX_VALUE,
                                    value,
                                    tasks.get(value).place()));
                }
            }
            case RELEASE, BEGIN -> recording.add(lane, new Lane.Event(date, Long.MAX_VALUE, "", lane.place));
            case OUTPUT, END -> close(lane, date, false);
            case FINISH, RECEIVE, SYNC, READ -> recording.spend(0);
            case START, STOP, SUSPEND, RESUME, RESET, RECONFIGURE -> note(date, event, name, value, false);
            default -> note(date, event, name, value, true);
        }
    }

    private void note(long date, Happening event, String name, String value, boolean isFault) {
        if (event == Happening.VIOLATION
                || event == Happening.STOP && tasks.get(name).kind() != Activity.Kind.CONTROLLER) {
            close(lanes.get(name), date, isFault);
        }
        mark(monitors, date, (event + " " + name + " " + value).strip(), isFault);
    }

    /** A lane has one event at a date. */
    private void mark(Lane.Recorded lane, long date, String text, boolean isFault) {
        int last = lane.events.size() - 1;
        Lane.Event twin = last >= 0 && lane.events.get(last).start() == date ? lane.events.remove(last) : null;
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
}
