package org.tactus.analysis.psyc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tactus.core.flow.Stage;
import org.tactus.core.flow.TimedActionGraph;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.FrameTable;
import org.tactus.core.system.Overheads;
import org.tactus.core.time.PhysicalTime;

/**
 * Checks a table without knowing how the table was made. The verifier walks each agent through all its branches, until
 * the agent has been at every reachable point of the table, and adds up the time that each action gets.
 */
public final class TableVerifier {
    private final FrameTable table;
    private final Deployment.Load load;
    private final Overheads overheads;
    private final long tick;

    /** The time that the agent has had so far, at the start of each frame and at the end of the last frame. */
    private final NavigableMap<Long, Long> supplied = new TreeMap<>(Map.of(0L, 0L));

    private record Visit(long time, TimedActionGraph.Position position) {}

    private TableVerifier(FrameTable table, Deployment.Load load, Overheads overheads) {
        this.overheads = overheads;
        this.table = table;
        this.load = load;
        tick = load.agent().source().tickNanoseconds();
        for (FrameTable.Frame frame : table.frames()) {
            Map.Entry<Long, Long> start = supplied.lastEntry();
            supplied.put(
                    frame.end(),
                    start.getValue() + (frame.agent() == load.agent() ? usable(start.getKey(), frame.end()) : 0));
        }
    }

    /** Returns what is wrong with a core's table, if anything. */
    public static Optional<String> faultOf(FrameTable table, Deployment.Core core) {
        if (table.transientFrames() < 0
                || table.transientFrames() >= table.frames().size()) {
            return Optional.of("it has no loop");
        }
        for (int i = 0; i < table.frames().size(); i++) {
            FrameTable.Frame frame = table.frames().get(i);
            if (frame.end() <= table.startOf(i)) {
                return Optional.of("frame " + i + " does not end after its start");
            }
            if (frame.agent() != null && core.loads().stream().noneMatch(load -> load.agent() == frame.agent())) {
                return Optional.of("frame " + i + " is for an agent of another core");
            }
        }
        List<Long> spacings = core.overheads().spacings();
        if (spacings.size() > 1 || spacings.stream().anyMatch(each -> (table.end() - table.loopStart()) % each != 0)) {
            return Optional.of("the instants do not repeat with its loop");
        }
        return core.loads().stream()
                .flatMap(load -> new TableVerifier(table, load, core.overheads()).shortfall().stream())
                .findFirst();
    }

    private Optional<String> shortfall() {
        if (table.loopStart() % tick != 0 || table.end() % tick != 0) {
            return Optional.of("its loop does not start and end at ticks");
        }
        TimedActionGraph graph = new TimedActionGraph(load.agent());
        Set<Visit> seen = new HashSet<>();
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(inTable(graph.startDate() * tick), graph.first())));
        while (!pending.isEmpty()) {
            Visit visit = pending.remove();
            for (TimedActionGraph.Move move : visit.position.moves()) {
                for (Stage stage : visit.position.stages(move, load::budgetOf)) {
                    long given = supplyBetween(visit.time, visit.time + stage.deadline() * tick);
                    if (given < stage.work()) {
                        return Optional.of("the action of " + load.agent().name() + " at "
                                + PhysicalTime.decimal(visit.time) + " gets " + PhysicalTime.decimal(given) + " of "
                                + PhysicalTime.decimal(stage.work()));
                    }
                }
                Optional.of(new Visit(inTable(visit.time + move.duration() * tick), move.next()))
                        .filter(seen::add)
                        .ifPresent(pending::add);
            }
        }
        return Optional.empty();
    }

    private long loopsBefore(long time) {
        return Math.max(0, time - table.loopStart()) / (table.end() - table.loopStart());
    }

    private long inTable(long time) {
        return time - loopsBefore(time) * (table.end() - table.loopStart());
    }

    /** Returns the work that an agent gets done in a part of its frame, after a switch under way and its own switch. */
    private long usable(long from, long to) {
        return Math.max(0, overheads.leftUntil(to) - overheads.leftUntil(from) - 2 * overheads.contextSwitch());
    }

    /** Returns the time that an action gets. An action that starts within its frame must be switched to as well. */
    private long supplyBetween(long start, long deadline) {
        Map.Entry<Long, Long> frameEnd = supplied.higherEntry(start);
        boolean isOwn = frameEnd.getValue() > supplied.floorEntry(start).getValue();
        long firstEnd = Math.min(frameEnd.getKey(), deadline);
        return (isOwn ? usable(start, firstEnd) : 0) + supplyUntil(deadline) - supplyUntil(firstEnd);
    }

    private long supplyUntil(long time) {
        long inside = inTable(time);
        Map.Entry<Long, Long> frame = supplied.floorEntry(inside);
        boolean isOwn = supplied.higherEntry(inside).getValue() > frame.getValue();
        long perLoop = supplied.get(table.end()) - supplied.get(table.loopStart());
        return loopsBefore(time) * perLoop + frame.getValue() + (isOwn ? usable(frame.getKey(), inside) : 0);
    }
}
