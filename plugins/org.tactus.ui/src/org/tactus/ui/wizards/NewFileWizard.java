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

/** A new PsyC file, header, Argos file or system. The extension's data says which. */
public final class NewFileWizard extends Wizard implements INewWizard, IExecutableExtension {
    private FileTemplate starter;
    private WizardNewFileCreationPage page;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        starter = FileTemplate.valueOf((String) data);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New " + starter.label + " File");
        page = new WizardNewFileCreationPage("file", selection) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(
                        starter.textFor(createFileHandle(getContainerFullPath().append(getFileName()))));
            }
        };
        page.setTitle(starter.label + " File");
        page.setDescription("Choose its folder and its name.");
        page.setFileExtension(starter.extension);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        return file != null && Wizards.finish(() -> file);
    }
}
