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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactus.codegen.c.HostFiles;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.TextFiles;

/** The PsyC files that make up one application. */
public record ApplicationFiles(List<Path> files) {
    public static final String OUTPUT_FOLDER = "src-gen";

    public static boolean isProgram(String fileName) {
        return fileName.endsWith(".psy");
    }

    public static boolean isHostFile(String fileName) {
        return fileName.endsWith(".c") || fileName.endsWith(".h");
    }

    /** Whether a search leaves a file or folder out: generated code, and hidden things such as an editor's backups. */
    public static boolean isIgnored(String name) {
        return name.startsWith(".") || name.equals(OUTPUT_FOLDER);
    }

    /**
     * The applications that some paths name. The files among them are one application; so is each folder with
     * {@code .psy} files, at any depth. Throws a diagnostic for a path that names none.
     */
    public static List<ApplicationFiles> find(List<Path> paths) {
        Map<Path, Path> named = new LinkedHashMap<>();
        Map<Path, ApplicationFiles> folders = new LinkedHashMap<>();
        for (Path path : paths) {
            if (!Files.isDirectory(path)) {
                named.putIfAbsent(requirePsyc(path).toAbsolutePath().normalize(), path);
            } else if (!search(path, folders)) {
                throw Problem.UNREADABLE
                        .at(Place.of(path), "there is no .psy file in this folder")
                        .toException();
            }
        }
        List<ApplicationFiles> all = new ArrayList<>(folders.values());
        if (!named.isEmpty()) {
            all.add(0, new ApplicationFiles(List.copyOf(named.values())));
        }
        return all;
    }

    private static Path requirePsyc(Path file) {
        String name = file.getFileName().toString();
        if (!isProgram(name) && !name.endsWith(".psyh")) {
            String why = Files.exists(file) ? "a PsyC file ends in .psy or .psyh" : "no such file or folder";
            throw Problem.UNREADABLE.at(Place.of(file), why).toException();
        }
        return file;
    }

    private static boolean search(Path folder, Map<Path, ApplicationFiles> found) {
        ApplicationFiles here = inFolder(folder);
        boolean any = !here.files.isEmpty();
        if (any) {
            found.putIfAbsent(folder.toAbsolutePath().normalize(), here);
        }
        for (Path child : list(folder)) {
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                any |= search(child, found);
            }
        }
        return any;
    }

    /** The {@code .psy} files directly in a folder, by name. There may be none. */
    public static ApplicationFiles inFolder(Path folder) {
        return new ApplicationFiles(filesIn(folder, ApplicationFiles::isProgram));
    }

    private static List<Path> filesIn(Path folder, Predicate<String> wanted) {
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

    /** That of its file, or of its folder when it has several. */
    public String name() {
        Path folderName = folder().toAbsolutePath().normalize().getFileName();
        if (files.size() > 1 && folderName != null) {
            return folderName.toString();
        }
        return files.get(0).getFileName().toString().replaceFirst("(?<=.)\\.psyh?$", "");
    }

    public Path folder() {
        return folderOf(files.get(0));
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    /** The user's C code: what lies beside the PsyC files. */
    public HostFiles host(Settings settings) {
        List<Path> folders =
                files.stream().map(ApplicationFiles::folderOf).distinct().toList();
        Function<String, List<Path>> ending = suffix -> folders.stream()
                .flatMap(folder -> filesIn(folder, name -> name.endsWith(suffix)).stream())
                .toList();
        return new HostFiles(
                ending.apply(".c"), ending.apply(".h"), folders, settings.includeFolders(), settings.defines());
    }
}
