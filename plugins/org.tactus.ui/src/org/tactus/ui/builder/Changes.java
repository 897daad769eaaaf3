package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.Unit;

/** What has to be built: the folders of PsyC applications, and Argos files. */
final class Changes {
    /** A folder here also has its stale output removed. */
    final Set<IContainer> folders = new LinkedHashSet<>();

    final Set<IFile> argosFiles = new LinkedHashSet<>();
    /** Where the Argos files are that came, went or were edited. */
    final Set<Path> argosPaths = new HashSet<>();

    /** Everything in a project that is a program, or output of an earlier one. */
    static Changes all(IProject project) throws CoreException {
        Changes all = new Changes();
        project.accept(resource -> {
            if (Folders.isArgos(resource)) {
                all.argosFiles.add((IFile) resource);
            } else if (Folders.isPsyc(resource) || isOutput(resource)) {
                all.folders.add(resource.getParent());
            }
            return Folders.isSearched(resource);
        });
        return all;
    }

    static Changes of(IResourceDelta change) throws CoreException {
        Changes changes = new Changes();
        change.accept(delta -> {
            changes.note(delta);
            return Folders.isSearched(delta.getResource());
        });
        changes.folders.removeIf(folder -> !folder.exists());
        changes.argosFiles.removeIf(file -> !file.exists());
        return changes;
    }

    private void note(IResourceDelta delta) {
        IResource resource = delta.getResource();
        boolean cameOrWent = delta.getKind() != IResourceDelta.CHANGED;
        boolean differs = cameOrWent || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
        if (Folders.isArgos(resource) && differs) {
            argosFiles.add((IFile) resource);
            argosPaths.add(resource.getLocation().toPath());
        }
        if (isOutput(resource)) {
            // A deleted output file comes back.
            Arrays.stream(delta.getAffectedChildren())
                    .filter(child -> child.getResource() instanceof IFolder && lostSomething(child))
                    .forEach(child -> argosFiles.add(resource.getParent()
                            .getFile(
                                    IPath.fromPortableString(child.getResource().getName() + ".argos"))));
        }
        // Only the names of the host's files reach the output.
        boolean affectsFolder = Folders.isPsyc(resource) && differs
                || Folders.isArgos(resource) && delta.getKind() == IResourceDelta.REMOVED
                || resource instanceof IFile && cameOrWent && ApplicationFiles.isHostFile(resource.getName())
                || isOutput(resource) && lostSomething(delta);
        if (affectsFolder) {
            folders.add(resource.getParent());
        }
    }

    private static boolean lostSomething(IResourceDelta folder) {
        return folder.getKind() != IResourceDelta.CHANGED
                || folder.getAffectedChildren(IResourceDelta.REMOVED).length > 0;
    }

    private static boolean isOutput(IResource resource) {
        return resource instanceof IFolder && resource.getName().equals(Unit.OUTPUT_FOLDER);
    }
}
