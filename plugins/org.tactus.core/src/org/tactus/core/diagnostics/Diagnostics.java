package org.tactus.core.diagnostics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects diagnostics, and drops duplicates. */
public final class Diagnostics {
    /**
     * The key is the place and the message, because a macro that repeats its argument repeats the argument's problems.
     */
    private final Map<List<Object>, Diagnostic> all = new LinkedHashMap<>();

    private int errorsReported;
    private int errorsKept;

    /** Reports a problem. Throws a diagnostic once the limit on errors is reached, since nobody would read more. */
    public void report(Problem problem, Place place, Object... arguments) {
        if (errorsKept >= Limits.DIAGNOSTICS) {
            throw Problem.LIMIT
                    .at(place, "the number of errors", Limits.DIAGNOSTICS)
                    .toException();
        }
        add(problem.at(place, arguments));
    }

    public void add(Diagnostic diagnostic) {
        int warningsKept = all.size() - errorsKept;
        if (diagnostic.isError()) {
            errorsReported++;
            boolean hasRoom = errorsKept < Limits.DIAGNOSTICS || diagnostic.problem() == Problem.LIMIT;
            if (hasRoom && keep(diagnostic)) {
                errorsKept++;
            }
        } else if (warningsKept <= Limits.DIAGNOSTICS) {
            keep(
                    warningsKept < Limits.DIAGNOSTICS
                            ? diagnostic
                            : Problem.MORE_WARNINGS.at(diagnostic.place(), Limits.DIAGNOSTICS));
        }
    }

    private boolean keep(Diagnostic diagnostic) {
        Place place = diagnostic.place();
        return all.putIfAbsent(List.of(place.file(), place.offset(), place.length(), diagnostic.message()), diagnostic)
                == null;
    }

    /**
     * Returns the number of errors reported, duplicates included, so that a pass can tell whether its own work failed.
     */
    public int errorsReported() {
        return errorsReported;
    }

    public boolean hasErrors() {
        return errorsReported > 0;
    }

    /** Returns the diagnostics sorted by file, and then by position. */
    public List<Diagnostic> sorted() {
        return all.values().stream()
                .sorted(Comparator.comparing(
                                (Diagnostic each) -> each.place().file().path())
                        .thenComparingInt(each -> each.place().offset()))
                .toList();
    }
}
