package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.tactus.ide.ApplicationFiles;

/** Finds applications in the workspace: the .psy files of one folder are one. */
public final class Folders {
    private Folders() {}

    /** The programs of a folder by their place on disk, in the order that the command line takes them. */
    public static Map<Path, IFile> programsIn(IContainer folder) throws CoreException {
        Map<Path, IFile> programs = new LinkedHashMap<>();
        Arrays.stream(folder.members())
                .filter(member -> member instanceof IFile && isProgram(member) && member.getLocation() != null)
                .sorted(Comparator.comparing(IResource::getName))
                .forEach(member -> programs.put(member.getLocation().toPath(), (IFile) member));
        return programs;
    }

    private static boolean isProgram(IResource file) {
        return ApplicationFiles.isProgram(file.getName()) && !ApplicationFiles.isIgnored(file.getName());
    }

    private static boolean isSearched(IResource resource) {
        return resource instanceof IProject
                || resource instanceof IFolder && !ApplicationFiles.isIgnored(resource.getName());
    }

    /** Every folder of a project that has programs, or output of earlier ones. */
    static Set<IContainer> all(IProject project) throws CoreException {
        Set<IContainer> folders = new LinkedHashSet<>();
        project.accept(resource -> {
            if (resource instanceof IFile ? isProgram(resource) : isOutput(resource)) {
                folders.add(resource.getParent());
            }
            return isSearched(resource);
        });
        return folders;
    }

    /** The folders whose output a change can affect. */
    static Set<IContainer> affectedBy(IResourceDelta change) throws CoreException {
        Set<IContainer> folders = new LinkedHashSet<>();
        change.accept(delta -> {
            IResource resource = delta.getResource();
            boolean cameOrWent = delta.getKind() != IResourceDelta.CHANGED;
            boolean edited = (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
            // Only the names of the host's files reach the output. A deleted output file comes back.
            boolean matters = resource instanceof IFile
                    ? isProgram(resource) && (cameOrWent || edited)
                            || cameOrWent && ApplicationFiles.isHostFile(resource.getName())
                    : isOutput(resource)
                            && (cameOrWent || delta.getAffectedChildren(IResourceDelta.REMOVED).length > 0);
            if (matters && resource.getParent().exists()) {
                folders.add(resource.getParent());
            }
            return isSearched(resource);
        });
        return folders;
    }

    private static boolean isOutput(IResource resource) {
        return resource instanceof IFolder && resource.getName().equals(ApplicationFiles.OUTPUT_FOLDER);
    }
}
