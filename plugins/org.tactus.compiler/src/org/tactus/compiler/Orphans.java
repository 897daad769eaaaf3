package org.tactus.compiler;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tactus.codegen.c.CBackEnd;
import org.tactus.codegen.text.Plain;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.io.TextFiles;

/**
 * Finds orphans: generated files whose source is gone. In a program's usual output folder, the folder's path identifies
 * the source. In any other folder the manifest names the source, and the folder is ignored if the manifest does not.
 */
public final class Orphans {
    private static final String PSYC_C = "_psy.c";
    private static final String ARGOS_C = "_argos.c";

    private Orphans() {}

    /**
     * Records the source of an output folder after a build. A system whose timing fails has errors but still generates,
     * so after a failed build the folder is searched for the unit's files.
     */
    public static void noteSource(Unit unit, Path folder, boolean succeeded) {
        OutputFolder output = new OutputFolder(folder);
        if (succeeded || output.sources().isEmpty() && isNamedAfter(output.generatedNames(), unit)) {
            output.recordSources(isUsualPlace(unit, folder) ? List.of() : unit.files());
        }
    }

    private static boolean isUsualPlace(Unit unit, Path folder) {
        try {
            return FileIdentity.real(OutputFolders.usualPlaceOf(unit)).equals(FileIdentity.real(folder));
        } catch (DiagnosticException e) {
            return false;
        }
    }

    /** Returns a warning for each orphan that a build of some paths sees. The chosen output folder may be null. */
    public static List<Diagnostic> around(List<Path> paths, Path chosen) {
        Map<Path, Path> folders = new LinkedHashMap<>();
        Stream.concat(paths.stream().flatMap(path -> placesOf(path).stream()), Stream.ofNullable(chosen))
                .flatMap(place -> OutputFolders.below(place).stream())
                .forEach(folder -> folders.putIfAbsent(FileIdentity.real(folder), folder));
        return folders.values().stream().flatMap(Orphans::warnings).toList();
    }

    private static List<Path> placesOf(Path path) {
        Path folder = Files.isDirectory(path) ? path : Units.folderOf(path);
        List<Path> places = new ArrayList<>(List.of(path, folder.resolve(Unit.OUTPUT_FOLDER)));
        try {
            Project.around(folder, TextFiles::read).mirrorOf(folder).ifPresent(places::add);
            return places;
        } catch (DiagnosticException e) {
            // The build reports wrong settings.
            return places;
        }
    }

    private static Stream<Diagnostic> warnings(Path folder) {
        OutputFolder output = new OutputFolder(folder);
        Set<String> names = output.generatedNames();
        if (names.stream().noneMatch(name -> !name.equals(AddedFiles.RECORD) && Files.exists(folder.resolve(name)))) {
            return Stream.empty();
        }
        List<Path> sources = output.sources();
        if (!sources.isEmpty()) {
            return sources.stream().anyMatch(Files::exists)
                    ? Stream.empty()
                    : Stream.of(gone(folder, "this output", folder));
        }
        Optional<List<Unit>> owners;
        Map<String, String> telling;
        try {
            telling = tellingNames(folder, names);
            owners = ownersOf(folder, new TreeSet<>(telling.values()));
        } catch (DiagnosticException e) {
            // The source may lie in a folder that cannot be read.
            return Stream.empty();
        }
        if (owners.isEmpty() || owners.get().isEmpty()) {
            return owners.stream().map(none -> gone(folder, "this output", folder));
        }
        // A build replaces only the files of its own targets, so other targets' files keep a renamed PsyC file's name.
        return telling.keySet().stream()
                .filter(name -> !Targets.builtInOwnerOf(name).equals(Optional.of(CBackEnd.NAME))
                        && Files.exists(folder.resolve(name)))
                .filter(name -> owners.get().stream()
                        .allMatch(unit ->
                                unit instanceof ApplicationFiles && !isNamedAfter(Set.of(telling.get(name)), unit)))
                .map(name -> gone(folder.resolve(name), "this file", folder));
    }

    /**
     * Returns for each file a name that tells the file's program. Only the built-in targets name their files after the
     * program, so the name for an added generator's file comes from the folder's record.
     */
    private static Map<String, String> tellingNames(Path folder, Set<String> names) {
        AddedFiles added = AddedFiles.in(folder);
        Map<String, String> telling = new TreeMap<>();
        for (String name : names) {
            if (Targets.builtInOwnerOf(name).isPresent()) {
                telling.put(name, name);
            }
            added.originOf(name).ifPresent(origin -> telling.put(name, origin.program() + "."));
        }
        return telling;
    }

    private static Diagnostic gone(Path place, String what, Path folder) {
        return Problem.OUTPUT_ORPHANED.at(
                Place.of(place),
                "the program that " + what + " was generated from is gone; 'tactus clean " + folder + "' removes it");
    }

    /** Returns the programs that may have generated a folder, or nothing if the folder is not a usual output folder. */
    private static Optional<List<Unit>> ownersOf(Path folder, Set<String> names) {
        Path absolute = folder.toAbsolutePath().normalize();
        Path parent = Units.folderOf(absolute);
        List<Unit> owners = new ArrayList<>();
        List<Path> homes = new ArrayList<>();
        OutputFolders.originalOf(absolute).ifPresent(original -> {
            owners.addAll(applicationsIn(original));
            OutputFolders.namesakeOf(original).ifPresent(owners::add);
            homes.add(Files.isDirectory(original) ? original : Units.folderOf(original));
        });
        if (absolute.endsWith(Unit.OUTPUT_FOLDER)) {
            owners.addAll(applicationsIn(parent));
            homes.add(parent);
        } else if (parent.endsWith(Unit.OUTPUT_FOLDER)) {
            OutputFolders.namesakeOf(parent.resolveSibling(absolute.getFileName()))
                    .ifPresent(owners::add);
            homes.add(parent.getParent());
        }
        // An older manifest names no source, even when -o chose one of the usual output folders.
        homes.stream()
                .flatMap(Orphans::programsIn)
                // The C of a deleted system still names the application that the system deployed.
                .filter(unit -> !absolute.toString().endsWith("_system") && mayComeFrom(absolute, names, unit))
                .forEach(owners::add);
        return homes.isEmpty() ? Optional.empty() : Optional.of(owners);
    }

    private static Stream<Unit> programsIn(Path folder) {
        List<Path> files = Files.isDirectory(folder) ? Units.filesIn(folder, Units::isSource) : List.of();
        return Stream.concat(
                applicationsIn(folder).stream(), files.stream().flatMap(file -> Unit.alone(file).stream()));
    }

    /**
     * Returns each PsyC file of a folder as an application, and all of the files together, as a user may build either.
     */
    private static List<Unit> applicationsIn(Path folder) {
        List<Path> files = Files.isDirectory(folder) ? Units.filesIn(folder, ApplicationFiles::isProgram) : List.of();
        return Stream.concat(files.stream().map(List::of), Stream.of(files).filter(all -> all.size() > 1))
                .<Unit>map(ApplicationFiles::new)
                .toList();
    }

    /** Returns whether one of the generated files is named after a unit. */
    private static boolean isNamedAfter(Set<String> names, Unit unit) {
        return Stream.of(Plain.identifier(unit.name()), Plain.name(unit.name())).anyMatch(stem -> names.stream()
                .anyMatch(name -> name.startsWith(stem + ".") || name.equals(stem + suffixOf(unit))));
    }

    private static String suffixOf(Unit unit) {
        return unit instanceof ArgosUnit ? ARGOS_C : PSYC_C;
    }

    /**
     * Returns whether generated files may come from a unit. Two programs may have the same name, so the generated C
     * decides: by its language, and for PsyC by the path of the source.
     */
    private static boolean mayComeFrom(Path folder, Set<String> names, Unit unit) {
        Optional<String> c = names.stream()
                .filter(name -> name.endsWith(PSYC_C) || name.endsWith(ARGOS_C))
                .findFirst();
        if (!isNamedAfter(names, unit) || c.isEmpty() || unit instanceof SystemUnit) {
            return isNamedAfter(names, unit);
        }
        if (unit instanceof ArgosUnit || !c.get().endsWith(PSYC_C)) {
            return c.get().endsWith(suffixOf(unit));
        }
        String text = TextFiles.read(folder.resolve(c.get())).text();
        return unit.files().stream()
                .map(file -> FileIdentity.real(folder)
                        .relativize(FileIdentity.real(file))
                        .toString())
                .anyMatch(path -> text.contains('"' + path.replace(File.separatorChar, '/') + '"'));
    }
}
