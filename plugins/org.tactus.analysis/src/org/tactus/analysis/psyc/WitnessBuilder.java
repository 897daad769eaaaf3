package org.tactus.analysis.psyc;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.system.Witness;
import org.tactus.core.time.Source;

/** Puts a witness together: one run of some agents around an interval, in ticks of their source. */
final class WitnessBuilder {
    /** The margin on either side of the interval is the interval's length divided by this number. */
    private static final int MARGIN_SHARE = 8;

    private final Source source;
    private final long start;
    private final long end;
    private final long margin;
    private final AnalysisBudget budget;
    private final List<Witness.Row> rows = new ArrayList<>();

    WitnessBuilder(Source source, long start, long end, AnalysisBudget budget) {
        this.source = source;
        this.start = start;
        this.end = end;
        this.budget = budget;
        margin = (end - start) / MARGIN_SHARE + 1;
    }

    /** Adds a row for an agent, on a path through the given consecutive actions. One action is marked. */
    void add(Actions actions, List<Actions.Span> fixed, Actions.Span marked) {
        List<Witness.Span> spans = actions.pathThrough(fixed, start - margin, end + margin).stream()
                .map(span -> new Witness.Span(
                        time(span.start()),
                        time(span.end()),
                        span.move().advance().describe(),
                        span.move().advance().place(),
                        span.equals(marked)))
                .toList();
        rows.add(new Witness.Row(actions.agent.name(), actions.agent.place(), spans));
    }

    /** Returns the witness, with a first row that marks a part of the interval. */
    Witness withInterval(String name, long from, long to, String text, Place place) {
        rows.add(0, new Witness.Row(name, place, List.of(new Witness.Span(time(from), time(to), text, place, true))));
        return new Witness(time(Math.max(0, start - margin)), time(end + margin), rows);
    }

    Witness withInterval(String name, String text, Place place) {
        return withInterval(name, start, end, text, place);
    }

    private long time(long ticks) {
        return budget.nanoseconds(ticks, source);
    }
}
