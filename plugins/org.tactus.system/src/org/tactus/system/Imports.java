package org.tactus.system;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.program.CheckedProgram;
import org.tactus.xtext.ide.ProgramView;

/** Gives a system access to the PsyC and Argos programs that it imports. */
public interface Imports {
    /** An imported program, compiled to the same stage as the system. Its diagnostics join the system's diagnostics. */
    record Imported(
            List<Path> files, Optional<CheckedProgram> program, Optional<ProgramView> view, boolean hasErrors) {}

    /** Returns the PsyC file at a path, or the PsyC files of a folder. Throws a diagnostic if there are none. */
    List<Path> psycFilesOf(Path path);

    /** Imports an Argos file. Throws a diagnostic if the file cannot be read. */
    Imported argos(Path file);

    Imported application(List<Path> files);

    /** Reads a file of data that the system names. Throws a diagnostic if the file cannot be read. */
    SourceFile read(Path file);
}
