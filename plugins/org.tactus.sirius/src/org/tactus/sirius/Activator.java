package org.tactus.sirius;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoints. Sirius is reached by reflection, so that this bundle builds without Sirius. */
public final class Activator implements BundleActivator {
    private static final String VIEWPOINTS = "org.tactus.sirius/description/tactus.odesign";

    private final ReloadTrigger reloadTrigger = new ReloadTrigger();

    @Override
    public void start(BundleContext context) throws ReflectiveOperationException {
        Bundle sirius = Platform.getBundle("org.eclipse.sirius");
        if (sirius != null) {
            Class<?> registry = sirius.loadClass("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
            registry.getMethod("registerFromPlugin", String.class)
                    .invoke(registry.getMethod("getInstance").invoke(null), VIEWPOINTS);
            Tools.tellUserWith(Activator::show);
            ResourcesPlugin.getWorkspace().addResourceChangeListener(reloadTrigger, IResourceChangeEvent.POST_CHANGE);
        }
    }

    /** Shows a warning asynchronously, so that the dialog opens after the tool's transaction has ended. */
    private static void show(String message) {
        PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() -> MessageDialog.openWarning(
                        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                        "Tactus",
                        Character.toUpperCase(message.charAt(0)) + message.substring(1) + "."));
    }

    @Override
    public void stop(BundleContext context) {
        if (Platform.getBundle("org.eclipse.sirius") != null) {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(reloadTrigger);
        }
    }
}
