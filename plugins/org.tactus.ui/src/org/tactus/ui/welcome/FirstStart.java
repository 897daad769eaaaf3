package org.tactus.ui.welcome;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;

/** Fills a new workspace of the Tactus workbench with the examples. In any other Eclipse, this class does nothing. */
public final class FirstStart implements IStartup {
    private static final String PRODUCT = "org.tactus.ui.workbench";
    private static final QualifiedName STARTED = new QualifiedName("org.tactus.ui", "started");

    @Override
    public void earlyStartup() {
        if (Platform.getProduct() == null || !Platform.getProduct().getId().equals(PRODUCT)) {
            return;
        }
        new WorkspaceJob("Adding the Tactus examples") {
            @Override
            public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
                IContainer root = ResourcesPlugin.getWorkspace().getRoot();
                if (root.getPersistentProperty(STARTED) == null && root.members().length == 0) {
                    Examples.addToWorkspace();
                    IFile first = root.getFile(IPath.fromPortableString("gnc/gnc.psy"));
                    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> open(first));
                }
                root.setPersistentProperty(STARTED, "yes");
                return Status.OK_STATUS;
            }
        }.schedule();
    }

    private static void open(IFile file) {
        IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
        IWorkbenchPage page = windows.length == 0 ? null : windows[0].getActivePage();
        try {
            if (page != null && file.exists()) {
                IDE.openEditor(page, file);
            }
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus());
        }
    }
}
