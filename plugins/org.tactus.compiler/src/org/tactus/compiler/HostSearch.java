package org.tactus.compiler;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.codegen.host.HostFiles;
import org.tactus.codegen.host.HostSource;
import org.tactus.codegen.host.Libraries;
import org.tactus.codegen.host.Preambles;
import org.tactus.codegen.host.StandIns;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.settings.HostSettings;
import org.tactus.core.settings.NamedPath;

/** Finds the user's C files, beside a program and where the settings name them. */
final class HostSearch {
    private final Settings settings;
    private final Function<Path, SourceFile> reader;

    HostSearch(Settings settings, Function<Path, SourceFile> reader) {
        this.settings = settings;
        this.reader = reader;
    }

    /** Returns the C of a program in some folders. It leaves out the paths that {@link #problems} reports. */
    HostFiles filesAround(List<Path> folders) {
        HostSettings host = settings.host();
        List<Path> standIns = filesAt(host.standIns().stream().map(NamedPath::path), HostSearch::isC);
        List<Path> code = filesAt(
                Stream.concat(folders.stream(), host.sources().stream().map(NamedPath::path)),
                ApplicationFiles::isHostSource);
        Set<FileIdentity> virtual = standIns.stream().map(FileIdentity::of).collect(Collectors.toSet());
        return new HostFiles(
                outlines(code.stream()
                        .filter(file -> virtual.isEmpty() || !virtual.contains(FileIdentity.of(file)))
                        .toList()),
                outlines(filesAt(folders.stream(), ApplicationFiles::isHostHeader)),
                folders,
                settings.includeFolders(),
                settings.defines(),
                new StandIns(outlines(standIns), host.standInFolders()),
                new Libraries(host.libraries()),
                Preambles.NONE,
                false);
    }

    /** Returns an error for each path in the settings that is missing, or is not what its setting takes. */
    List<Diagnostic> problems() {
        HostSettings host = settings.host();
        List<Diagnostic> found = new ArrayList<>();
        host.sources()
                .forEach(named -> check(named, ApplicationFiles::isHostSource, "a source is a C or C++ file", found));
        host.standIns().forEach(named -> check(named, HostSearch::isC, "a stand-in is a .c file", found));
        for (NamedPath library : new Libraries(host.libraries()).files()) {
            if (!Files.isRegularFile(library.path())) {
                watch(library.path());
                found.add(Problem.SETTINGS.at(library.place(), "there is no library at '" + library.path() + "'"));
            }
        }
        return found;
    }

    private void check(NamedPath named, Predicate<String> wanted, String rule, List<Diagnostic> found) {
        Path path = named.path();
        watch(path);
        if (!Files.exists(path)) {
            found.add(Problem.SETTINGS.at(named.place(), "there is no file or folder '" + path + "'"));
        } else if (!Files.isReadable(path)) {
            found.add(Problem.SETTINGS.at(named.place(), "'" + path + "' cannot be read"));
        } else if (!Files.isDirectory(path) && !isFile(path, wanted)) {
            found.add(Problem.SETTINGS.at(named.place(), rule + " or a folder, and '" + path + "' is neither"));
        }
    }

    /** Asks the reader for a path, so that the builder watches the file or the folder. */
    private void watch(Path path) {
        try {
            reader.apply(path);
        } catch (DiagnosticException e) {
            // Only the request matters.
        }
    }

    private static boolean isC(String fileName) {
        return fileName.endsWith(".c");
    }

    private static boolean isFile(Path path, Predicate<String> wanted) {
        return Files.isRegularFile(path) && wanted.test(path.getFileName().toString());
    }

    /** Returns the wanted files among some paths, and in those that are folders. Generated files are left out. */
    private static List<Path> filesAt(Stream<Path> paths, Predicate<String> wanted) {
        return FileIdentity.distinct(paths.flatMap(path -> {
                    if (!Files.isDirectory(path) || !Files.isReadable(path)) {
                        return Stream.of(path);
                    }
                    Set<String> generated = new OutputFolder(path).generatedNames();
                    return Units.filesIn(path, name -> !generated.contains(name)).stream();
                })
                .filter(file -> isFile(file, wanted))
                .toList());
    }

    private List<HostSource> outlines(List<Path> files) {
        return files.stream().map(this::outline).toList();
    }

    private HostSource outline(Path file) {
        try {
            return HostSource.of(file, reader.apply(file).text());
        } catch (DiagnosticException e) {
            // The file is still linked. The C compiler either reads the file or says why it cannot.
            return HostSource.of(file, "");
        }
    }
}
