package org.tactus.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.tactus.ui.builder.ProblemMarkers;
import org.tactus.ui.builder.TactusNature;

/** A Tactus project in the running workbench. */
final class Workspace {
    static final String VALID = "source ms;\nagent A {\n  body start {\n    advance 1 with ms;\n  }\n}\n";

    static final String ARGOS =
            "program Part { input x; output y;\n  automaton A { initial state S; S -> S on x / y; }\n}\n";

    private static final long PATIENCE_SECONDS = Long.getLong("tactus.patience", 60);

    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("demo");

    Workspace() throws CoreException {
        project.create(null);
        project.open(null);
        TactusNature.addTo(project);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    }

    static void reset() throws CoreException, InterruptedException {
        page().closeAllEditors(false);
        settle();
        ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    }

    /** Keeps the workbench responsive until something holds. */
    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.call()) {
            assertTrue(System.nanoTime() < deadline, "waited in vain until " + what);
            if (!Display.getCurrent().readAndDispatch()) {
                Thread.sleep(10);
            }
        }
    }

    /** Waits for the automatic build. */
    static void settle() throws InterruptedException {
        Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
        Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
    }

    static void setAutoBuilding(boolean on) throws CoreException {
        IWorkspaceDescription description = ResourcesPlugin.getWorkspace().getDescription();
        description.setAutoBuilding(on);
        ResourcesPlugin.getWorkspace().setDescription(description);
    }

    IProject project() {
        return project;
    }

    IFile write(String path, String text) throws CoreException {
        IFile file = project.getFile(path);
        if (file.getParent() instanceof IFolder folder && !folder.exists()) {
            folder.create(true, true, null);
        }
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    Path onDisk(String path) {
        return project.getLocation().toPath().resolve(path);
    }

    /** Each marker as "resource:line:code". */
    List<String> markers() throws CoreException {
        return Arrays.stream(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                .filter(marker -> marker.getAttribute(ProblemMarkers.CODE, null) != null)
                .map(marker -> marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0) + ":"
                        + marker.getAttribute(ProblemMarkers.CODE, ""))
                .sorted()
                .toList();
    }

    static String execute(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }
}
