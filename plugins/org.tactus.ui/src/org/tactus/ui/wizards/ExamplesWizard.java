package org.tactus.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.tactus.ui.welcome.Examples;

/** Adds some of the examples as projects. */
public final class ExamplesWizard extends Wizard implements INewWizard {
    private CheckboxTableViewer list;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Tactus Examples");
        addPage(new WizardPage("examples", "Tactus Examples", null) {
            @Override
            public void createControl(Composite parent) {
                Object[] missing = Examples.names().stream()
                        .filter(name -> !Examples.isInWorkspace(name))
                        .toArray();
                setDescription(
                        missing.length == 0
                                ? "The workspace has all the examples already."
                                : "Each becomes a project.");
                list = CheckboxTableViewer.newCheckList(parent, SWT.BORDER);
                list.setContentProvider(ArrayContentProvider.getInstance());
                list.setLabelProvider(
                        LabelProvider.createTextProvider(name -> name + ":  " + Examples.summaryOf((String) name)));
                list.setInput(missing);
                list.setAllChecked(true);
                list.addCheckStateListener(event -> setPageComplete(list.getCheckedElements().length > 0));
                setControl(list.getControl());
                setPageComplete(missing.length > 0);
            }
        });
    }

    @Override
    public boolean performFinish() {
        return Wizards.finish(() -> {
            List<IFile> mains = new ArrayList<>();
            for (Object name : list.getCheckedElements()) {
                mains.add(Examples.add((String) name));
            }
            return mains.get(0);
        });
    }
}
