package org.tactus.ui.editor;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.tactus.core.diagnostics.Limits;
import org.tactus.ide.Highlighting;
import org.tactus.ide.Snapshot;
import org.tactus.xtext.ide.Note;
import org.tactus.xtext.ide.OutlineNode;

/** The results of the latest background check of one document. The parts of an editor listen to this model. */
final class LiveModel {
    private static final Map<IDocument, LiveModel> MODELS = Collections.synchronizedMap(new WeakHashMap<>());

    /** Everything that the editor shows, computed off the UI thread. */
    record Findings(
            Snapshot snapshot,
            List<Highlighting.Span> colours,
            List<OutlineNode> outline,
            List<FoldingRange> folds,
            List<Note> hints) {
        static Findings of(Snapshot snapshot) {
            return isHuge(snapshot.file().text().length())
                    ? new Findings(snapshot, List.of(), List.of(), List.of(), List.of())
                    : new Findings(
                            snapshot, snapshot.highlights(), snapshot.outline(), snapshot.folding(), snapshot.hints());
        }

        /** Returns whether the text has no syntax error. After such an error, the structure is the parser's guess. */
        boolean isWhole() {
            return snapshot.syntaxError().isEmpty();
        }
    }

    private final List<Consumer<Findings>> listeners = new CopyOnWriteArrayList<>();
    private volatile Findings latest;

    /**
     * Returns whether a text is so long that the editor shows only its problems. Colours and the other services would
     * hold up the workbench at each keystroke.
     */
    static boolean isHuge(int length) {
        return length > Limits.COLOURED_CHARACTERS;
    }

    static LiveModel of(IDocument document) {
        return MODELS.computeIfAbsent(document, unused -> new LiveModel());
    }

    /** Returns the findings for the document's current text, if the background check has produced them. */
    static Optional<Findings> ready(IDocument document) {
        return Optional.ofNullable(of(document).latest)
                .filter(findings -> findings.snapshot.file().text().equals(document.get()));
    }

    /** Returns a snapshot of the current text. If the background check has none yet, checks the text at once. */
    static Snapshot current(IDocument document) {
        return ready(document).map(Findings::snapshot).orElseGet(() -> OpenTexts.workspace(document, () -> false)
                .check(OpenTexts.pathOf(document)));
    }

    /** Notifies the listeners. Call this on the UI thread, while the document still has the text of the findings. */
    void publish(Findings findings) {
        latest = findings;
        listeners.forEach(listener -> listener.accept(findings));
    }

    /** Registers a listener for a document's findings, and returns an action that removes the listener. */
    static Runnable listen(IDocument document, Consumer<Findings> listener) {
        LiveModel model = of(document);
        model.listeners.add(listener);
        ready(document).ifPresent(listener);
        return () -> model.listeners.remove(listener);
    }
}
