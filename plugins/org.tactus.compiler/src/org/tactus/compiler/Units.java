package org.tactus.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.TextFiles;

/** Finds the programs that paths name. */
public final class Units {
    private static final Pattern IMPORT = Pattern.compile("\\bimport\\b[^\";]*\"([^\"\\n]*)\"");

    private Units() {}

    /**
     * Returns whether a search skips a file or folder. Generated code is skipped, and so are hidden files such as an
     * editor's backups.
     */
    public static boolean isIgnored(String name) {
        return name.startsWith(".") || name.equals(Unit.OUTPUT_FOLDER);
    }

    /**
     * Returns the units at some paths. The PsyC files among the paths are one application, and so are the PsyC files of
     * each folder, at any depth. Each Argos file and each system stands alone. Throws a diagnostic for a path that
     * names no program.
     */
    public static List<Unit> find(List<Path> paths) {
        List<Path> psyc = new ArrayList<>();
        Map<Object, Unit> others = new LinkedHashMap<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                if (!search(path, others, false)) {
                    throw Problem.UNREADABLE
                            .at(Place.of(path), "there is no .psy, .argos or .tsys file in this folder")
                            .toException();
                }
            } else if (Unit.alone(path).isPresent()) {
                addAlone(path, others);
            } else {
                psyc.add(requirePsyc(path));
            }
        }
        List<Unit> all = new ArrayList<>(others.values());
        if (!psyc.isEmpty()) {
            all.add(0, new ApplicationFiles(FileIdentity.distinct(psyc)));
        }
        return all;
    }

    /** Returns the programs at any depth in a folder. Folders that cannot be read are skipped. */
    public static List<Unit> below(Path folder) {
        Map<Object, Unit> found = new LinkedHashMap<>();
        search(folder, found, true);
        return List.copyOf(found.values());
    }

    /**
     * Returns each program file and header that some paths name. Throws a diagnostic for a path that names no such
     * file.
     */
    public static List<Path> sources(List<Path> paths) {
        List<Path> found = new ArrayList<>();
        for (Path path : paths) {
            List<Path> named = Files.isDirectory(path) ? sourcesIn(path) : List.of();
            found.addAll(named.isEmpty() ? find(List.of(path)).get(0).files() : named);
        }
        return FileIdentity.distinct(found);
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

    /**
     * Adds an Argos file or a system. A file with several paths is one program, unless its imports lead to different
     * files from the different paths.
     */
    private static void addAlone(Path file, Map<Object, Unit> found) {
        FileIdentity identity = FileIdentity.of(file);
        Path known = found.containsKey(identity) ? found.get(identity).files().get(0) : file;
        if (known.equals(file) || importsOf(known).equals(importsOf(file))) {
            found.put(identity, Unit.alone(FileIdentity.preferred(known, file)).orElseThrow());
        } else {
            found.putIfAbsent(
                    List.of(identity, importsOf(file)), Unit.alone(file).orElseThrow());
        }
    }

    /**
     * Returns the files that a file imports. An import in a comment counts too, so at worst a program is checked twice.
     */
    private static List<FileIdentity> importsOf(Path file) {
        try {
            return IMPORT.matcher(TextFiles.read(file).text())
                    .results()
                    .map(match -> FileIdentity.of(
                            FileIdentity.imported(file, match.group(1).replace('\\', '/'))))
                    .toList();
        } catch (DiagnosticException | InvalidPathException e) {
            // The check of the program reports this failure.
            return List.of();
        }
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

    private static boolean search(Path folder, Map<Object, Unit> found, boolean lenient) {
        if (lenient && !(Files.isDirectory(folder) && Files.isReadable(folder))) {
            return false;
        }
        List<Path> psyc = FileIdentity.distinct(filesIn(folder, ApplicationFiles::isProgram));
        List<Path> alone = filesIn(folder, Units::standsAlone);
        if (!psyc.isEmpty()) {
            found.putIfAbsent(FileIdentity.of(folder), new ApplicationFiles(psyc));
        }
        alone.forEach(file -> addAlone(file, found));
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

    /** Returns the files of a folder that have a wanted name, sorted by name. */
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
