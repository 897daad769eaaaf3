package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.ArgosUnit;
import org.tactus.ide.Unit;
import org.tactus.ide.Units;

/** Finds programs in the workspace. The .psy files of one folder are one application. */
public final class Folders {
    private Folders() {}

    /** The PsyC files of a folder by their place on disk, in the order that the command line takes them. */
    public static Map<Path, IFile> programsIn(IContainer folder) throws CoreException {
        Map<Path, IFile> programs = new LinkedHashMap<>();
        Arrays.stream(folder.members())
                .filter(Folders::isPsyc)
                .sorted(Comparator.comparing(IResource::getName))
                .forEach(member -> programs.put(member.getLocation().toPath(), (IFile) member));
        return programs;
    }

    static boolean isPsyc(IResource resource) {
        return isOnDisk(resource) && ApplicationFiles.isProgram(resource.getName());
    }

    static boolean isArgos(IResource resource) {
        return isOnDisk(resource) && ArgosUnit.isProgram(resource.getName());
    }

    private static boolean isOnDisk(IResource resource) {
        return resource instanceof IFile && !Units.isIgnored(resource.getName()) && resource.getLocation() != null;
    }

    static boolean isSearched(IResource resource) {
        return resource instanceof IProject || resource instanceof IFolder && !Units.isIgnored(resource.getName());
    }

    static IFolder outputOf(IContainer folder) {
        return folder.getFolder(IPath.fromPortableString(Unit.OUTPUT_FOLDER));
    }
}
