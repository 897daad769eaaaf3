package org.tactus.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Creates a PsyC file, a header, an Argos file or a system. The extension's data in plugin.xml names the template. */
public final class NewFileWizard extends Wizard implements INewWizard, IExecutableExtension {
    private FileTemplate template;
    private WizardNewFileCreationPage page;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        template = FileTemplate.valueOf((String) data);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New " + template.label + " File");
        page = new WizardNewFileCreationPage("file", selection) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(
                        template.textFor(createFileHandle(getContainerFullPath().append(getFileName()))));
            }
        };
        page.setTitle(template.label + " File");
        page.setDescription("Choose its folder and its name.");
        page.setFileExtension(template.extension);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        return file != null && Wizards.finish(() -> file);
    }
}
