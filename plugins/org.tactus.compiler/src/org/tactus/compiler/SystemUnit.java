package org.tactus.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A system file. The name of its output folder ends in _system, so that a program of the same name has another folder.
 */
public record SystemUnit(Path file) implements Unit {
    public static boolean isSystem(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".tsys");
    }

    @Override
    public List<Path> files() {
        return List.of(file);
    }

    @Override
    public String name() {
        return file.getFileName().toString().replaceFirst("(?i)(?<=.)\\.tsys$", "") + "_system";
    }

    @Override
    public Path defaultOutput() {
        return folder().resolve(OUTPUT_FOLDER).resolve(name());
    }
}
