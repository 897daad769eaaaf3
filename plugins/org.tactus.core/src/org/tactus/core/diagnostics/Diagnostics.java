package org.tactus.core.diagnostics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects diagnostics, each once. */
public final class Diagnostics {
    /** By how they read: a macro that repeats its argument repeats the problems in it. */
    private final Map<List<Object>, Diagnostic> all = new LinkedHashMap<>();

    private int errorsReported;

    public void report(Problem problem, Place place, Object... arguments) {
        add(problem.at(place, arguments));
    }

    public void add(Diagnostic diagnostic) {
        Place place = diagnostic.place();
        all.putIfAbsent(List.of(place.file(), place.offset(), place.length(), diagnostic.message()), diagnostic);
        if (diagnostic.isError()) {
            errorsReported++;
        }
    }

    /** Grows with every error reported, so a pass can tell whether its own work went wrong. */
    public int errorsReported() {
        return errorsReported;
    }

    public boolean hasErrors() {
        return errorsReported > 0;
    }

    /** By file, then by position. */
    public List<Diagnostic> sorted() {
        return all.values().stream()
                .sorted(Comparator.comparing(
                                (Diagnostic each) -> each.place().file().path())
                        .thenComparingInt(each -> each.place().offset()))
                .toList();
    }
}
