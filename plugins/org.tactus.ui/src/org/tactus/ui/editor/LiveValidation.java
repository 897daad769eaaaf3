package org.tactus.ui.editor;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.ide.Snapshot;

/** Validates an editor's text in the background, shortly after the typing stops. A keystroke cancels the check. */
public final class LiveValidation
        implements IReconciler, IDocumentListener, ITextInputListener, IResourceChangeListener {
    private static final long PAUSE_MILLISECONDS = 250;

    private final Job job = Job.createSystem("Validating", this::validate);

    /** Checks again when the editor gets the focus, because a header outside the workspace may have been edited. */
    private final Listener onFocus = event -> restart();

    private final OtherEditors others = new OtherEditors(this::changedElsewhere);

    /** The latest check, or null while one is due. */
    private volatile Snapshot latest;

    private ISourceViewer viewer;
    private volatile IDocument document;

    @Override
    public void install(ITextViewer textViewer) {
        viewer = (ISourceViewer) textViewer;
        viewer.addTextInputListener(this);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        viewer.getTextWidget().addListener(SWT.FocusIn, onFocus);
        others.start();
        watch(viewer.getDocument());
    }

    @Override
    public void uninstall() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        others.stop();
        viewer.removeTextInputListener(this);
        watch(null);
    }

    private void watch(IDocument next) {
        if (document != null) {
            document.removeDocumentListener(this);
        }
        document = next;
        if (next != null) {
            next.addDocumentListener(this);
        }
        restart();
    }

    /** Checks again if the program has read the text. The file of an editor that has closed is no longer known. */
    private void changedElsewhere(IDocument other) {
        Snapshot last = latest;
        boolean isClosed = FileBuffers.getTextFileBufferManager().getTextFileBuffer(other) == null;
        if (other != document && (last == null || isClosed || last.reads(OpenTexts.pathOf(other)))) {
            restart();
        }
    }

    private void restart() {
        latest = null;
        job.cancel();
        if (document != null) {
            job.schedule(PAUSE_MILLISECONDS);
        }
    }

    private void validate(IProgressMonitor monitor) {
        IDocument checked = document;
        if (checked == null) {
            return;
        }
        try {
            Snapshot snapshot =
                    OpenTexts.workspace(checked, monitor::isCanceled).check(OpenTexts.pathOf(checked));
            latest = snapshot;
            // Show the problems at once, without waiting for the other findings.
            List<Diagnostic> diagnostics = snapshot.diagnostics();
            whileCurrent(checked, snapshot, () -> ProblemAnnotations.show(viewer.getAnnotationModel(), diagnostics));
            if (!monitor.isCanceled()) {
                LiveModel.Findings findings = LiveModel.Findings.of(snapshot);
                whileCurrent(checked, snapshot, () -> LiveModel.of(checked).publish(findings));
            }
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
    }

    private void whileCurrent(IDocument checked, Snapshot snapshot, Runnable update) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            if (checked == document
                    && checked.get().equals(snapshot.file().text())
                    && viewer.getAnnotationModel() != null) {
                update.run();
            }
        });
    }

    /** Checks again, because another file may have been saved, or the builder may have replaced its markers. */
    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        restart();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        job.cancel();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        restart();
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument oldInput, IDocument newInput) {
        watch(null);
    }

    @Override
    public void inputDocumentChanged(IDocument oldInput, IDocument newInput) {
        watch(newInput);
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
