package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.OutputFolder;
import org.tactus.ui.Resources;

/** The programs of a project, and the folders that hold the builder's output. */
final class ProjectContents {
    /** The programs by their owners. An owner is the folder of a PsyC application, an Argos file or a system file. */
    final Map<IResource, Unit> programs = new LinkedHashMap<>();

    final List<IFolder> outputs = new ArrayList<>();

    ProjectContents(IProject project) throws CoreException {
        visit(project, false);
    }

    private void visit(IContainer folder, boolean isGenerated) throws CoreException {
        List<IResource> members = Arrays.stream(folder.members())
                .sorted(Comparator.comparing(IResource::getName))
                .toList();
        List<IResource> files = members.stream()
                .filter(each -> !isGenerated && each instanceof IFile && !Units.isIgnored(each.getName()))
                .toList();
        List<Path> psyc = files.stream()
                .filter(file -> ApplicationFiles.isProgram(file.getName()))
                .map(Resources::pathOf)
                .filter(Objects::nonNull)
                .toList();
        if (!psyc.isEmpty()) {
            programs.put(folder, new ApplicationFiles(FileIdentity.distinct(psyc)));
        }
        files.stream().filter(file -> file.getLocation() != null).forEach(file -> Unit.alone(Resources.pathOf(file))
                .ifPresent(unit -> programs.put(file, unit)));
        // Output that `tactus build -o` wrote elsewhere in the project is not derived, so the builder leaves it alone.
        IResource manifest = folder.findMember(OutputFolder.MANIFEST);
        if (folder instanceof IFolder output && manifest != null && (isGenerated || manifest.isDerived())) {
            outputs.add(output);
        }
        for (IResource member : members) {
            if (member instanceof IFolder child && !child.getName().startsWith(".")) {
                visit(child, isGenerated || child.getName().equals(Unit.OUTPUT_FOLDER));
            }
        }
    }
}
