package org.tactus.ui.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.tactus.ui.builder.TactusNature;

/** The examples that ship with the workbench, as projects. */
public final class Examples {
    private static final String ROOT = "examples/";

    private Examples() {}

    /** Adds a project for each example, unless the workspace has a project or a folder of that name. */
    public static void addToWorkspace() throws CoreException {
        Bundle bundle = FrameworkUtil.getBundle(Examples.class);
        for (String example : Collections.list(bundle.getEntryPaths(ROOT))) {
            String name = IPath.fromPortableString(example).lastSegment();
            IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
            if (project.exists()
                    || project.getParent().getLocation().append(name).toFile().exists()) {
                continue;
            }
            project.create(null);
            project.open(null);
            project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
            for (String entry : Collections.list(bundle.getEntryPaths(example))) {
                copy(bundle.getEntry(entry), project.getFile(entry.substring(example.length())));
            }
            TactusNature.addTo(project);
        }
    }

    private static void copy(URL from, IFile to) throws CoreException {
        try (InputStream in = from.openStream()) {
            to.create(in, false, null);
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read the example " + to.getName(), e));
        }
    }
}
