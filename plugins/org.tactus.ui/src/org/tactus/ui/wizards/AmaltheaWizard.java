package org.tactus.ui.wizards;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.tactus.compiler.AmaltheaConversion;
import org.tactus.ui.Resources;

/** Imports an Amalthea model as a PsyC file and a system. The wizard's page lists all that the import leaves out. */
public final class AmaltheaWizard extends Wizard implements IImportWizard {
    private Page page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import Amalthea");
        page = new Page(Adapters.adapt(selection.getFirstElement(), IResource.class));
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return page.validate() && Wizards.finish(page::create);
    }

    private static final class Page extends WizardPage {
        private static final int REPORT_WIDTH = 600;
        private static final int REPORT_HEIGHT = 200;
        private static final AmaltheaConversion NOTHING = new AmaltheaConversion(Map.of(), List.of());

        private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
        private final IResource selected;
        private Text source;
        private Text folder;
        private Text report;
        private AmaltheaConversion result = NOTHING;

        Page(IResource selected) {
            super("amalthea");
            this.selected = selected;
            setTitle("Amalthea Model");
            setDescription("Choose the .amxmi file, and the folder for its translation.");
            setPageComplete(false);
        }

        @Override
        public void createControl(Composite parent) {
            Composite area = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(3).applyTo(area);
            source = row(area, "&Model file:", "&Browse...", this::chooseSource);
            folder = row(area, "F&older:", "B&rowse...", this::chooseFolder);
            report = new Text(area, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .grab(true, true)
                    .hint(REPORT_WIDTH, REPORT_HEIGHT)
                    .applyTo(report);
            setControl(area);
            if (selected != null) {
                IResource around = selected instanceof IFile ? selected.getParent() : selected;
                folder.setText(around.getFullPath().makeRelative().toString());
            }
            source.addModifyListener(event -> BusyIndicator.showWhile(area.getDisplay(), this::translate));
            folder.addModifyListener(event -> validate());
            if (selected instanceof IFile file
                    && AmaltheaConversion.isModel(file.getName())
                    && file.getLocation() != null) {
                source.setText(file.getLocation().toOSString());
            }
        }

        private static Text row(Composite area, String label, String button, Runnable browsing) {
            new Label(area, SWT.NONE).setText(label);
            Text text = new Text(area, SWT.BORDER);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .applyTo(text);
            Button browse = new Button(area, SWT.PUSH);
            browse.setText(button);
            browse.addListener(SWT.Selection, event -> browsing.run());
            return text;
        }

        private void chooseSource() {
            FileDialog dialog = new FileDialog(getShell());
            dialog.setFilterExtensions(new String[] {"*.amxmi;*.amxmi.zip", "*"});
            Optional.ofNullable(dialog.open()).ifPresent(source::setText);
        }

        private void chooseFolder() {
            ContainerSelectionDialog dialog =
                    new ContainerSelectionDialog(getShell(), null, true, "Choose the folder for the new files.");
            dialog.open();
            Object[] chosen = dialog.getResult();
            if (chosen != null && chosen.length == 1 && chosen[0] instanceof IPath path) {
                folder.setText(path.makeRelative().toString());
            }
        }

        private void translate() {
            File file = new File(source.getText().strip());
            result = file.isFile() ? AmaltheaConversion.of(file.toPath()) : NOTHING;
            report.setText(result.diagnostics().stream()
                    .map(each -> each.place().file().path().getFileName() + ":"
                            + each.place().line() + ": " + each.severity() + ": " + each.message())
                    .collect(Collectors.joining("\n")));
            validate();
        }

        boolean validate() {
            String fault = fault();
            setErrorMessage(source.getText().isBlank() ? null : fault);
            setPageComplete(fault == null);
            return fault == null;
        }

        private String fault() {
            if (result.files().isEmpty()) {
                return result == NOTHING ? "There is no such file." : "This file has errors, which are listed below.";
            }
            IPath path = path();
            boolean isValid = workspace
                    .validatePath(path.toString(), IResource.PROJECT | IResource.FOLDER)
                    .isOK();
            if (!isValid || !workspace.getRoot().getProject(path.segment(0)).isOpen()) {
                return "The folder must be an open project, or lie in one.";
            }
            return result.files().keySet().stream()
                    .filter(name -> exists(file(name)))
                    .map(name -> "The file " + name + " exists. Choose another folder.")
                    .findFirst()
                    .orElse(null);
        }

        /** The workspace may not yet know a file that is on the disk. */
        private static boolean exists(IFile file) {
            return file.exists()
                    || file.getLocation() != null && file.getLocation().toFile().exists();
        }

        private IPath path() {
            return IPath.fromOSString(folder.getText().strip()).makeAbsolute();
        }

        private IFile file(String name) {
            return workspace.getRoot().getFile(path().append(name));
        }

        /** Creates all files or none, and returns the system. */
        IFile create() throws CoreException {
            List<IFile> created = new ArrayList<>();
            try {
                for (Map.Entry<String, String> each : result.files().entrySet()) {
                    created.add(Resources.create(
                            file(each.getKey()), each.getValue().getBytes(StandardCharsets.UTF_8)));
                }
            } catch (CoreException e) {
                for (IFile file : created) {
                    file.delete(true, null);
                }
                throw e;
            }
            return created.get(created.size() - 1);
        }
    }
}
