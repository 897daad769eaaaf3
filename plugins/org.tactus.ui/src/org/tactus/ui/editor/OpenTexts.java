package org.tactus.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.tactus.compiler.Settings;
import org.tactus.ide.Language;
import org.tactus.ide.Workspace;
import org.tactus.ui.Resources;
import org.tactus.xtext.ide.Edit;

/** Gives the editor services the texts that are open in the workbench, and applies edits to those texts. */
final class OpenTexts {
    /** The path that stands in for a text without a local file. */
    private static final Path NOWHERE = Path.of("/unsaved/editor.psy").toAbsolutePath();

    private OpenTexts() {}

    static Path pathOf(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        return buffer == null ? NOWHERE : pathOf(buffer);
    }

    private static Path pathOf(IFileBuffer buffer) {
        boolean isLocal = buffer.getFileStore() != null
                && "file".equals(buffer.getFileStore().toURI().getScheme());
        return isLocal ? Path.of(buffer.getFileStore().toURI()) : NOWHERE;
    }

    static Language languageOf(IDocument document) {
        return Language.of(pathOf(document));
    }

    /** Returns a workspace with the current text of the document, which may be null, and of all unsaved editors. */
    static Workspace workspace(IDocument document, BooleanSupplier cancelled) {
        Map<Path, String> texts = new LinkedHashMap<>();
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        Stream.concat(Arrays.stream(buffers.getFileBuffers()), Arrays.stream(buffers.getFileStoreFileBuffers()))
                .forEach(buffer -> {
                    if (buffer instanceof ITextFileBuffer text && text.isDirty()) {
                        texts.put(pathOf(text), text.getDocument().get());
                    }
                });
        if (document != null) {
            texts.put(pathOf(document), document.get());
        }
        return new Workspace(texts, Resources.projectFolders(), Settings.DEFAULT, cancelled);
    }

    /**
     * Applies edits to a document as one undoable step. Returns false, and changes nothing, if the document no longer
     * has the text for which the edits were made.
     */
    static boolean apply(List<Edit> edits, IDocument document) {
        if (!edits.isEmpty() && !edits.get(0).place().file().text().equals(document.get())) {
            return false;
        }
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        Optional.ofNullable(undo).ifPresent(IDocumentUndoManager::beginCompoundChange);
        // Without a session, each of a formatter's many edits would colour the whole text again.
        DocumentRewriteSession session = edits.size() > 1 && document instanceof IDocumentExtension4 rewritten
                ? rewritten.startRewriteSession(DocumentRewriteSessionType.UNRESTRICTED_SMALL)
                : null;
        try {
            textEdit(edits).apply(document, TextEdit.NONE);
            return true;
        } catch (BadLocationException e) {
            throw new IllegalStateException("the edits are of this very text", e);
        } finally {
            if (session != null) {
                ((IDocumentExtension4) document).stopRewriteSession(session);
            }
            Optional.ofNullable(undo).ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }

    static TextEdit textEdit(List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit ->
                all.addChild(new ReplaceEdit(edit.place().offset(), edit.place().length(), edit.text())));
        return all;
    }
}
