package org.tactus.ui.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.tactus.compiler.Units;
import org.tactus.ui.Resources;
import org.tactus.ui.builder.TactusNature;

/** The examples that ship with the workbench, as projects. */
public final class Examples {
    private static final String ROOT = "examples/";
    private static final Bundle BUNDLE = FrameworkUtil.getBundle(Examples.class);

    private Examples() {}

    public static List<String> names() {
        return Collections.list(BUNDLE.getEntryPaths(ROOT)).stream()
                .map(path -> IPath.fromPortableString(path).lastSegment())
                .sorted()
                .toList();
    }

    /** Returns whether the workspace has a project, or just a folder, with this name. */
    public static boolean isInWorkspace(String name) {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        return project.exists()
                || project.getParent().getLocation().append(name).toFile().exists();
    }

    /** Adds the examples that the workspace does not have yet. */
    public static void addToWorkspace() throws CoreException {
        for (String name : names()) {
            if (!isInWorkspace(name)) {
                add(name);
            }
        }
    }

    /** Adds an example as a project, and returns the example's main file. */
    public static IFile add(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        project.create(null);
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        for (String file : filesOf(name)) {
            Resources.create(project.getFile(file), read(name, file));
        }
        TactusNature.addTo(project);
        return project.getFile(mainOf(name));
    }

    /** Returns the opening words of the example's main file, up to the first full stop, comma or colon. */
    public static String summaryOf(String name) {
        String comment = new String(read(name, mainOf(name)), StandardCharsets.UTF_8)
                .replaceAll("(?m)^// ?", "")
                .replace('\n', ' ');
        return comment.replaceFirst("[.,:] .*", "");
    }

    private static String mainOf(String name) {
        return filesOf(name).stream()
                .filter(Units::isSource)
                .min(Comparator.comparing((String file) -> !file.startsWith(name + "."))
                        .thenComparing(file -> file))
                .orElseThrow();
    }

    private static List<String> filesOf(String name) {
        return Collections.list(BUNDLE.findEntries(ROOT + name, "*", true)).stream()
                .map(entry -> entry.getPath().substring(("/" + ROOT + name + "/").length()))
                .filter(path -> !path.endsWith("/"))
                .toList();
    }

    private static byte[] read(String name, String file) {
        try (InputStream in = BUNDLE.getEntry(ROOT + name + "/" + file).openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
