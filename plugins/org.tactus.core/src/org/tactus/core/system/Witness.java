package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;

/** The stretch of a run that shows why a finding is so. Its dates are in nanoseconds. */
public record Witness(long from, long to, List<Row> rows) {
    /** Its spans are in order, and do not overlap. */
    public record Row(String name, Place place, List<Span> spans) {}

    /** The marked ones are those that the finding is about. */
    public record Span(long start, long end, String text, Place place, boolean isMarked) {}
}
