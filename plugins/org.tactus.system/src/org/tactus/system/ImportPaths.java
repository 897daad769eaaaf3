package org.tactus.system;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.system.model.Import;

/** The rules for what the path of a system's import may name. */
public final class ImportPaths {
    private ImportPaths() {}

    /** Returns the path of an import, in which a backslash separates folders on every platform. */
    public static String nameOf(Import reference) {
        return nameOf(reference.getPath());
    }

    public static String nameOf(String written) {
        return written.replace('\\', '/');
    }

    public static boolean isArgos(Import reference) {
        return reference.getPath().toLowerCase(Locale.ROOT).endsWith(".argos");
    }

    public static boolean isPsyc(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".psy");
    }

    /** Throws a diagnostic for an imported file that is no PsyC file. The caller has ruled out Argos files. */
    public static void requirePsyc(Path file) {
        if (!isPsyc(file.toString())) {
            throw Problem.UNREADABLE
                    .at(Place.of(file), "name an .argos file, a .psy file, or a folder of .psy files")
                    .toException();
        }
    }

    /** Returns the PsyC files that were found in an imported folder. Throws a diagnostic when there are none. */
    public static <T> List<T> requireSome(Path folder, List<T> files) {
        if (files.isEmpty()) {
            throw Problem.UNREADABLE
                    .at(Place.of(folder), "there is no .psy file in this folder")
                    .toException();
        }
        return files;
    }
}
