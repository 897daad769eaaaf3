package org.tactus.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** An Argos file. A folder may hold many Argos files, so each file generates into a folder of its own. */
public record ArgosUnit(Path file) implements Unit {
    public static boolean isProgram(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".argos");
    }

    @Override
    public List<Path> files() {
        return List.of(file);
    }

    @Override
    public String name() {
        return nameOf(file.getFileName().toString());
    }

    /** Returns the name of the unit for an Argos file. The unit's output folder has the same name. */
    public static String nameOf(String fileName) {
        String stem = fileName.replaceFirst("(?i)\\.argos$", "");
        return stem.matches("\\.*") ? "program" : stem;
    }

    @Override
    public Path defaultOutput() {
        return folder().resolve(OUTPUT_FOLDER).resolve(name());
    }
}
