package org.tactus.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a user can choose about checking and building.
 *
 * @param strict whether the stricter rules of RR-9506 apply
 * @param defines each NAME or NAME=VALUE
 * @param targets none means C, and timed automata where they fit
 * @param explicit whether the timed automata of an Argos program list its states
 */
public record Settings(
        boolean strict, List<Path> includeFolders, List<String> defines, Set<Target> targets, boolean explicit) {
    public static final Settings DEFAULT = new Settings(false, List.of(), List.of());

    public Settings(boolean strict, List<Path> includeFolders, List<String> defines) {
        this(strict, includeFolders, defines, Set.of(), false);
    }

    public Settings building(Set<Target> chosen, boolean explicitForm) {
        return new Settings(strict, includeFolders, defines, chosen, explicitForm);
    }

    public static boolean isDefine(String text) {
        return text.matches("(?s)[A-Za-z_]\\w*([=(].*)?");
    }

    /** These, as from the command line, on top of a project's. */
    Settings over(Settings project) {
        Set<String> names = defines.stream().map(Settings::macroOf).collect(Collectors.toSet());
        return new Settings(
                strict || project.strict,
                Stream.concat(includeFolders.stream(), project.includeFolders.stream())
                        .toList(),
                Stream.concat(
                                project.defines.stream().filter(define -> !names.contains(macroOf(define))),
                                defines.stream())
                        .toList(),
                targets.isEmpty() ? project.targets : targets,
                explicit);
    }

    static String macroOf(String define) {
        return define.split("[=(]", 2)[0];
    }

    boolean builds(Target target) {
        if (targets.isEmpty()) {
            return target == Target.C || target == Target.UPPAAL;
        }
        return targets.contains(target) || target == Target.C && (builds(Target.POSIX) || builds(Target.CORTEX_M));
    }
}
