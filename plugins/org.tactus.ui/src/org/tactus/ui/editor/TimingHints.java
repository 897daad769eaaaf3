package org.tactus.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.ui.PlatformUI;
import org.tactus.xtext.ide.Note;

/** Shows the timing of each advance at the end of the advance's line. */
public final class TimingHints extends AbstractCodeMiningProvider {
    private DocumentFollower follower;
    private volatile CompletableFuture<LiveModel.Findings> next = new CompletableFuture<>();

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        IDocument document = viewer.getDocument();
        if (document == null) {
            return null;
        }
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> follow(viewer));
        // The hints on show stay until the check is done.
        return LiveModel.ready(document)
                .map(CompletableFuture::completedFuture)
                .orElse(next)
                .thenApply(findings -> minings(findings, document));
    }

    private void follow(ITextViewer viewer) {
        if (follower == null && viewer.getTextWidget() != null) {
            AtomicReference<List<String>> shown = new AtomicReference<>(List.of());
            follower = new DocumentFollower(viewer, findings -> {
                CompletableFuture<LiveModel.Findings> waiting = next;
                next = new CompletableFuture<>();
                waiting.complete(findings);
                // An edit in another file can change the hints although this file has not changed.
                List<String> texts = findings.hints().stream().map(Note::text).toList();
                if (!texts.equals(shown.getAndSet(texts)) && viewer instanceof ISourceViewerExtension5 source) {
                    source.updateCodeMinings();
                }
            });
        }
    }

    private List<ICodeMining> minings(LiveModel.Findings findings, IDocument document) {
        List<ICodeMining> minings = new ArrayList<>();
        try {
            for (Note hint : findings.hints()) {
                minings.add(
                        new LineEndCodeMining(
                                document,
                                hint.place().file().lineOf(hint.place().end()) - 1,
                                this) {
                            @Override
                            public String getLabel() {
                                return "  " + hint.text();
                            }
                        });
            }
            return minings;
        } catch (BadLocationException e) {
            // The text has changed again, and another request is on its way.
            return List.of();
        }
    }

    @Override
    public void dispose() {
        if (follower != null) {
            follower.dispose();
        }
        super.dispose();
    }
}
