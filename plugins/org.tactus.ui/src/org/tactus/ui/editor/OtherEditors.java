package org.tactus.ui.editor;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/** Reports each change to the text in any editor of the workbench, such as an unsaved edit of a C header. */
final class OtherEditors implements IFileBufferListener, IDocumentListener {
    private final Consumer<IDocument> changed;
    private final Set<IDocument> watched = ConcurrentHashMap.newKeySet();

    OtherEditors(Consumer<IDocument> changed) {
        this.changed = changed;
    }

    void start() {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        buffers.addFileBufferListener(this);
        Stream.concat(Arrays.stream(buffers.getFileBuffers()), Arrays.stream(buffers.getFileStoreFileBuffers()))
                .forEach(this::bufferCreated);
    }

    void stop() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
        watched.forEach(document -> document.removeDocumentListener(this));
        watched.clear();
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text && text.getDocument() != null && watched.add(text.getDocument())) {
            text.getDocument().addDocumentListener(this);
        }
    }

    /** An editor that closes without saving takes its changes with it. */
    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text
                && text.getDocument() != null
                && watched.remove(text.getDocument())) {
            text.getDocument().removeDocumentListener(this);
            changed.accept(text.getDocument());
        }
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        changed.accept(event.getDocument());
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        // The text stays as it is, or the document reports the change.
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {
        // The text stays as it is, or the document reports the change.
    }

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
        // The text stays as it is, or the document reports the change.
    }

    @Override
    public void stateChanging(IFileBuffer buffer) {
        // The text stays as it is, or the document reports the change.
    }

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
        // The text stays as it is, or the document reports the change.
    }

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean isValidated) {
        // The text stays as it is, or the document reports the change.
    }

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {
        // The text stays as it is, or the document reports the change.
    }

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {
        // The text stays as it is, or the document reports the change.
    }

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {
        // The text stays as it is, or the document reports the change.
    }
}
