package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.SystemUnit;
import org.tactus.core.io.FileIdentity;
import org.tactus.ui.Resources;

/** The files that were added, removed or edited since the last build, by their paths on disk. */
final class Changes {
    private final Set<Path> files = new HashSet<>();

    /**
     * The folders that gained or lost a host file. No earlier build read a new host file, yet it affects the output.
     */
    private final Set<Path> foldersWithOtherHostFiles = new HashSet<>();

    private final Set<Path> foldersWithOtherPsyc = new HashSet<>();
    private final Set<Path> foldersThatLostSomething = new HashSet<>();

    void add(IResourceDelta change) throws CoreException {
        change.accept(delta -> {
            Path path = Resources.pathOf(delta.getResource());
            boolean cameOrWent = delta.getKind() != IResourceDelta.CHANGED;
            if (path != null && delta.getResource() instanceof IFile file) {
                if (cameOrWent || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0) {
                    files.add(path);
                    files.add(FileIdentity.real(path));
                }
                if (cameOrWent && ApplicationFiles.isHostFile(file.getName())) {
                    foldersWithOtherHostFiles.add(path.getParent());
                }
                if (cameOrWent && ApplicationFiles.isProgram(file.getName())) {
                    foldersWithOtherPsyc.add(path.getParent());
                }
                if (delta.getKind() == IResourceDelta.REMOVED) {
                    foldersThatLostSomething.add(path.getParent());
                }
            }
            if (path != null && cameOrWent && delta.getResource() instanceof IFolder) {
                // The settings may name the folder.
                files.add(path);
            }
            return true;
        });
    }

    /** Returns whether a program must be built again. That includes a program whose output has lost a file. */
    boolean affect(BuildRecord built) {
        return built.reads().stream().anyMatch(files::contains)
                || built.reads().stream().anyMatch(foldersWithOtherHostFiles::contains)
                || foldersThatLostSomething.contains(built.output())
                || built.unit() instanceof ApplicationFiles
                        && foldersWithOtherHostFiles.contains(built.unit().folder())
                || built.unit() instanceof SystemUnit
                        && built.reads().stream()
                                .map(Path::getParent)
                                .anyMatch(folder -> foldersWithOtherHostFiles.contains(folder)
                                        || foldersWithOtherPsyc.contains(folder));
    }
}
