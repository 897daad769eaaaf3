package org.tactus.core.diagnostics;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects diagnostics, each once. */
public final class Diagnostics {
    private final Set<Diagnostic> all = new LinkedHashSet<>();
    private int errorsReported;

    public void report(Problem problem, Place place, Object... arguments) {
        add(problem.at(place, arguments));
    }

    public void add(Diagnostic diagnostic) {
        all.add(diagnostic);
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
        return all.stream()
                .sorted(Comparator.comparing(
                                (Diagnostic each) -> each.place().file().path())
                        .thenComparingInt(each -> each.place().offset()))
                .toList();
    }
}
