package org.tactus.ide.editing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.Checked;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Settings;
import org.tactus.ide.SettingsFile;
import org.tactus.ide.SystemUnit;
import org.tactus.ide.Unit;
import org.tactus.ide.Units;
import org.tactus.xtext.ide.Caret;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Formatter;

/** The files as they stand in the user's editors at one moment, and the programs that they make up. */
public final class Workspace {
    private final Map<Path, String> open;
    private final List<Path> roots;
    private final Settings settings;
    private final BooleanSupplier cancelled;
    private final Map<Path, SourceFile> read = new ConcurrentHashMap<>();

    /**
     * Work that is cancelled throws a {@link CancellationException}.
     *
     * @param open the texts that may differ from their files, by absolute path
     * @param roots the folders in which to look for the users of a file
     */
    public Workspace(Map<Path, String> open, List<Path> roots, Settings settings, BooleanSupplier cancelled) {
        this.open = Map.copyOf(open);
        this.roots = roots;
        this.settings = settings;
        this.cancelled = cancelled;
    }

    /** The same, but for some texts. */
    Workspace with(Map<Path, String> changed) {
        Map<Path, String> texts = new HashMap<>(open);
        texts.putAll(changed);
        return new Workspace(texts, roots, settings, cancelled);
    }

    /** One path always gives the same object. Throws a diagnostic for what cannot be read. */
    public SourceFile read(Path path) {
        return read.computeIfAbsent(
                path.toAbsolutePath().normalize(),
                key -> open.containsKey(key) ? new SourceFile(key, open.get(key)) : TextFiles.read(key));
    }

    /** Those that have been read so far. */
    public List<SourceFile> filesRead() {
        return List.copyOf(read.values());
    }

    Pipeline pipeline() {
        return new Pipeline(settings, this::read, cancelled);
    }

    /** Checks the program that a file belongs to. Throws a diagnostic when that file cannot be read. */
    public Snapshot check(Path path) {
        SourceFile file = read(path);
        Unit unit = unitOf(file.path());
        return new Snapshot(this, unit, file, pipeline().check(unit));
    }

    /** Throws the diagnostic of a syntax error, which leaves the layout unknown. */
    public List<Edit> format(Path path) {
        SourceFile file = read(path);
        // What is wrong in another file of the program is no reason to leave this one as it is.
        Unit unit = ApplicationFiles.isProgram(file.path().toString())
                ? new ApplicationFiles(List.of(file.path()))
                : unitOf(file.path());
        Checked parsed = pipeline().parse(unit);
        for (Diagnostic each : parsed.diagnostics()) {
            boolean isAboutImport =
                    each.place().file() != file || each.problem().isAboutImport();
            if (each.isError() && (parsed.view().isEmpty() || unit instanceof ApplicationFiles || !isAboutImport)) {
                throw each.toException();
            }
        }
        return Pipeline.onDeepStack(() -> Formatter.format(file, parsed.view().orElseThrow()));
    }

    /** The proposals at an offset, the best first. */
    public List<ContentAssistEntry> complete(Path path, int offset) {
        SourceFile file = read(path);
        return Pipeline.onDeepStack(() -> Completion.at(this, unitOf(file.path()), Caret.at(file, offset)));
    }

    /** A header belongs to the nearest application that includes it. A PsyC file outside the roots stands alone. */
    private Unit unitOf(Path file) {
        String name = file.getFileName().toString();
        Path folder = file.getParent();
        if (Unit.alone(file).isPresent()) {
            return Unit.alone(file).orElseThrow();
        }
        Unit alone = new ApplicationFiles(List.of(file));
        if (!ApplicationFiles.isProgram(name)) {
            Predicate<Unit> includes =
                    unit -> unit instanceof ApplicationFiles && filesOf(unit).contains(file);
            return Optional.of(new ApplicationFiles(programsIn(folder)))
                    .map(Unit.class::cast)
                    .filter(unit -> !unit.files().isEmpty() && includes.test(unit))
                    .or(() -> unitsAround(file).stream().filter(includes).findFirst())
                    .orElse(alone);
        }
        List<Path> programs = rootsAround(file).anyMatch(file::startsWith) ? programsIn(folder) : List.of();
        return programs.contains(file) ? new ApplicationFiles(programs) : alone;
    }

    private List<Path> programsIn(Path folder) {
        Stream<Path> saved = Files.isDirectory(folder)
                ? Units.filesIn(folder, ApplicationFiles::isProgram).stream()
                : Stream.empty();
        Stream<Path> unsaved = open.keySet().stream()
                .filter(path -> folder.equals(path.getParent()) && ApplicationFiles.isProgram(path.toString()));
        return Stream.concat(saved, unsaved)
                .distinct()
                .sorted(Comparator.comparing(path -> path.getFileName().toString()))
                .toList();
    }

    /** The files that a program reads, its own among them. */
    private Set<Path> filesOf(Unit unit) {
        Set<Path> files = ConcurrentHashMap.newKeySet();
        new Pipeline(
                        settings,
                        path -> {
                            SourceFile file = read(path);
                            files.add(file.path());
                            return file;
                        },
                        cancelled)
                .read(unit);
        return files;
    }

    private Stream<Path> rootsAround(Path file) {
        Optional<Path> project = Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .filter(folder -> Files.isRegularFile(folder.resolve(SettingsFile.NAME)))
                .findFirst();
        return Stream.concat(project.stream(), roots.stream());
    }

    private List<Unit> unitsAround(Path file) {
        return rootsAround(file)
                .distinct()
                .flatMap(root -> Units.below(root).stream())
                .distinct()
                .toList();
    }

    private static boolean mayRead(Unit unit, Path file) {
        return unit instanceof SystemUnit || Language.of(unit.files().get(0)) == Language.of(file);
    }

    /** The programs that read a file, and first a given one. */
    List<Unit> usersOf(Path file, Unit first) {
        return Stream.concat(
                        Stream.of(first),
                        unitsAround(file).stream()
                                .filter(unit -> mayRead(unit, file)
                                        && !unit.equals(first)
                                        && filesOf(unit).contains(file)))
                .toList();
    }
}
