package org.tactus.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.TextFiles;

/** Finds the programs that paths name. */
public final class Units {
    private Units() {}

    /** Whether a search leaves a file or folder out: generated code, and hidden things such as an editor's backups. */
    public static boolean isIgnored(String name) {
        return name.startsWith(".") || name.equals(Unit.OUTPUT_FOLDER);
    }

    /**
     * The PsyC files among the paths are one application, and so are those of each folder, at any depth. Each Argos
     * file and each system stands alone. Throws a diagnostic for a path that names nothing.
     */
    public static List<Unit> find(List<Path> paths) {
        Map<Path, Path> psyc = new LinkedHashMap<>();
        Map<Path, Unit> others = new LinkedHashMap<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                if (!search(path, others, false)) {
                    throw Problem.UNREADABLE
                            .at(Place.of(path), "there is no .psy, .argos or .tsys file in this folder")
                            .toException();
                }
            } else if (Unit.alone(path).isPresent()) {
                others.putIfAbsent(identity(path), Unit.alone(path).orElseThrow());
            } else {
                psyc.putIfAbsent(identity(requirePsyc(path)), path);
            }
        }
        List<Unit> all = new ArrayList<>(others.values());
        if (!psyc.isEmpty()) {
            all.add(0, new ApplicationFiles(List.copyOf(psyc.values())));
        }
        return all;
    }

    /** The programs at any depth in a folder, as far as it can be read. */
    public static List<Unit> below(Path folder) {
        Map<Path, Unit> found = new LinkedHashMap<>();
        search(folder, found, true);
        return List.copyOf(found.values());
    }

    /** Each program file and each header that some paths name. Throws a diagnostic for a path that names none. */
    public static List<Path> sources(List<Path> paths) {
        Map<Path, Path> found = new LinkedHashMap<>();
        for (Path path : paths) {
            List<Path> named = Files.isDirectory(path) ? sourcesIn(path) : List.of();
            (named.isEmpty() ? find(List.of(path)).get(0).files() : named)
                    .forEach(file -> found.putIfAbsent(identity(file), file));
        }
        return List.copyOf(found.values());
    }

    public static boolean isSource(String fileName) {
        return ApplicationFiles.isProgram(fileName) || ApplicationFiles.isHeader(fileName) || standsAlone(fileName);
    }

    private static boolean standsAlone(String fileName) {
        return ArgosUnit.isProgram(fileName) || SystemUnit.isSystem(fileName);
    }

    private static List<Path> sourcesIn(Path folder) {
        List<Path> files = new ArrayList<>(filesIn(folder, Units::isSource));
        list(folder).stream()
                .filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                .forEach(child -> files.addAll(sourcesIn(child)));
        return files;
    }

    private static Path identity(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static Path requirePsyc(Path file) {
        String name = file.getFileName().toString();
        if (!ApplicationFiles.isProgram(name) && !ApplicationFiles.isHeader(name)) {
            String why =
                    Files.exists(file) ? "a program ends in .psy, .psyh, .argos or .tsys" : "no such file or folder";
            throw Problem.UNREADABLE.at(Place.of(file), why).toException();
        }
        return file;
    }

    private static boolean search(Path folder, Map<Path, Unit> found, boolean lenient) {
        if (lenient && !(Files.isDirectory(folder) && Files.isReadable(folder))) {
            return false;
        }
        List<Path> psyc = filesIn(folder, ApplicationFiles::isProgram);
        List<Path> alone = filesIn(folder, Units::standsAlone);
        if (!psyc.isEmpty()) {
            found.putIfAbsent(identity(folder), new ApplicationFiles(psyc));
        }
        alone.forEach(file -> found.putIfAbsent(identity(file), Unit.alone(file).orElseThrow()));
        boolean any = !psyc.isEmpty() || !alone.isEmpty();
        for (Path child : list(folder)) {
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                any |= search(child, found, lenient);
            }
        }
        return any;
    }

    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    /** By name. */
    public static List<Path> filesIn(Path folder, Predicate<String> wanted) {
        return list(folder).stream()
                .filter(path -> wanted.test(path.getFileName().toString()) && !Files.isDirectory(path))
                .toList();
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !isIgnored(child.getFileName().toString()))
                    .sorted(Comparator.comparing(child -> child.getFileName().toString()))
                    .toList();
        } catch (IOException e) {
            throw Problem.UNREADABLE.at(Place.of(folder), TextFiles.reason(e)).toException();
        }
    }
}
