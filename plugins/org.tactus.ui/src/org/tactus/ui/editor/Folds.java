package org.tactus.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.tactus.core.diagnostics.SourceFile;

/** Keeps the folding regions up to date. A region that still starts on the same line stays open or closed. */
public final class Folds implements IReconciler {
    private DocumentFollower follower;

    @Override
    public void install(ITextViewer viewer) {
        follower = new DocumentFollower(viewer, findings -> {
            if (findings.isWhole()
                    && viewer instanceof ProjectionViewer projection
                    && projection.getProjectionAnnotationModel() != null) {
                update(projection.getProjectionAnnotationModel(), findings);
            }
        });
    }

    private static void update(ProjectionAnnotationModel model, LiveModel.Findings findings) {
        SourceFile file = findings.snapshot().file();
        Map<Integer, Position> wanted = new HashMap<>();
        for (FoldingRange range : findings.folds()) {
            int start = file.lineStart(file.lineOf(range.getOffset()));
            int last = file.lineOf(range.getOffset() + range.getLength());
            int end = last < file.lineOf(file.text().length())
                    ? file.lineStart(last + 1)
                    : file.text().length();
            // In `} else {` the line belongs to the next region.
            wanted.put(
                    start,
                    new Position(
                            start,
                            (file.lineText(last).stripTrailing().endsWith("{") ? file.lineStart(last) : end) - start));
        }
        List<Annotation> existing = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(existing::add);
        List<Annotation> gone = new ArrayList<>();
        List<Annotation> resized = new ArrayList<>();
        for (Annotation annotation : existing) {
            Position old = model.getPosition(annotation);
            Position fresh = old == null ? null : wanted.remove(old.offset);
            if (fresh == null) {
                gone.add(annotation);
            } else if (fresh.length != old.length) {
                old.setLength(fresh.length);
                resized.add(annotation);
            }
        }
        Map<Annotation, Position> added = new HashMap<>();
        wanted.values().forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, resized.toArray(Annotation[]::new));
    }

    @Override
    public void uninstall() {
        follower.dispose();
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
