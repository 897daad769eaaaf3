package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.ChainBound;
import org.tactus.core.system.Task;
import org.tactus.core.system.Witness;
import org.tactus.core.time.PhysicalTime;

/** The slowest way of a value through a chain of tasks, from the date of the input. Each wait on it is at its bound. */
public record ChainWay(long from, List<Visit> visits) {
    /** The margin on either side of the way is the way's length divided by this number. */
    private static final int MARGIN_SHARE = 8;

    /** The time from the release that latches the value until the task sends what depends on it. */
    record Visit(ChainFlow.Stage stage, long read, long send) {}

    /** Draws a row for the jobs of each task, and under it a row for each read and each send. */
    Witness draw(String text, Place place) {
        long to = visits.get(visits.size() - 1).send;
        List<Witness.Row> rows = new ArrayList<>(List.of(row("latency", place, from, to, text)));
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            Task task = visit.stage.task();
            int jobs = visit.stage.passage().jobs() + 1;
            rows.add(row(task.name(), visit, jobs == 1 ? "job" : jobs + " jobs"));
            for (BusSignal input : visit.stage.links()) {
                rows.add(row(task.name() + " reads " + input.name(), visit, "at " + PhysicalTime.decimal(visit.read)));
            }
            for (BusSignal output : i + 1 < visits.size()
                    ? visits.get(i + 1).stage.links()
                    : task.unit().outputs()) {
                rows.add(row(task.name() + " sends " + output.name(), visit, "at " + PhysicalTime.decimal(visit.send)));
            }
        }
        long margin = (to - from) / MARGIN_SHARE + 1;
        return new Witness(Math.max(0, from - margin), to + margin, rows);
    }

    /** Draws the time that a requirement allows, for a chain that has no slowest way. The text gives the cause. */
    static Witness drawUnbounded(ChainBound bound, String text) {
        long to = Math.max(1, Math.min(bound.bound(), Limits.ANALYSED_DATE));
        return new Witness(0, to + to / MARGIN_SHARE, List.of(row("latency", bound.place(), 0, to, text)));
    }

    private static Witness.Row row(String name, Visit visit, String text) {
        return row(name, visit.stage.task().place(), visit.read, visit.send, text);
    }

    private static Witness.Row row(String name, Place place, long start, long end, String text) {
        return new Witness.Row(name, place, List.of(new Witness.Span(start, end, text, place, true)));
    }
}
