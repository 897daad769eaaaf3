package org.tactus.analysis.psyc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.flow.Stage;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Overheads;
import org.tactus.core.system.Witness;
import org.tactus.core.time.PhysicalTime;

/**
 * How long one stage of an action can take under fixed priorities.
 *
 * @param origin the date at which the window begins; the other times count from it
 * @param finish when the stage is done; after a missed deadline, the stage may be done even later
 * @param above for each more urgent agent, the path on which it delays the action most, or null for none
 */
record Response(long origin, long start, AgentWorkload.Way way, Stage stage, long finish, List<Demand.Trail> above) {
    long time() {
        return finish - start;
    }

    boolean isLate() {
        return time() > stage.deadline();
    }

    private long deadline() {
        return start + stage.deadline();
    }

    /** Returns whether the action is late in the one run that the witness shows, and not just by the bound. */
    boolean isLateInItsRun(Deployment.Core core) {
        List<Witness.Span> own = rows(core).get(above.size()).spans();
        return own.get(own.size() - 1).end() - origin > deadline();
    }

    /**
     * Runs the paths, and returns when each agent has the core. Each agent takes the time that the more urgent agents
     * have left. The run counts only the time that the instants leave.
     */
    private List<Witness.Row> rows(Deployment.Core core) {
        NavigableMap<Long, Long> free = new TreeMap<>(Map.of(0L, Long.MAX_VALUE));
        List<Witness.Row> rows = new ArrayList<>();
        for (int rank = 0; rank <= above.size(); rank++) {
            boolean isOwn = rank == above.size();
            Deque<Demand.Trail> path = new ArrayDeque<>();
            Demand.Trail last = isOwn ? new Demand.Trail(null, start, way, stage.work()) : above.get(rank);
            for (Demand.Trail trail = last; trail != null; trail = trail.earlier()) {
                path.push(trail);
            }
            List<Witness.Span> spans = new ArrayList<>();
            path.forEach(action -> run(action, isOwn, free, core.overheads(), spans));
            Deployment.Load load = core.loads().get(rank);
            rows.add(new Witness.Row(load.agent().name(), load.place(), spans));
        }
        return rows;
    }

    private void run(
            Demand.Trail action,
            boolean isOwn,
            NavigableMap<Long, Long> free,
            Overheads overheads,
            List<Witness.Span> spans) {
        long ready = overheads.leftUntil(action.start());
        Map.Entry<Long, Long> around = free.lowerEntry(ready);
        if (around != null && around.getValue() > ready) {
            free.put(around.getKey(), ready);
            free.put(ready, around.getValue());
        }
        Stmt.Advance advance = action.way().move().advance();
        long left = action.work();
        while (left > 0) {
            long from = free.ceilingKey(ready);
            long until = free.remove(from);
            long length = Math.min(left, until - from);
            if (from + length < until) {
                free.put(from + length, until);
            }
            left -= length;
            spans.add(new Witness.Span(
                    origin + overheads.windowFor(from + 1) - 1,
                    origin + overheads.windowFor(from + length),
                    (advance.label() == null ? "" : "@" + advance.label() + " ") + PhysicalTime.decimal(length),
                    advance.place(),
                    isOwn));
        }
    }

    /** Returns the run that delays the action most, under a row that shows how long the action may take. */
    Witness witness(Deployment.Core core) {
        List<Witness.Row> rows = new ArrayList<>(rows(core));
        String text = core.loads().get(above.size()).agent().name() + " has " + PhysicalTime.decimal(stage.deadline());
        Place place = way.move().advance().place();
        rows.add(
                0,
                new Witness.Row(
                        "constraint",
                        core.place(),
                        List.of(new Witness.Span(origin + start, origin + deadline(), text, place, true))));
        long end = Math.max(finish, deadline());
        return new Witness(Math.max(0, origin - end / 8), origin + end + end / 8, rows);
    }
}
