package org.tactus.compiler;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.settings.SettingValue;
import org.tactus.core.settings.SettingsFile;
import org.tactus.core.settings.SourceSettings;

/**
 * A folder with a settings file, and the settings in that file. They apply to the programs at any depth in the folder.
 *
 * @param root null for programs outside any project
 * @param output the place of the output setting, or null when each program generates beside its files
 */
public record Project(Path root, Settings settings, Place output) {
    private static final Project NONE = new Project(null, Settings.DEFAULT, null);

    /** Returns the nearest project at or above a folder. Throws a diagnostic when the project's settings are wrong. */
    public static Project around(Path folder, Function<Path, SourceFile> reader) {
        return SettingsFile.around(folder, reader).map(Project::of).orElse(NONE);
    }

    /** Returns the project of a settings file. Throws a diagnostic when the settings are wrong. */
    public static Project of(SettingsFile file) {
        SourceSettings source = SourceSettings.of(file);
        Set<String> targets = file.values(SettingsFile.Key.TARGETS).stream()
                .flatMap(value -> targetNames(value).map(name -> target(name, value.place())))
                .collect(Collectors.toSet());
        Project project = new Project(
                file.folder(),
                new Settings(source.strict(), source.includeFolders(), source.defines(), source.host(), targets, false),
                file.values(SettingsFile.Key.OUTPUT).stream()
                        .map(SettingValue::place)
                        .findFirst()
                        .orElse(null));
        if (project.output != null) {
            project.requireInside(project.outputRoot());
        }
        return project;
    }

    private static Stream<String> targetNames(SettingValue value) {
        String names = value.text().replaceAll("([\"'])(.*?)\\1", "$2");
        return Arrays.stream(names.split("[,\\h]+")).filter(name -> !name.isEmpty());
    }

    private static String target(String name, Place value) {
        String target = name.toLowerCase(Locale.ROOT);
        if (!Targets.exists(target)) {
            throw SettingsFile.wrong(value, "there is no target '" + name + "'; they are " + Targets.names());
        }
        return target;
    }

    private Path outputRoot() {
        return FileIdentity.shortened(root.resolve(SettingsFile.pathOf(output)));
    }

    /** Refuses a folder outside the project. Someone else's project must not write elsewhere, even through a link. */
    private Path requireInside(Path folder) {
        Path home = FileIdentity.real(root);
        if (!FileIdentity.real(folder).startsWith(home)
                || FileIdentity.real(folder).equals(home)) {
            throw SettingsFile.wrong(output, "the output must be a folder inside the project");
        }
        return folder;
    }

    /**
     * Returns the folder that mirrors a project folder inside the output folder, if the settings name an output folder.
     */
    Optional<Path> mirrorOf(Path folder) {
        return Optional.ofNullable(output)
                .map(unused ->
                        outputRoot().resolve(FileIdentity.absolute(root).relativize(FileIdentity.absolute(folder))))
                .filter(mirror -> FileIdentity.real(mirror).startsWith(FileIdentity.real(root)));
    }

    /** Reverses {@link #mirrorOf}: returns the path in the project that a folder inside the output folder mirrors. */
    Optional<Path> originalOf(Path mirror) {
        return Optional.ofNullable(output)
                .map(unused -> FileIdentity.absolute(outputRoot()))
                .filter(FileIdentity.absolute(mirror)::startsWith)
                .map(top -> FileIdentity.absolute(root).resolve(top.relativize(FileIdentity.absolute(mirror))));
    }

    /**
     * Returns the folder into which a program generates. Inside the project's output folder, the program has the same
     * path as its files have in the project.
     */
    public Path outputOf(Unit unit) {
        if (output == null) {
            return unit.defaultOutput();
        }
        Path path = FileIdentity.absolute(root).relativize(FileIdentity.absolute(unit.folder()));
        if (unit instanceof ApplicationFiles) {
            return requireInside(outputRoot().resolve(path));
        }
        Path namesake = unit.folder().resolve(unit.name());
        if (Files.isDirectory(namesake)
                && !Units.filesIn(namesake, ApplicationFiles::isProgram).isEmpty()) {
            throw SettingsFile.wrong(
                    output,
                    unit.files().get(0).getFileName()
                            + " and the folder beside it would generate into one place; rename one");
        }
        return requireInside(outputRoot().resolve(path).resolve(unit.name()));
    }
}
