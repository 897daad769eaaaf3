package org.tactus.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.draw.ActiveElements;
import org.tactus.ide.Snapshot;
import org.tactus.ui.editor.TactusEditor;

/**
 * Holds the elements that are active at the timeline's cursor, for the Diagram view and the editors to highlight. Use
 * this class only on the UI thread.
 */
final class ActiveHighlights {
    static final List<Runnable> LISTENERS = new ArrayList<>();

    private static final String ANNOTATION = "org.tactus.ui.active";
    private static final Map<Annotation, IAnnotationModel> SHOWN = new HashMap<>();
    private static Snapshot program;
    private static ActiveElements active = ActiveElements.NONE;

    private ActiveHighlights() {}

    /** Returns the active elements, or none if the snapshot is not of the program that was simulated. */
    static ActiveElements of(Snapshot snapshot) {
        return program != null && program.hasTextsOf(snapshot) ? active : ActiveElements.NONE;
    }

    /** Highlights the active elements, and marks the places in the editors. A null snapshot clears the highlights. */
    static void show(Snapshot snapshot, ActiveElements now, List<Place> places, IWorkbenchPage page) {
        program = snapshot;
        active = now;
        SHOWN.forEach((annotation, model) -> model.removeAnnotation(annotation));
        SHOWN.clear();
        for (IEditorReference reference : page.getEditorReferences()) {
            if (reference.getEditor(false) instanceof TactusEditor editor && editor.viewer() != null) {
                String text = editor.viewer().getDocument().get();
                places.stream()
                        .filter(place -> place.file().path().equals(editor.path())
                                && place.file().text().equals(text))
                        .forEach(place -> {
                            Annotation annotation =
                                    new Annotation(ANNOTATION, false, "Active at the timeline's cursor");
                            editor.viewer()
                                    .getAnnotationModel()
                                    .addAnnotation(annotation, new Position(place.offset(), place.length()));
                            SHOWN.put(annotation, editor.viewer().getAnnotationModel());
                        });
            }
        }
        LISTENERS.forEach(Runnable::run);
    }
}
