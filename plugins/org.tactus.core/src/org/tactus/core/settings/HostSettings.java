package org.tactus.core.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tactus.core.io.FileIdentity;

/**
 * The user's C beyond the files beside a program.
 *
 * @param sources further C files, and folders of them, for every build
 * @param libraries the libraries that every build links
 * @param standIns the C files and folders that stand in for hardware, in virtual time only
 */
public record HostSettings(List<NamedPath> sources, List<Library> libraries, List<NamedPath> standIns) {
    public static final HostSettings NONE = new HostSettings(List.of(), List.of(), List.of());

    /** Reads these settings from a settings file. Throws a diagnostic at a value of the wrong form. */
    public static HostSettings of(SettingsFile file) {
        return new HostSettings(
                paths(file, SettingsFile.Key.SOURCE),
                file.values(SettingsFile.Key.LIBRARY).stream()
                        .map(value -> library(file, value))
                        .toList(),
                paths(file, SettingsFile.Key.STAND_IN));
    }

    private static List<NamedPath> paths(SettingsFile file, SettingsFile.Key key) {
        return file.values(key).stream().map(value -> path(file, value)).toList();
    }

    private static NamedPath path(SettingsFile file, SettingValue value) {
        return new NamedPath(
                FileIdentity.shortened(file.folder().resolve(SettingsFile.pathOf(value.place()))), value.place());
    }

    private static Library library(SettingsFile file, SettingValue value) {
        return Library.of(value.text(), () -> path(file, value))
                .orElseThrow(() -> SettingsFile.wrong(value.place(), "a library is " + Library.FORMS));
    }

    /** Returns these settings followed by others, so that these are searched and linked first. */
    public HostSettings before(HostSettings others) {
        return new HostSettings(
                Stream.concat(sources.stream(), others.sources.stream()).toList(),
                Stream.concat(libraries.stream(), others.libraries.stream()).toList(),
                Stream.concat(standIns.stream(), others.standIns.stream()).toList());
    }

    /** Returns the folders whose headers are searched first in virtual time. */
    public List<Path> standInFolders() {
        return standIns.stream().map(NamedPath::path).filter(Files::isDirectory).toList();
    }
}
