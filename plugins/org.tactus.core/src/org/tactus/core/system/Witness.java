package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;

/** The stretch of a run that shows why a finding holds or fails. The dates are in nanoseconds. */
public record Witness(long from, long to, List<Row> rows) {
    /** One row of a witness. The row's spans are in order, and do not overlap. */
    public record Row(String name, Place place, List<Span> spans) {}

    /** An interval in a row. The marked spans are the ones that the finding is about. */
    public record Span(long start, long end, String text, Place place, boolean isMarked) {}
}
