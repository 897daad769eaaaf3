package org.tactus.core.io;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/**
 * A folder of generated files. A manifest records the checksum of each file written, so only files that still hold
 * what Tactus wrote are ever replaced or removed.
 */
public final class OutputFolder {
    public static final String MANIFEST = ".tactus-generated";
    private static final String HEADER = "# What Tactus wrote here. It replaces or removes nothing else.";
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64})  ([^/\\\\:]+)");

    private static final String SOURCE = "# Generated from ";

    private final Path folder;

    public OutputFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * Replaces the generated files with the given files, whose keys are their names. Throws a diagnostic instead of
     * overwriting a user's file.
     */
    public void update(Map<String, String> files) {
        update(encoded(files), name -> false);
    }

    public static Map<String, byte[]> encoded(Map<String, String> files) {
        return files.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue()
                .getBytes(StandardCharsets.UTF_8)));
    }

    /** Works like {@link #update(Map)}, but keeps the earlier files that pass the test, on disk and in the manifest. */
    public void update(Map<String, byte[]> files, Predicate<String> stays) {
        try {
            Map<String, Set<String>> recorded = readManifest();
            Map<String, Set<String>> wanted = new TreeMap<>();
            files.forEach((name, bytes) -> wanted.put(name, Set.of(checksum(bytes))));
            List<String> outdated = new ArrayList<>();
            for (String name : wanted.keySet()) {
                if (!holds(name, wanted)) {
                    refuseUsersFile(name, recorded);
                    outdated.add(name);
                }
            }
            recorded.forEach((name, sums) -> {
                if (stays.test(name)) {
                    wanted.putIfAbsent(name, sums);
                }
            });
            if (outdated.isEmpty() && recorded.equals(wanted)) {
                return;
            }
            Files.createDirectories(folder);
            // The manifest lists both the old and the new files while they change, in case the build is killed.
            writeManifest(List.of(recorded, wanted));
            for (String name : outdated) {
                PendingFile.write(folder.resolve(name), files.get(name));
            }
            removeStale(recorded, wanted.keySet());
            writeManifest(List.of(wanted));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public boolean hasManifest() {
        return Files.isRegularFile(folder.resolve(MANIFEST));
    }

    /**
     * Removes the files that Tactus wrote, and the folder if it is then empty. Returns the edited files, which stay.
     */
    public List<Path> clean() {
        try {
            if (!hasManifest()) {
                return List.of();
            }
            Map<String, Set<String>> recorded = readManifest();
            removeStale(recorded, Set.of());
            Files.delete(folder.resolve(MANIFEST));
            removeIfEmpty();
            return recorded.keySet().stream()
                    .map(folder::resolve)
                    .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                    .toList();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Removes the folder if it is empty, unless it is a link or the working directory of the user's shell. */
    public void removeIfEmpty() {
        try {
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    || Files.isSameFile(folder, Path.of("").toAbsolutePath())) {
                return;
            }
            try (Stream<Path> rest = Files.list(folder)) {
                if (rest.findAny().isPresent()) {
                    return;
                }
            }
            Files.delete(folder.toRealPath());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /**
     * Records the source files of the output, for a folder whose location does not reveal them. The paths are relative,
     * so that they stay valid when a project moves with its output. An update that changes a file drops this record.
     */
    public void recordSources(List<Path> files) {
        try {
            if (!hasManifest()) {
                return;
            }
            Path home = folder.toRealPath();
            List<String> wanted = new ArrayList<>(manifestLines());
            wanted.removeIf(line -> line.startsWith(SOURCE));
            for (Path file : files) {
                Path real = file.toAbsolutePath().getParent().toRealPath().resolve(file.getFileName());
                if (real.getRoot().equals(home.getRoot())) {
                    String path = home.relativize(real).toString().replace(File.separatorChar, '/');
                    wanted.add(SOURCE
                            + path.replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D"));
                }
            }
            if (!wanted.equals(manifestLines())) {
                PendingFile.write(folder.resolve(MANIFEST), String.join("\n", wanted) + "\n");
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns the source files of the output, or an empty list when the manifest does not record them. */
    public List<Path> sources() {
        try {
            Path home = folder.toRealPath();
            return manifestLines().stream()
                    .filter(line -> line.startsWith(SOURCE))
                    .map(line -> line.substring(SOURCE.length()))
                    .map(path -> path.replace("%0A", "\n").replace("%0D", "\r").replace("%25", "%"))
                    .map(path -> home.resolve(path).normalize())
                    .toList();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }

    /** Returns the names of the files in the manifest, or an empty set when the manifest cannot be read. */
    public Set<String> generatedNames() {
        try {
            return readManifest().keySet();
        } catch (IOException e) {
            return Set.of();
        }
    }

    private DiagnosticException failure(IOException cause) {
        return Problem.OUTPUT_FAILED
                .at(Place.of(folder), TextFiles.reason(cause))
                .toException();
    }

    private void refuseUsersFile(String name, Map<String, Set<String>> recorded) throws IOException {
        Path file = folder.resolve(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !holds(name, recorded)) {
            String why =
                    recorded.containsKey(name) ? " was edited after Tactus wrote it" : " was not written by Tactus";
            throw Problem.OUTPUT_CONFLICT.at(Place.of(file), name + why).toException();
        }
    }

    private void removeStale(Map<String, Set<String>> recorded, Set<String> keep) throws IOException {
        for (String name : recorded.keySet()) {
            if (!keep.contains(name) && holds(name, recorded)) {
                Files.delete(folder.resolve(name));
            }
        }
    }

    private boolean holds(String name, Map<String, Set<String>> checksums) throws IOException {
        Path file = folder.resolve(name);
        if (!checksums.containsKey(name) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        return checksums.get(name).contains(checksum(Files.readAllBytes(file)));
    }

    private Map<String, Set<String>> readManifest() throws IOException {
        Map<String, Set<String>> recorded = new TreeMap<>();
        manifestLines().stream().map(ENTRY::matcher).filter(Matcher::matches).forEach(entry -> recorded.computeIfAbsent(
                        entry.group(2), name -> new TreeSet<>())
                .add(entry.group(1)));
        return recorded;
    }

    private List<String> manifestLines() throws IOException {
        return hasManifest()
                ? TextFiles.decode(Files.readAllBytes(folder.resolve(MANIFEST)))
                        .lines()
                        .toList()
                : List.of();
    }

    private void writeManifest(List<Map<String, Set<String>>> generations) throws IOException {
        StringBuilder text = new StringBuilder(HEADER).append('\n');
        for (Map<String, Set<String>> generation : generations) {
            generation.forEach((name, sums) -> sums.forEach(sum -> text.append(sum + "  " + name + "\n")));
        }
        PendingFile.write(folder.resolve(MANIFEST), text.toString());
    }

    /** Returns a checksum that ignores line endings, because version control may change them without a user's edit. */
    private static String checksum(byte[] content) {
        byte[] bytes = new String(content, StandardCharsets.ISO_8859_1)
                .replace("\r\n", "\n")
                .getBytes(StandardCharsets.ISO_8859_1);
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
