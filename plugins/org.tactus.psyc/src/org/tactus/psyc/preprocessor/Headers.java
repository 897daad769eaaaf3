package org.tactus.psyc.preprocessor;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.SyntaxProblems;

/** Finds and reads the files that an application includes, each once. */
public final class Headers {
    /** What the industrial compiler's header declares. */
    public static final SourceFile ASTERIOS = new SourceFile(
            Path.of("asterios.h"),
            "#pragma once\nsource realtime tick 1 us;\nclock ast_realtime_ms = 1000 * realtime;\n");

    private final Function<Path, SourceFile> reader;
    private final List<Path> includeFolders;
    private final List<Path> ownFolders;
    private final Map<Path, Optional<SourceFile>> files = new HashMap<>();
    private final Map<SourceFile, List<Lexeme>> tokens = new HashMap<>();

    /** The reader throws a diagnostic for a file that it cannot read. */
    public Headers(List<SourceFile> application, List<Path> includeFolders, Function<Path, SourceFile> reader) {
        this.reader = reader;
        this.includeFolders = includeFolders;
        this.ownFolders = application.stream().map(Headers::folderOf).distinct().toList();
        application.forEach(file -> files.put(identity(file.path()), Optional.of(file)));
    }

    static Path folderOf(SourceFile file) {
        return file.path().resolveSibling("");
    }

    private static Path identity(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** As in C, and then beside the application's own files. */
    List<Path> searched(SourceFile from, boolean quoted) {
        List<Path> beside = List.of(folderOf(from));
        return Stream.of(quoted ? beside : includeFolders, quoted ? includeFolders : beside, ownFolders)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    Optional<SourceFile> find(String name, List<Path> folders) {
        try {
            return folders.stream()
                    .map(folder -> folder.resolve(name.replace('\\', '/')).normalize())
                    .flatMap(path ->
                            files.computeIfAbsent(identity(path), unused -> TextFiles.ifPresent(path, reader)).stream())
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    List<Lexeme> tokensOf(SourceFile file) {
        return tokens.computeIfAbsent(file, unused -> SyntaxProblems.whole(file, Scanner.scan(file.text())));
    }
}
