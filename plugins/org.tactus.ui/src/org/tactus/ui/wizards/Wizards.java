package org.tactus.ui.wizards;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.tactus.ui.Resources;
import org.tactus.ui.builder.TactusNature;

/** The final step that all wizards share. */
final class Wizards {
    /** Makes resources, and returns the file to open. */
    interface Creation {
        IFile create() throws CoreException;
    }

    private Wizards() {}

    /** Creates the resources, gives their project the builder, and opens the file. Returns whether that succeeded. */
    static boolean finish(Creation creation) {
        AtomicReference<IFile> file = new AtomicReference<>();
        try {
            ICoreRunnable work = monitor -> {
                file.set(creation.create());
                TactusNature.addTo(file.get().getProject());
            };
            ResourcesPlugin.getWorkspace().run(work, null);
            IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
            BasicNewResourceWizard.selectAndReveal(file.get(), window);
            IDE.openEditor(window.getActivePage(), file.get());
            return true;
        } catch (CoreException e) {
            Resources.complain(e);
            return false;
        }
    }
}
