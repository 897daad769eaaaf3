package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Problem;

/** Collects what the import leaves out, for the warnings and for the notes in the system. */
final class Omissions {
    /** The elements of one kind that get a warning each. One more warning counts the rest. */
    private static final int WARNED = 10;

    private static final int NOTED = 50;

    private final Map<Omission, Set<Element>> all = new EnumMap<>(Omission.class);
    private final List<Diagnostic> unreadable = new ArrayList<>();

    void add(Omission kind, Element element) {
        all.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(element);
    }

    boolean has(Omission kind) {
        return all.containsKey(kind);
    }

    void unreadable(Diagnostic error) {
        unreadable.add(error);
    }

    void report(Diagnostics diagnostics) {
        unreadable.forEach(error -> diagnostics.add(
                Problem.AMALTHEA_OMITTED.at(error.place(), "a file beside the model is left out", error.message())));
        all.forEach((kind, set) -> {
            Problem problem = kind.affectsVerdicts ? Problem.AMALTHEA_TIMING : Problem.AMALTHEA_OMITTED;
            List<Element> elements = List.copyOf(set);
            for (int i = 0; i < Math.min(elements.size(), WARNED + 1); i++) {
                int more = i < WARNED ? 0 : elements.size() - i - 1;
                String what = elements.get(i).title() + (more == 0 ? "" : " and " + more + " more");
                diagnostics.add(problem.at(elements.get(i).place, kind.text, what));
            }
        });
    }

    /** Returns the lines of a comment about all that may make a verdict too good. */
    List<String> notes() {
        List<String> lines = new ArrayList<>();
        unreadable.forEach(error -> lines.add("- The file "
                + Names.quote(error.place().file().path().getFileName().toString())
                + " cannot be read, and may be a part of the model."));
        all.forEach((kind, elements) -> {
            if (kind.affectsVerdicts) {
                lines.add("- " + Character.toUpperCase(kind.text.charAt(0)) + kind.text.substring(1) + ":");
                elements.stream()
                        .limit(NOTED)
                        .forEach(each -> lines.add("    " + each.title() + ", line " + each.place.line() + " of "
                                + Names.quote(
                                        each.place.file().path().getFileName().toString())));
                if (elements.size() > NOTED) {
                    lines.add("    and " + (elements.size() - NOTED) + " more");
                }
            }
        });
        return lines;
    }
}
