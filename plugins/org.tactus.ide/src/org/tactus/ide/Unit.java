package org.tactus.ide;

import java.nio.file.Path;
import java.util.List;

/** What is checked and built as a whole: a PsyC application, or an Argos file with what it imports. */
public sealed interface Unit permits ApplicationFiles, ArgosUnit {
    String OUTPUT_FOLDER = "src-gen";

    /** Its own files, without those that they import. */
    List<Path> files();

    String name();

    /** Where it generates, unless told otherwise. */
    Path defaultOutput();

    default Path folder() {
        return Units.folderOf(files().get(0));
    }
}
