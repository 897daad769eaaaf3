package org.tactus.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The files that are checked and built as a whole: a PsyC application, or an Argos file or a system with its imports.
 */
public sealed interface Unit permits ApplicationFiles, ArgosUnit, SystemUnit {
    String OUTPUT_FOLDER = "src-gen";

    /** Returns the unit for an .argos or .tsys file. Any other file is not a unit by itself. */
    static Optional<Unit> alone(Path file) {
        String name = file.toString();
        return Optional.ofNullable(
                ArgosUnit.isProgram(name)
                        ? new ArgosUnit(file)
                        : SystemUnit.isSystem(name) ? new SystemUnit(file) : null);
    }

    /** Returns the unit's own files, without the files that they import. */
    List<Path> files();

    String name();

    /** Returns the folder into which the unit generates, unless the user chooses another folder. */
    Path defaultOutput();

    default Path folder() {
        return Units.folderOf(files().get(0));
    }
}
