package org.tactus.core.settings;

import java.nio.file.Path;
import org.tactus.core.diagnostics.Place;

/**
 * A file or a folder that the user has named.
 *
 * @param place the value in the settings file, or the path itself when the command line names it
 */
public record NamedPath(Path path, Place place) {
    public static NamedPath of(Path path) {
        return new NamedPath(path, Place.of(path));
    }
}
