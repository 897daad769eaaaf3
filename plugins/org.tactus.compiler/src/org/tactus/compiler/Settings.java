package org.tactus.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.settings.HostSettings;
import org.tactus.core.settings.SourceSettings;

/**
 * The user's choices for checking and building.
 *
 * @param strict whether the stricter rules of RR-9506 apply
 * @param defines the macros, each as NAME or NAME=VALUE
 * @param targets the names of the targets; an empty set means C, and timed automata where they fit
 * @param explicit whether the timed automata of an Argos program list the program's states
 */
public record Settings(
        boolean strict,
        List<Path> includeFolders,
        List<String> defines,
        HostSettings host,
        Set<String> targets,
        boolean explicit) {
    public static final Settings DEFAULT = new Settings(false, List.of(), List.of());

    public Settings(boolean strict, List<Path> includeFolders, List<String> defines) {
        this(strict, includeFolders, defines, HostSettings.NONE, Set.of(), false);
    }

    public Settings building(Set<String> chosen, boolean explicitForm) {
        return new Settings(strict, includeFolders, defines, host, chosen, explicitForm);
    }

    public Settings withHost(HostSettings chosen) {
        return new Settings(strict, includeFolders, defines, chosen, targets, explicit);
    }

    /** Returns the folders whose headers are searched first in virtual time. */
    public List<Path> standInFolders() {
        return host.standInFolders();
    }

    /** Returns these settings, such as those of the command line, applied on top of a project's settings. */
    Settings over(Settings project) {
        Set<String> names = defines.stream().map(SourceSettings::macroOf).collect(Collectors.toSet());
        return new Settings(
                strict || project.strict,
                Stream.concat(includeFolders.stream(), project.includeFolders.stream())
                        .toList(),
                Stream.concat(
                                project.defines.stream()
                                        .filter(define -> !names.contains(SourceSettings.macroOf(define))),
                                defines.stream())
                        .toList(),
                host.before(project.host),
                targets.isEmpty() ? project.targets : targets,
                explicit);
    }
}
