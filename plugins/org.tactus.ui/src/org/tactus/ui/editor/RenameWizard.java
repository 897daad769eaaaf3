package org.tactus.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.ide.Refusal;
import org.tactus.ide.Rename;
import org.tactus.ui.Resources;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Occurrence;

/** Asks for a new name, and shows the changes and warnings before the changes are made. */
final class RenameWizard extends RefactoringWizard {
    private final Renaming renaming;

    private RenameWizard(Renaming renaming) {
        super(renaming, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.renaming = renaming;
        setDefaultPageTitle(renaming.getName());
    }

    static void open(TactusEditor editor, Occurrence name) {
        try {
            new RefactoringWizardOpenOperation(new RenameWizard(new Renaming(editor.document(), name)))
                    .run(editor.getSite().getShell(), "Rename");
        } catch (InterruptedException e) {
            editor.refuse("the rename was cancelled");
        }
    }

    @Override
    protected void addUserInputPages() {
        addPage(new UserInputWizardPage("name") {
            @Override
            public void createControl(Composite parent) {
                Composite row = new Composite(parent, SWT.NONE);
                new Label(row, SWT.NONE).setText("New &name:");
                Text field = new Text(row, SWT.BORDER);
                field.setText(renaming.name);
                field.selectAll();
                field.addModifyListener(event -> {
                    renaming.name = field.getText().strip();
                    setPageComplete(!renaming.name.isEmpty()
                            && !renaming.name.equals(renaming.at.entity().name()));
                });
                GridLayoutFactory.swtDefaults().numColumns(2).generateLayout(row);
                setControl(row);
                setPageComplete(false);
                field.setFocus();
            }
        });
    }

    /** The rename refactoring. Files that were saved are saved again, and files with unsaved changes stay unsaved. */
    private static final class Renaming extends Refactoring {
        private final IDocument document;
        private final Occurrence at;
        private String name;
        private CompositeChange change;

        Renaming(IDocument document, Occurrence at) {
            this.document = document;
            this.at = at;
            this.name = at.entity().name();
        }

        @Override
        public String getName() {
            return "Rename '" + at.entity().name() + "'";
        }

        @Override
        public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
            return new RefactoringStatus();
        }

        @Override
        public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
            RefactoringStatus status = new RefactoringStatus();
            change = new CompositeChange(getName());
            try {
                Rename rename = OpenTexts.workspace(document, monitor::isCanceled)
                        .check(at.place().file().path())
                        .rename(at.place().offset(), name);
                rename.warnings().forEach(status::addWarning);
                for (Map.Entry<SourceFile, List<Edit>> each : rename.edits().entrySet()) {
                    add(each.getKey(), each.getValue(), status);
                }
            } catch (Refusal | DiagnosticException e) {
                status.addFatalError("Cannot rename: " + e.getMessage());
            } catch (CancellationException e) {
                throw new OperationCanceledException();
            }
            return status;
        }

        private void add(SourceFile text, List<Edit> edits, RefactoringStatus status) throws CoreException {
            IFile file = Resources.fileAt(text.path(), null).orElse(null);
            if (file == null || file.isReadOnly()) {
                status.addFatalError(text.path() + (file == null ? " is in no open project." : " is read-only."));
                return;
            }
            TextFileChange edited = new TextFileChange(file.getName(), file);
            edited.setEdit(OpenTexts.textEdit(edits));
            if (!edited.getCurrentContent(null).equals(text.text())) {
                status.addFatalError(
                        file.getName() + " has changed on disk, or has an encoding set that is not its own.");
            }
            change.add(edited);
        }

        @Override
        public Change createChange(IProgressMonitor monitor) {
            return change;
        }
    }
}
