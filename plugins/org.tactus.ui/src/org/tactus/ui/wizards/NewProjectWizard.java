package org.tactus.ui.wizards;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.tactus.compiler.Units;
import org.tactus.core.settings.SettingsFile;
import org.tactus.ui.Resources;

/** Creates a project with the builder, a settings file and a first program. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private FileTemplate template = FileTemplate.PSYC;

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project") {
        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            Group group = new Group((Composite) getControl(), SWT.NONE);
            group.setText("Start with a program in");
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(group);
            GridDataFactory.fillDefaults().applyTo(group);
            for (FileTemplate choice : List.of(FileTemplate.PSYC, FileTemplate.ARGOS)) {
                Button button = new Button(group, SWT.RADIO);
                button.setText(choice.label);
                button.setSelection(choice == template);
                button.addListener(SWT.Selection, event -> template = button.getSelection() ? choice : template);
            }
        }
    };

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Tactus Project");
        page.setTitle("Tactus Project");
        page.setDescription("Its programs are checked as you type, and compiled on every save.");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return Wizards.finish(() -> {
            IProject project = page.getProjectHandle();
            IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
            description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
            project.create(description, null);
            project.open(null);
            // The folder may hold the user's own programs and settings already.
            Path folder = Resources.pathOf(project);
            if (!project.getFile(SettingsFile.NAME).exists()) {
                Resources.create(
                        project.getFile(SettingsFile.NAME), SettingsFile.TEMPLATE.getBytes(StandardCharsets.UTF_8));
            }
            IFile main = project.getFile("main." + template.extension);
            return Units.below(folder).isEmpty()
                    ? Resources.create(main, template.textFor(main))
                    : project.getFile(SettingsFile.NAME);
        });
    }
}
