package org.tactus.ui.builder;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.handlers.HandlerUtil;

/** Turns the Tactus builder on or off for the selected projects. */
public final class ToggleNatureHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Object[] selected = HandlerUtil.getCurrentStructuredSelection(event).toArray();
        new WorkspaceJob("Configuring Tactus") {
            @Override
            public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
                for (Object element : selected) {
                    toggle(Adapters.adapt(element, IProject.class));
                }
                return Status.OK_STATUS;
            }
        }.schedule();
        return null;
    }

    private static void toggle(IProject project) throws CoreException {
        if (project == null) {
            return;
        }
        if (project.hasNature(TactusNature.ID)) {
            TactusNature.removeFrom(project);
        } else {
            TactusNature.addTo(project);
        }
    }
}
