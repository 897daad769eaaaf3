package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.io.OutputFolder;
import org.tactus.ui.Resources;

/** Brings the workspace up to date with the output folders on disk. */
final class Outputs {
    private Outputs() {}

    /** Refreshes an output folder in the workspace, and marks the generated files as derived. */
    static void refresh(Path output, IProject project) throws CoreException {
        for (IContainer container : project.getWorkspace().getRoot().findContainersForLocationURI(output.toUri())) {
            if (container instanceof IFolder folder && folder.getProject().equals(project)) {
                refresh(folder);
            }
        }
    }

    private static void refresh(IFolder folder) throws CoreException {
        List<IContainer> added = new ArrayList<>();
        for (IContainer each = folder; !each.exists(); each = each.getParent()) {
            added.add(0, each);
        }
        for (IContainer each : added) {
            each.refreshLocal(IResource.DEPTH_ONE, null);
            // The derived flag marks a folder that only holds output folders. It is deleted with the last of them.
            if (each.exists() && !each.equals(folder)) {
                each.setDerived(true, null);
            }
        }
        folder.refreshLocal(IResource.DEPTH_ONE, null);
        // Eclipse warns before a derived file is edited.
        Set<String> names = new HashSet<>(new OutputFolder(Resources.pathOf(folder)).generatedNames());
        names.add(OutputFolder.MANIFEST);
        for (String name : names) {
            IFile file = folder.getFile(name);
            if (file.exists() && !file.isDerived()) {
                file.setDerived(true, null);
            }
        }
    }

    /** Removes the generated files from output folders. The list must have parents before their children. */
    static void remove(List<IFolder> outputs) throws CoreException {
        for (int i = outputs.size() - 1; i >= 0; i--) {
            IFolder output = outputs.get(i);
            try {
                new OutputFolder(Resources.pathOf(output)).clean();
            } catch (DiagnosticException e) {
                ProblemMarkers.replace(output, List.of(e.diagnostic()));
            }
            output.refreshLocal(IResource.DEPTH_ONE, null);
            for (IContainer above = output.getParent();
                    above.isDerived() && above.members().length == 0;
                    above = above.getParent()) {
                above.delete(false, null);
            }
        }
    }
}
