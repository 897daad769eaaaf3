package org.tactus.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What is checked and built as a whole: a PsyC application, or an Argos file or a system with what it imports. */
public sealed interface Unit permits ApplicationFiles, ArgosUnit, SystemUnit {
    String OUTPUT_FOLDER = "src-gen";

    /** That of an Argos file or a system. Other files are not a unit by themselves. */
    static Optional<Unit> alone(Path file) {
        String name = file.toString();
        return Optional.ofNullable(
                ArgosUnit.isProgram(name)
                        ? new ArgosUnit(file)
                        : SystemUnit.isSystem(name) ? new SystemUnit(file) : null);
    }

    /** Its own files, without those that they import. */
    List<Path> files();

    String name();

    /** Where it generates, unless told otherwise. */
    Path defaultOutput();

    default Path folder() {
        return Units.folderOf(files().get(0));
    }
}
