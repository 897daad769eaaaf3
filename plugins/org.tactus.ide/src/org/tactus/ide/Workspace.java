package org.tactus.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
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
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.SystemUnit;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.DeepStack;
import org.tactus.core.settings.SettingsFile;
import org.tactus.xtext.ide.Caret;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Formatter;

/** The files as they stand in the user's editors at one moment, and the programs that they make up. */
public final class Workspace {
    private final Map<Path, String> open;
    private final List<Path> roots;
    private final Settings settings;
    private final BooleanSupplier cancelled;
    final DiskState disk = new DiskState();
    private final Map<Path, FileIdentity> identities = new ConcurrentHashMap<>();
    private final Map<FileIdentity, SourceFile> read = new ConcurrentHashMap<>();

    /**
     * Creates a workspace. Work that is cancelled throws a {@link CancellationException}.
     *
     * @param open the texts that may differ from their files, by absolute path. Of two texts for one file, the later
     *     text counts, unless the earlier text's path is asked for first.
     * @param roots the folders in which to look for the programs that use a file
     */
    public Workspace(Map<Path, String> open, List<Path> roots, Settings settings, BooleanSupplier cancelled) {
        this.open = new LinkedHashMap<>(open);
        this.roots = roots;
        this.settings = settings;
        this.cancelled = cancelled;
    }

    /** Returns a copy of this workspace in which some texts are replaced. */
    Workspace with(Map<Path, String> changed) {
        Map<Path, String> texts = new LinkedHashMap<>(open);
        changed.keySet().forEach(path -> openPathsTo(path).forEach(texts::remove));
        texts.putAll(changed);
        return new Workspace(texts, roots, settings, cancelled);
    }

    /**
     * Returns the text of a file. All paths to a file give the same object, which has the path of the file's editor, or
     * else the path that was asked for first. Throws a diagnostic for a file that cannot be read.
     */
    public SourceFile read(Path path) {
        if (!open.containsKey(FileIdentity.absolute(path))) {
            disk.note(path);
        }
        return read.computeIfAbsent(identityOf(path), unused -> {
            Path asked = FileIdentity.absolute(path);
            Path known = open.containsKey(asked)
                    ? asked
                    : openPathsTo(asked).reduce((earlier, later) -> later).orElse(asked);
            return open.containsKey(known) ? new SourceFile(known, open.get(known)) : TextFiles.read(known);
        });
    }

    private FileIdentity identityOf(Path path) {
        return identities.computeIfAbsent(path, FileIdentity::of);
    }

    private Stream<Path> openPathsTo(Path file) {
        return open.keySet().stream().filter(path -> identityOf(path).equals(identityOf(file)));
    }

    /** Returns the path of an editor that holds a different text for the same file. */
    Optional<Path> rivalOf(SourceFile file) {
        return openPathsTo(file.path())
                .filter(path -> !open.get(path).equals(file.text()))
                .findFirst();
    }

    /** Returns whether a file has been read so far, by any path. */
    boolean hasRead(Path path) {
        return read.containsKey(identityOf(path));
    }

    /** Returns the files that have been read so far. */
    public List<SourceFile> filesRead() {
        return List.copyOf(read.values());
    }

    Pipeline pipeline() {
        return new Pipeline(settings, this::read, cancelled);
    }

    /** Checks the program that a file belongs to. Throws a diagnostic when that file cannot be read. */
    public Snapshot check(Path path) {
        SourceFile file = read(path);
        Unit unit = unitOf(path);
        disk.note(unit.folder());
        boolean isUnusedC = isC(path) && unit.files().contains(FileIdentity.absolute(path));
        return new Snapshot(
                this,
                unit,
                file,
                isUnusedC
                        ? new CheckResult(Optional.empty(), List.of(), Optional.empty())
                        : pipeline().check(unit));
    }

    /** Returns whether a file is C. A client may open one, so that the programs see its unsaved text. */
    public static boolean isC(Path file) {
        return ApplicationFiles.isHostFile(file.getFileName().toString());
    }

    /**
     * Returns the edits that format a file. Throws the diagnostic of a syntax error, which leaves the layout unknown.
     */
    public List<Edit> format(Path path) {
        if (isC(path)) {
            return List.of();
        }
        SourceFile file = read(path);
        // An error in another file of the program must not keep this file from being formatted.
        Unit unit = ApplicationFiles.isProgram(path.toString())
                ? new ApplicationFiles(List.of(FileIdentity.absolute(path)))
                : unitOf(path);
        CheckResult parsed = pipeline().parse(unit);
        for (Diagnostic each : parsed.diagnostics()) {
            boolean isAboutImport =
                    each.place().file() != file || each.problem().isAboutImport();
            if (each.isError() && (parsed.view().isEmpty() || unit instanceof ApplicationFiles || !isAboutImport)) {
                throw each.toException();
            }
        }
        return DeepStack.call(() -> Formatter.format(file, parsed.view().orElseThrow()));
    }

    /** Returns the proposals at an offset, the best first. */
    public List<ContentAssistEntry> complete(Path path, int offset) {
        SourceFile file = read(path);
        return isC(path) ? List.of() : DeepStack.call(() -> Completion.at(this, unitOf(path), Caret.at(file, offset)));
    }

    /** Returns the signature of the call around an offset. */
    public Optional<SignatureHelp> signature(Path path, int offset) {
        SourceFile file = read(path);
        return Language.of(path) != Language.PSYC || isC(path)
                ? Optional.empty()
                : DeepStack.call(() -> SignatureHelp.at(this, unitOf(path), file, offset));
    }

    /**
     * Returns the unit of a file. A header belongs to the nearest application that includes the header. A PsyC file
     * outside the roots stands alone.
     */
    private Unit unitOf(Path path) {
        Path file = FileIdentity.absolute(path);
        String name = file.getFileName().toString();
        Path folder = file.getParent();
        if (Unit.alone(file).isPresent()) {
            return Unit.alone(file).orElseThrow();
        }
        Unit alone = new ApplicationFiles(List.of(file));
        if (!ApplicationFiles.isProgram(name)) {
            Predicate<Unit> includes =
                    unit -> unit instanceof ApplicationFiles && filesOf(unit).contains(identityOf(file));
            return Optional.of(new ApplicationFiles(programsIn(folder)))
                    .map(Unit.class::cast)
                    .filter(unit -> !unit.files().isEmpty() && includes.test(unit))
                    .or(() -> unitsAround(file).stream().filter(includes).findFirst())
                    .orElse(alone);
        }
        boolean isInside = rootsAround(file)
                .anyMatch(root ->
                        file.startsWith(root) || FileIdentity.real(folder).startsWith(FileIdentity.real(root)));
        List<Path> programs = isInside ? programsIn(folder) : List.of();
        return programs.stream().map(this::identityOf).anyMatch(identityOf(file)::equals)
                ? new ApplicationFiles(programs)
                : alone;
    }

    private List<Path> programsIn(Path folder) {
        Stream<Path> saved = Files.isDirectory(folder)
                ? Units.filesIn(folder, ApplicationFiles::isProgram).stream()
                : Stream.empty();
        Stream<Path> unsaved = open.keySet().stream()
                .filter(path -> ApplicationFiles.isProgram(path.toString())
                        && identityOf(folder).equals(identityOf(path.getParent())))
                .map(path -> folder.resolve(path.getFileName()));
        return FileIdentity.distinct(Stream.concat(saved, unsaved)
                .sorted(Comparator.comparing(path -> path.getFileName().toString()))
                .toList());
    }

    /** Returns the files that a program reads, including its own files. */
    private Set<FileIdentity> filesOf(Unit unit) {
        Set<FileIdentity> files = ConcurrentHashMap.newKeySet();
        new Pipeline(
                        settings,
                        path -> {
                            SourceFile file = read(path);
                            files.add(identityOf(path));
                            return file;
                        },
                        cancelled)
                .read(unit);
        return files;
    }

    /**
     * Returns the roots and the projects around a file. A file that is reached through a link belongs to the project at
     * each end of the link.
     */
    private Stream<Path> rootsAround(Path file) {
        Stream<Path> projects = Stream.of(file, FileIdentity.real(file))
                .flatMap(path -> Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent)
                        .filter(folder -> Files.isRegularFile(folder.resolve(SettingsFile.NAME)))
                        .limit(1));
        return Stream.concat(projects, roots.stream());
    }

    private List<Unit> unitsAround(Path file) {
        return FileIdentity.distinct(rootsAround(file).toList()).stream()
                .flatMap(root -> Units.below(root).stream())
                .distinct()
                .toList();
    }

    private static boolean mayRead(Unit unit, Path file) {
        return unit instanceof SystemUnit || Language.of(unit.files().get(0)) == Language.of(file);
    }

    /** Returns the unit {@code first}, followed by the other programs that read a file. */
    List<Unit> usersOf(Path file, Unit first) {
        return Stream.concat(
                        Stream.of(first),
                        unitsAround(file).stream()
                                .filter(unit -> mayRead(unit, file)
                                        && !unit.equals(first)
                                        && filesOf(unit).contains(identityOf(file))))
                .toList();
    }
}
