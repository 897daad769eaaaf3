package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;

/** Remembers which files each Argos file read when it was last built, to find the dependants of a change. */
final class ArgosImports {
    private final Map<IFile, Set<Path>> reads = new HashMap<>();

    /** The set to which a build adds every path that it reads, or tries to. */
    Set<Path> startReading(IFile file) {
        reads.put(file, ConcurrentHashMap.newKeySet());
        return reads.get(file);
    }

    /** Those of some files that may read a changed one. One that was not built since the workbench started may. */
    List<IFile> dependants(List<IFile> candidates, Predicate<Path> changed) {
        reads.keySet().retainAll(new HashSet<>(candidates));
        return candidates.stream()
                .filter(file ->
                        !reads.containsKey(file) || reads.get(file).stream().anyMatch(changed))
                .toList();
    }

    /** The other projects that hold imported files. The builder is run when they change, too. */
    Set<IProject> projectsOtherThan(IProject own) {
        return Arrays.stream(own.getWorkspace().getRoot().getProjects())
                .filter(project -> !project.equals(own) && project.getLocation() != null)
                .filter(project -> reads.values().stream()
                        .flatMap(Set::stream)
                        .anyMatch(path -> path.startsWith(project.getLocation().toPath())))
                .collect(Collectors.toSet());
    }
}
