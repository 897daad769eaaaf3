package org.tactus.psyc.preprocessor;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.TextFiles;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.SyntaxProblems;

/** Finds and reads the files that an application includes. Each file is read only once. */
public final class Headers {
    /** The clock declaration in {@code asterios.h}, the header of the industrial PsyC compiler. */
    public static final String ASTERIOS_CLOCK = "clock ast_realtime_ms = 1000 * realtime;";

    /** A built-in stand-in for {@code asterios.h}, with the source and the clock that the header declares. */
    public static final SourceFile ASTERIOS =
            new SourceFile(Path.of("asterios.h"), "#pragma once\nsource realtime tick 1 us;\n" + ASTERIOS_CLOCK + "\n");

    private final Function<Path, SourceFile> reader;
    private final List<Path> includeFolders;
    private final List<Path> ownFolders;
    private List<Path> standIns = List.of();
    private final Map<FileIdentity, Optional<SourceFile>> files = new HashMap<>();
    private final Map<Path, Optional<SourceFile>> byPath = new HashMap<>();
    private final Map<SourceFile, Path> ownPaths = new HashMap<>();
    private final Map<SourceFile, List<Lexeme>> tokens = new HashMap<>();

    /**
     * A file, and the path by which one include reached the file. As in C, the file's includes are looked for beside
     * that path.
     */
    record Found(SourceFile file, Path path) {
        Path folder() {
            return path.resolveSibling("");
        }
    }

    /** Creates the header search for an application. The reader throws a diagnostic for an unreadable file. */
    public Headers(List<SourceFile> application, List<Path> includeFolders, Function<Path, SourceFile> reader) {
        this(application, application.stream().map(SourceFile::path).toList(), includeFolders, reader);
    }

    /**
     * Creates the header search for an application that names its files by the given paths. The reader may know the
     * same files by other paths.
     */
    public Headers(
            List<SourceFile> application,
            List<Path> paths,
            List<Path> includeFolders,
            Function<Path, SourceFile> reader) {
        this.reader = reader;
        this.includeFolders = includeFolders;
        this.ownFolders =
                paths.stream().map(path -> path.resolveSibling("")).distinct().toList();
        for (int i = 0; i < paths.size(); i++) {
            files.put(FileIdentity.of(paths.get(i)), Optional.of(application.get(i)));
            ownPaths.put(application.get(i), paths.get(i));
        }
    }

    /** Names the folders whose headers stand in for others in virtual time. */
    public Headers withStandIns(List<Path> folders) {
        standIns = folders;
        return this;
    }

    HeaderPath hostPath(Collection<Path> headerFolders, List<String> defines) {
        List<Path> own = Stream.concat(ownFolders.stream(), headerFolders.stream())
                .distinct()
                .toList();
        return new HeaderPath(
                new HeaderPath.Folders(standIns, own, includeFolders),
                defines,
                path -> byPath.computeIfAbsent(path, this::read));
    }

    /** Returns whether the simulator has a header that the user's own folders lack. */
    boolean hasSubstitute(String name) {
        return HeaderPath.builtIn(name).isPresent() || find(name, standIns).isPresent();
    }

    /** Pairs a file that was not reached through an include with the path by which the application names the file. */
    Found own(SourceFile file) {
        return new Found(file, ownPaths.getOrDefault(file, file.path()));
    }

    /**
     * Returns the folders to search for a header, in order. The including file's folder comes before the include
     * folders for a quoted name, and after them otherwise. The folders of the application's files come last.
     */
    List<Path> searched(Found from, boolean quoted) {
        List<Path> beside = List.of(from.folder());
        return Stream.of(quoted ? beside : includeFolders, quoted ? includeFolders : beside, ownFolders)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    Optional<Found> find(String name, List<Path> folders) {
        try {
            return folders.stream()
                    .map(folder -> FileIdentity.shortened(folder.resolve(name.replace('\\', '/'))))
                    .flatMap(path ->
                            byPath.computeIfAbsent(path, this::read).map(file -> new Found(file, path)).stream())
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private Optional<SourceFile> read(Path path) {
        return files.computeIfAbsent(FileIdentity.of(path), unused -> TextFiles.ifPresent(path, reader));
    }

    List<Lexeme> tokensOf(SourceFile file) {
        return tokens.computeIfAbsent(file, unused -> SyntaxProblems.whole(file, Scanner.scan(file.text())));
    }
}
