package org.tactus.system;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tactus.core.program.CheckedProgram;
import org.tactus.xtext.ide.ProgramView;

/** How a system gets at the programs of the other languages. */
public interface Imports {
    /** A program that was taken as far as the system is. Its diagnostics go to those of the system. */
    record Imported(
            List<Path> files, Optional<CheckedProgram> program, Optional<ProgramView> view, boolean hasErrors) {}

    /** The PsyC files that a path names: itself, or those of a folder. Throws a diagnostic when there are none. */
    List<Path> psycFilesOf(Path path);

    /** Throws a diagnostic when it cannot be read. */
    Imported argos(Path file);

    Imported application(List<Path> files);
}
