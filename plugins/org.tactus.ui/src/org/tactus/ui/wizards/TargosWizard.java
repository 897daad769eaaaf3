package org.tactus.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.tactus.compiler.TargosConversion;

/** Imports a TARGOS file as a new Argos file. The wizard's page lists the problems of the TARGOS file. */
public final class TargosWizard extends Wizard implements IImportWizard {
    private Page page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import TARGOS");
        page = new Page(selection);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        return file != null && Wizards.finish(() -> file);
    }

    private static final class Page extends WizardNewFileCreationPage {
        private static final int REPORT_HEIGHT = 90;

        private final IResource selected;
        private Text source;
        private Text report;
        private Optional<String> argos = Optional.empty();

        Page(IStructuredSelection selection) {
            super("targos", selection);
            selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
            setTitle("TARGOS File");
            setDescription("Choose the file, and where its translation to Argos goes.");
            setFileExtension("argos");
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            Composite row = new Composite((Composite) getControl(), SWT.NONE);
            row.moveAbove(null);
            new Label(row, SWT.NONE).setText("&TARGOS file:");
            source = new Text(row, SWT.BORDER);
            Button browse = new Button(row, SWT.PUSH);
            browse.setText("&Browse...");
            browse.addListener(SWT.Selection, event -> Optional.ofNullable(new FileDialog(getShell()).open())
                    .ifPresent(source::setText));
            GridLayoutFactory.fillDefaults().numColumns(3).generateLayout(row);
            GridDataFactory.fillDefaults().applyTo(row);
            report = new Text((Composite) getControl(), SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
            GridDataFactory.fillDefaults().hint(0, REPORT_HEIGHT).applyTo(report);
            source.addModifyListener(
                    event -> translate(new File(source.getText().strip())));
            if (selected instanceof IFile file
                    && "targos".equalsIgnoreCase(file.getFileExtension())
                    && file.getLocation() != null) {
                source.setText(file.getLocation().toOSString());
            }
        }

        @Override
        public void setVisible(boolean visible) {
            super.setVisible(visible);
            source.setFocus();
        }

        private void translate(File file) {
            String stem = file.getName().replaceFirst("\\.[^.]*$", "");
            TargosConversion result = file.isFile()
                    ? TargosConversion.of(file.toPath(), Path.of(stem + ".argos"))
                    : new TargosConversion(Optional.empty(), List.of());
            argos = result.text();
            report.setText(result.diagnostics().stream()
                    .map(each -> each.place().file().path().getFileName() + ":"
                            + each.place().line() + ": " + each.severity() + ": " + each.message())
                    .collect(Collectors.joining("\n")));
            if (argos.isPresent()) {
                setFileName(stem + ".argos");
            }
            setPageComplete(validatePage());
        }

        @Override
        protected boolean validatePage() {
            boolean isValid = super.validatePage();
            if (source != null && argos.isEmpty() && !source.getText().isBlank()) {
                setErrorMessage(
                        report.getText().isEmpty()
                                ? "There is no such file."
                                : "This file has errors, which are listed below.");
            }
            return isValid && argos.isPresent();
        }

        @Override
        protected InputStream getInitialContents() {
            return new ByteArrayInputStream(argos.orElseThrow().getBytes(StandardCharsets.UTF_8));
        }

        @Override
        protected void createAdvancedControls(Composite parent) {
            // The result is never a link to another file.
        }

        @Override
        protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
        }

        @Override
        protected void createLinkTarget() {
            // The result is never a link to another file.
        }
    }
}
