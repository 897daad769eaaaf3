package org.tactus.sirius;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Makes Sirius reload a diagram when a related file changes. Sirius watches only a resource's own file, but a diagram
 * also shows headers and the other files of its application. When such a file changes, this listener touches the
 * resource's file.
 */
final class ReloadTrigger implements IResourceChangeListener {
    private static final Set<TextResource> LOADED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    static void watch(TextResource resource) {
        LOADED.add(resource);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        List<TextResource> resources = List.of(LOADED.toArray(new TextResource[0]));
        Set<Path> changed = new HashSet<>();
        try {
            event.getDelta().accept(delta -> {
                boolean differs =
                        delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
                if (differs && delta.getResource() instanceof IFile file && file.getLocation() != null) {
                    changed.add(file.getLocation().toPath());
                }
                return true;
            });
        } catch (CoreException e) {
            throw new IllegalStateException("this visitor throws nothing", e);
        }
        resources.stream()
                .filter(resource -> resource.isLoaded()
                        && resource.getResourceSet() != null
                        && !resource.isModified()
                        && resource.getURI().isPlatformResource())
                .filter(resource -> changed.stream().anyMatch(resource::isOutdatedBy))
                .map(resource -> ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getFile(IPath.fromPortableString(resource.getURI().toPlatformString(true))))
                .forEach(file -> Job.createSystem("Reloading a diagram", (ICoreRunnable) monitor -> {
                            if (file.exists()) {
                                file.touch(monitor);
                            }
                        })
                        .schedule());
    }
}
