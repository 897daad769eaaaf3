package org.tactus.xtext.ide;

import java.util.List;
import java.util.Set;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;

/** A way to mend a problem. */
public record Fix(String title, List<Edit> edits) {
    public Fix(String title, Edit... edits) {
        this(title, List.of(edits));
    }

    /** Returns the fixes that are the same in every language: for a missing semicolon, and for a misspelt name. */
    public static List<Fix> common(Diagnostic diagnostic) {
        Place place = diagnostic.place();
        List<String> arguments = diagnostic.arguments();
        boolean isMissing = Set.of(Problem.EXPECTED, Problem.ARGOS_EXPECTED, Problem.SYSTEM_EXPECTED)
                .contains(diagnostic.problem());
        if (isMissing && arguments.get(0).equals("';'")) {
            return List.of(new Fix("Insert ';'", Edit.insert(place.file(), place.end(), ";")));
        }
        return arguments.stream()
                .flatMap(argument -> Spelling.nameIn(argument).stream())
                .filter(name -> place.expansion() == null && place.text().matches("\\w+"))
                .map(name -> new Fix("Change to '" + name + "'", new Edit(place, name)))
                .toList();
    }
}
