package org.tactus.compiler;

import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.CheckedProgram;
import org.tactus.xtext.Places;
import org.tactus.xtext.ide.ProgramView;

/**
 * The result of checking a program.
 *
 * @param program empty when there are errors, unless the only errors are that the timing of a system fails
 * @param view empty when not even a part of the program could be parsed
 */
public record CheckResult(Optional<CheckedProgram> program, List<Diagnostic> diagnostics, Optional<ProgramView> view) {
    /** Returns the place that a message about the whole program points at. The result must have a view. */
    public Place subject() {
        Places places = view.orElseThrow().places();
        return places.of(places.roots().get(0)).file().place(0, 0);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Returns the first error that left a model incomplete. */
    public Optional<Diagnostic> syntaxError() {
        return diagnostics.stream()
                .filter(each ->
                        each.isError() && (view.isEmpty() || each.problem().isAboutText()))
                .findFirst();
    }
}
