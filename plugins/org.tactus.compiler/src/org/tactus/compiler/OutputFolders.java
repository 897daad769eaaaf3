package org.tactus.compiler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.io.TextFiles;

/** Finds the folders that Tactus has generated into. Their manifests identify them, even when the programs are gone. */
public final class OutputFolders {
    private OutputFolders() {}

    /**
     * Returns the output folders of a file. For a folder, returns all output folders in it and those of the programs in
     * it. Throws a diagnostic for wrong settings, and for a path that neither exists nor has output.
     */
    public static List<Path> of(Path path) {
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(path) || !Files.exists(path) && !Units.isSource(path.toString())) {
            found.addAll(below(path));
            Project.around(path, TextFiles::read).mirrorOf(path).ifPresent(mirror -> found.addAll(below(mirror)));
            // An Argos file with the folder's name generates at the same path, and that output is not the folder's.
            namesakeOf(path).map(OutputFolders::usualPlaceOf).ifPresent(found::remove);
            Units.below(path).forEach(unit -> found.add(usualPlaceOf(unit)));
        } else {
            Units.find(List.of(path)).forEach(unit -> found.add(usualPlaceOf(unit)));
            // The settings may have named no output folder when the program was built.
            Units.find(List.of(path)).forEach(unit -> found.add(unit.defaultOutput()));
        }
        found.removeIf(folder -> !new OutputFolder(folder).hasManifest());
        if (found.isEmpty() && !Files.exists(path)) {
            throw Problem.UNREADABLE
                    .at(Place.of(path), "no such file or folder")
                    .toException();
        }
        return found;
    }

    static Path usualPlaceOf(Unit unit) {
        return Project.around(unit.folder(), TextFiles::read).outputOf(unit);
    }

    /** Returns the Argos file or the system that lies beside a path and whose output folder has the path's name. */
    static Optional<Unit> namesakeOf(Path path) {
        Path folder = Units.folderOf(path);
        if (path.getFileName() == null || !Files.isDirectory(folder)) {
            return Optional.empty();
        }
        return Units.filesIn(folder, Units::isSource).stream()
                .flatMap(file -> Unit.alone(file).stream())
                .filter(unit -> unit.name().equals(path.getFileName().toString()))
                .findFirst();
    }

    /**
     * Returns the output folders at any depth in a folder, the deepest first. The search follows no link, and skips
     * hidden and unreadable folders.
     */
    static List<Path> below(Path folder) {
        List<Path> found = new ArrayList<>();
        childrenOf(folder).forEach(child -> found.addAll(below(child)));
        if (new OutputFolder(folder).hasManifest()) {
            found.add(folder);
        }
        return found;
    }

    private static List<Path> childrenOf(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !child.getFileName().toString().startsWith("."))
                    .filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /**
     * Cleans a folder, and removes empty parent folders that only held output. Returns the edited files, which stay.
     */
    public static List<Path> clean(Path folder) {
        List<Path> edited = new OutputFolder(folder).clean();
        for (Path above = folder.toAbsolutePath().normalize().getParent();
                above != null
                        && (above.endsWith(Unit.OUTPUT_FOLDER)
                                || originalOf(above).isPresent());
                above = above.getParent()) {
            new OutputFolder(above).removeIfEmpty();
        }
        return edited;
    }

    /**
     * Returns the path in the project that a folder mirrors, if the folder is in the output folder that valid settings
     * name.
     */
    static Optional<Path> originalOf(Path folder) {
        try {
            return Project.around(folder, TextFiles::read).originalOf(folder);
        } catch (DiagnosticException e) {
            return Optional.empty();
        }
    }
}
