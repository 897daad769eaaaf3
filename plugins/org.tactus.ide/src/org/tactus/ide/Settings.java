package org.tactus.ide;

import java.nio.file.Path;
import java.util.List;

/**
 * What a user can choose about checking and building.
 *
 * @param strict whether the report's stricter rules apply
 * @param defines each NAME or NAME=VALUE
 */
public record Settings(boolean strict, List<Path> includeFolders, List<String> defines) {
    public static final Settings DEFAULT = new Settings(false, List.of(), List.of());
}
