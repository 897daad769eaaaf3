package org.tactus.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.ui.builder.ProblemMarkers;

/**
 * Shows the problems of the text being typed. The builder's markers describe the saved text. A marker that still holds
 * stands for its problem, and any other marker is struck out until the next build.
 */
final class ProblemAnnotations {
    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

    private ProblemAnnotations() {}

    private static final class Live extends Annotation {
        Live(Diagnostic diagnostic) {
            super(diagnostic.isError() ? ERROR : WARNING, false, ProblemMarkers.text(diagnostic));
        }
    }

    private record Shown(Position position, String text) {}

    static void show(IAnnotationModel model, List<Diagnostic> diagnostics) {
        Map<Shown, Diagnostic> missing = new HashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            Position position =
                    new Position(diagnostic.place().offset(), diagnostic.place().length());
            missing.put(new Shown(position, ProblemMarkers.text(diagnostic)), diagnostic);
        }
        List<Annotation> existing = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(existing::add);
        IAnnotationModelExtension editable = (IAnnotationModelExtension) model;
        for (Annotation annotation : existing) {
            if (annotation instanceof MarkerAnnotation marker
                    && MarkerUtilities.isMarkerType(marker.getMarker(), ProblemMarkers.TYPE)) {
                Position position = model.getPosition(marker);
                boolean mended = missing.remove(new Shown(position, marker.getText())) == null;
                if (position != null && mended != marker.isMarkedDeleted()) {
                    marker.markDeleted(mended);
                    editable.modifyAnnotationPosition(marker, position);
                }
            }
        }
        Map<Annotation, Position> added = new HashMap<>();
        missing.forEach((shown, diagnostic) -> added.put(new Live(diagnostic), shown.position));
        editable.replaceAnnotations(
                existing.stream().filter(Live.class::isInstance).toArray(Annotation[]::new), added);
    }
}
