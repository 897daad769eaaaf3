package org.tactus.compiler;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tactus.core.io.TextFiles;

/**
 * The record of which added generator wrote which file of an output folder, and for which program. A file's name tells
 * neither, because several generators may claim one name. The record is itself a generated file, and exists only beside
 * the files of added generators.
 */
final class AddedFiles {
    static final String RECORD = ".tactus-generators";

    /** The target that wrote a file, and the plain name of the file's program. */
    record Origin(String target, String program) {}

    private final Map<String, Origin> origins = new TreeMap<>();

    /** Holds each claimed name by its folded form. */
    private final Map<String, String> claimed = new HashMap<>();

    private AddedFiles() {}

    /** Reads the record of a folder, and leaves out the files that are gone. */
    static AddedFiles in(Path folder) {
        AddedFiles added = new AddedFiles();
        if (Files.isRegularFile(folder.resolve(RECORD))) {
            TextFiles.read(folder.resolve(RECORD))
                    .text()
                    .lines()
                    .map(line -> line.split("\t"))
                    .filter(row -> row.length == 3 && new File(folder.toFile(), row[2]).exists())
                    .forEach(row -> added.claim(row[2], new Origin(row[0], row[1])));
        }
        return added;
    }

    Optional<Origin> originOf(String fileName) {
        return Optional.ofNullable(origins.get(fileName));
    }

    /** Returns a copy without the files of some targets. */
    AddedFiles without(Collection<String> targets) {
        AddedFiles rest = new AddedFiles();
        origins.forEach((name, origin) -> {
            if (!targets.contains(origin.target())) {
                rest.claim(name, origin);
            }
        });
        return rest;
    }

    /** Records a file, unless the name is taken. Returns why the name is taken. */
    Optional<String> claim(String fileName, Origin origin) {
        String other = claimed.putIfAbsent(Targets.folded(fileName), fileName);
        if (other != null) {
            return Optional.of("'" + fileName + "' clashes with the file '" + other + "' of the target '"
                    + origins.get(other).target() + "'");
        }
        origins.put(fileName, origin);
        return Optional.empty();
    }

    /** Returns the record as a generated file, or no file if there is nothing to record. */
    Map<String, byte[]> asFile() {
        StringBuilder text = new StringBuilder();
        origins.forEach((name, origin) -> text.append(origin.target() + "\t" + origin.program() + "\t" + name + "\n"));
        return origins.isEmpty() ? Map.of() : Map.of(RECORD, text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
