package org.tactus.core.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;

/**
 * The settings that decide what a program's text means.
 *
 * @param strict whether the stricter rules of RR-9506 apply
 * @param includeFolders the folders to search for headers
 * @param defines the macro definitions, each written as NAME or NAME=VALUE
 */
public record SourceSettings(boolean strict, List<Path> includeFolders, List<String> defines, HostSettings host) {
    public static final SourceSettings DEFAULT = new SourceSettings(false, List.of(), List.of(), HostSettings.NONE);

    /** Returns the settings that hold in a folder. Throws a diagnostic when the settings file is wrong. */
    public static SourceSettings around(Path folder, Function<Path, SourceFile> reader) {
        return SettingsFile.around(folder, reader).map(SourceSettings::of).orElse(DEFAULT);
    }

    /** Reads these settings from a settings file. Throws a diagnostic when the file is wrong. */
    public static SourceSettings of(SettingsFile file) {
        List<Path> includes = file.values(SettingsFile.Key.INCLUDE).stream()
                .map(value -> FileIdentity.shortened(file.folder().resolve(SettingsFile.pathOf(value.place()))))
                .toList();
        List<String> defines = file.values(SettingsFile.Key.DEFINE).stream()
                .map(SourceSettings::define)
                .toList();
        boolean strict = file.values(SettingsFile.Key.STRICT).stream().anyMatch(SourceSettings::truth);
        return new SourceSettings(strict, includes, defines, HostSettings.of(file));
    }

    public static boolean isDefine(String text) {
        return text.matches("(?s)[A-Za-z_]\\w*([=(].*)?");
    }

    /** Returns the name of the macro that a define sets. */
    public static String macroOf(String define) {
        return define.split("[=(]", 2)[0];
    }

    private static String define(SettingValue value) {
        String define = value.text().replaceFirst("^(\\w+)\\h*=\\h*", "$1=");
        if (!isDefine(define)) {
            throw SettingsFile.wrong(value.place(), "a define is NAME or NAME=VALUE");
        }
        return define;
    }

    private static boolean truth(SettingValue value) {
        if (!value.text().matches("(?i)true|false")) {
            throw SettingsFile.wrong(value.place(), "this setting must be true or false");
        }
        return Boolean.parseBoolean(value.text());
    }
}
