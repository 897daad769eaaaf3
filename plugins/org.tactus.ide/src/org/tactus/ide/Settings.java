package org.tactus.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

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

    boolean builds(Target target) {
        return targets.isEmpty() ? target != Target.ESTEREL : targets.contains(target);
    }
}
