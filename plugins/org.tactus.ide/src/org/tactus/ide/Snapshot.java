package org.tactus.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.program.DeepStack;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Fix;
import org.tactus.xtext.ide.FoldingRanges;
import org.tactus.xtext.ide.Note;
import org.tactus.xtext.ide.Occurrence;
import org.tactus.xtext.ide.OutlineNode;
import org.tactus.xtext.ide.ProgramView;
import org.tactus.xtext.ide.Role;

/**
 * The editor services for one file, as the file stood when its program was checked. The workbench and the language
 * server share these services.
 */
public final class Snapshot {
    final Workspace workspace;
    final Unit unit;
    final CheckResult checked;
    private final SourceFile file;

    Snapshot(Workspace workspace, Unit unit, SourceFile file, CheckResult checked) {
        this.workspace = workspace;
        this.unit = unit;
        this.file = file;
        this.checked = checked;
    }

    /** Runs a service under a lock and on a deep stack, because a model is not thread-safe and may be deeply nested. */
    synchronized <T> T ask(Function<ProgramView, T> service, T otherwise) {
        return checked.view()
                .map(view -> DeepStack.call(() -> service.apply(view)))
                .orElse(otherwise);
    }

    public SourceFile file() {
        return file;
    }

    public CheckResult checked() {
        return checked;
    }

    public Unit unit() {
        return unit;
    }

    /** Returns whether the check of this snapshot's program has read a file. */
    public boolean reads(Path path) {
        return workspace.hasRead(path);
    }

    /** Returns whether another snapshot is of the same program, with no change to any file. */
    public boolean hasTextsOf(Snapshot other) {
        return unit.equals(other.unit) && texts().equals(other.texts());
    }

    private Map<Path, String> texts() {
        return workspace.filesRead().stream().collect(Collectors.toMap(SourceFile::path, SourceFile::text));
    }

    public Optional<Diagnostic> syntaxError() {
        return checked.syntaxError();
    }

    /** Returns whether a file that the check has read or looked for has since changed on disk. */
    public boolean isOutdated() {
        return workspace.disk.hasChanged();
    }

    /**
     * Returns the diagnostics in this file. An error in a header or in the settings also shows here, because that error
     * stops the checking of this file. So does each error in the C files, which may not be open in any editor.
     */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> own = new ArrayList<>(checked.diagnostics().stream()
                .filter(each -> isHere(each.place()))
                .toList());
        if (Workspace.isC(file.path())) {
            return own;
        }
        Optional<Diagnostic> stopping =
                syntaxError().filter(error -> own.stream().noneMatch(Diagnostic::isError));
        stopping.ifPresent(error -> own.add(relayed(Problem.ELSEWHERE, error)));
        checked.diagnostics().stream()
                .filter(each -> each.isError() && !isHere(each.place()) && each != stopping.orElse(null) && isInC(each))
                .forEach(error -> own.add(relayed(Problem.IN_HOST_CODE, error)));
        return own;
    }

    /** The C files that have not changed keep the texts of an earlier check, so files are compared by their paths. */
    private boolean isHere(Place place) {
        return place.file() == file
                || place.file().path().equals(file.path())
                        && place.file().text().equals(file.text());
    }

    private static boolean isInC(Diagnostic diagnostic) {
        String name = String.valueOf(diagnostic.place().file().path().getFileName());
        return ApplicationFiles.isHostFile(name) || diagnostic.code().startsWith("psyc.host.") && !Units.isSource(name);
    }

    private Diagnostic relayed(Problem problem, Diagnostic error) {
        Place place = error.place();
        return problem.at(wayTo(error), place.file().path().getFileName() + ":" + place.line(), error.message());
    }

    /** Returns the diagnostics in all files of the program. */
    public List<Diagnostic> programDiagnostics() {
        return checked.diagnostics();
    }

    /** Returns the diagnostics on the lines of a caret or a selection, for which quick fixes are offered. */
    public List<Diagnostic> diagnosticsOnLinesOf(Place range) {
        return diagnostics().stream()
                .filter(each -> each.place().line() <= file.lineOf(range.end())
                        && range.line() <= file.lineOf(each.place().end()))
                .toList();
    }

    private Place wayTo(Diagnostic error) {
        Path other = error.place().file().path();
        return occurrences().stream()
                .filter(each -> each.entity().role() == Role.FILE
                        && each.entity().place().file().path().equals(other))
                .map(Occurrence::place)
                .findFirst()
                .or(() -> isInC(error)
                        ? ask(view -> view.includeLeadingTo(other, file), Optional.empty())
                        : Optional.empty())
                .orElse(file.place(0, file.lineText(1).length()));
    }

    /** Returns the names in this file. */
    public List<Occurrence> occurrences() {
        return ask(
                view -> view.occurrences().all().stream()
                        .filter(each -> each.place().file() == file)
                        .toList(),
                List.of());
    }

    /** Returns the name at a caret. */
    public Optional<Occurrence> occurrenceAt(int offset) {
        return occurrences().stream()
                .filter(each -> each.place().touches(file, offset))
                .min(Comparator.comparingInt(each -> each.place().length()));
    }

    /** Returns the name at a caret, or throws a {@link Refusal} when there is no name. */
    public Occurrence requireName(int offset) {
        return occurrenceAt(offset).orElseThrow(() -> new Refusal("there is no name here that a program declares"));
    }

    /** Returns the places in this file that name the same entity as the name at a caret. */
    public List<Place> sameName(int offset) {
        return occurrenceAt(offset).stream()
                .flatMap(at ->
                        occurrences().stream().filter(each -> each.entity().is(at.entity())))
                .map(Occurrence::place)
                .distinct()
                .toList();
    }

    /** Returns the definition of the name at a caret, or else its declaration, or nothing if no file has either. */
    public Optional<Place> definition(int offset) {
        return occurrenceAt(offset)
                .map(each -> ask(
                        view -> view.definitionOf(each.entity()), each.entity().place()))
                .filter(place -> place.file().path().isAbsolute());
    }

    /** Returns the declaration and every use of the name at a caret, in all programs that can see the name. */
    public List<Occurrence> references(int offset) {
        return occurrenceAt(offset)
                .map(at -> new References(this, at.entity()).withC())
                .orElse(List.of());
    }

    /**
     * Returns the edits that rename the name at a caret. Throws a {@link Refusal} if a program's meaning would change.
     */
    public Rename rename(int offset, String name) {
        return rename(requireName(offset).entity(), name);
    }

    public Rename rename(Entity entity, String name) {
        return Rename.of(this, entity, name);
    }

    public Optional<Note> hover(int offset) {
        Optional<Occurrence> name =
                occurrenceAt(offset).filter(each -> offset < each.place().end());
        return ask(
                view -> name.map(at -> new Note(at.place(), view.describe(at.entity())))
                        .or(() -> view.explain(file, offset)),
                Optional.empty());
    }

    /** Returns the hints to show at the ends of lines, at most one for each line. */
    public List<Note> hints() {
        Map<Integer, Note> byLine = new TreeMap<>();
        for (Note hint : ask(view -> view.hints(file), List.<Note>of())) {
            byLine.merge(
                    file.lineOf(hint.place().end()),
                    hint,
                    (first, next) -> new Note(next.place(), first.text() + "; " + next.text()));
        }
        return List.copyOf(byLine.values());
    }

    public List<OutlineNode> outline() {
        return ask(view -> view.outline(file), List.of());
    }

    public List<FoldingRange> folding() {
        return ask(view -> FoldingRanges.of(file, view), List.of());
    }

    /** Returns the colours that need the parse, in order. {@link Highlighting#of} gives the other colours. */
    public List<Highlighting.Span> highlights() {
        return Highlighting.semantic(occurrences(), ask(view -> view.skipped(file), List.of()));
    }

    /** Returns the quick fixes for a diagnostic of this snapshot. */
    public List<Fix> fixes(Diagnostic diagnostic) {
        return Stream.concat(
                        Fix.common(diagnostic).stream(), ask(view -> view.fixes(diagnostic), List.<Fix>of()).stream())
                .toList();
    }
}
