package org.tactus.codegen;

import java.util.List;
import java.util.Map;

/**
 * Generates the files of one target. Each target's package has one back end, which the compiler's {@code Targets}
 * lists.
 */
public interface BackEnd {
    /** Returns the name by which the command line and the settings choose this target. */
    String name();

    /** Returns the names of the targets that are built whenever this target is built. */
    default List<String> needs() {
        return List.of();
    }

    /**
     * Returns whether a generated file of this name belongs to this target. A build of other targets leaves such a file
     * alone.
     */
    boolean owns(String fileName);

    /** Returns the files by name. Throws a diagnostic for a program that the target cannot express. */
    Map<String, byte[]> generate(BuildRequest request);
}
