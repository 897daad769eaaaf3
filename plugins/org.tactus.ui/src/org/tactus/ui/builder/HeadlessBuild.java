package org.tactus.ui.builder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Builds folders with the project builder, without a window: {@code -application org.tactus.ui.build FOLDER...}. */
public final class HeadlessBuild implements IApplication {
    private static final Integer HAS_ERRORS = 1;
    private static final Integer WRONG_USAGE = 2;

    @Override
    public Object start(IApplicationContext context) throws CoreException {
        // Otherwise the launcher reports an exit code as a crash.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        String[] folders = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        if (folders.length == 0 || !Arrays.stream(folders).map(Path::of).allMatch(Files::isDirectory)) {
            System.err.println("usage: -application org.tactus.ui.build -data WORKSPACE FOLDER...");
            return WRONG_USAGE;
        }
        boolean hasErrors = false;
        for (String folder : folders) {
            IProject project = open(Path.of(folder).toAbsolutePath().normalize());
            project.build(IncrementalProjectBuilder.FULL_BUILD, TactusBuilder.ID, null, null);
            for (IMarker marker : project.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE)) {
                boolean isError = marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR;
                System.err.println(
                        marker.getResource().getLocation() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 1)
                                + (isError ? ": error: " : ": warning: ") + ProblemMarkers.onOneLine(marker));
                hasErrors |= isError;
            }
        }
        ResourcesPlugin.getWorkspace().save(true, null);
        return hasErrors ? HAS_ERRORS : EXIT_OK;
    }

    private static IProject open(Path folder) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IPath location = IPath.fromPath(folder);
        IProject project = Arrays.stream(workspace.getRoot().getProjects())
                .filter(each -> location.equals(each.getLocation()))
                .findFirst()
                .orElse(workspace.getRoot().getProject(folder.getFileName().toString()));
        if (!location.equals(project.getLocation())) {
            IProjectDescription description = workspace.newProjectDescription(project.getName());
            description.setLocation(location);
            project.create(description, null);
        }
        project.open(null);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        TactusNature.addTo(project);
        return project;
    }

    @Override
    public void stop() {
        // A build ends by itself.
    }
}
