package org.tactus.ui.editor;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.tactus.ide.Snapshot;

/** The Generic Editor, with its own outline and key bindings. All other services extend the Generic Editor. */
public final class TactusEditor extends ExtensionBasedTextEditor {
    public static final String ID = "org.tactus.ui.editor";

    private Outline outline;

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {"org.tactus.ui.editorContext"});
    }

    /** Returns the source viewer, for the commands and the tests. */
    public ISourceViewer viewer() {
        return getSourceViewer();
    }

    public Path path() {
        return OpenTexts.pathOf(document());
    }

    /** Calls the listener on the UI thread after each check. Returns an action that removes the listener. */
    public Runnable onChecked(Consumer<Snapshot> listener) {
        return new DocumentFollower(viewer(), findings -> listener.accept(findings.snapshot()))::dispose;
    }

    IDocument document() {
        return getSourceViewer().getDocument();
    }

    int caret() {
        return getSourceViewer().getSelectedRange().x;
    }

    /** Shows in the status line why a command did nothing. */
    void refuse(String why) {
        setStatusLineErrorMessage(Character.toUpperCase(why.charAt(0)) + why.substring(1));
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type != IContentOutlinePage.class) {
            return super.getAdapter(type);
        }
        if (outline == null
                || outline.getControl() != null && outline.getControl().isDisposed()) {
            outline = new Outline(this);
        }
        return type.cast(outline);
    }

    @Override
    protected void handleCursorPositionChanged() {
        super.handleCursorPositionChanged();
        if (outline != null) {
            outline.follow(caret());
        }
    }
}
