package org.tactus.ui.editor;

import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;

/** Passes on the findings about whichever document a viewer shows. */
final class DocumentFollower implements ITextInputListener {
    private final ITextViewer viewer;
    private final Consumer<LiveModel.Findings> listener;
    private Runnable stop = () -> {};

    DocumentFollower(ITextViewer viewer, Consumer<LiveModel.Findings> listener) {
        this.viewer = viewer;
        this.listener = listener;
        viewer.addTextInputListener(this);
        inputDocumentChanged(null, viewer.getDocument());
    }

    void dispose() {
        viewer.removeTextInputListener(this);
        stop.run();
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument oldInput, IDocument newInput) {
        stop.run();
    }

    @Override
    public void inputDocumentChanged(IDocument oldInput, IDocument newInput) {
        if (newInput != null) {
            stop = LiveModel.listen(newInput, listener);
        }
    }
}
