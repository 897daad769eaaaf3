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

/** What runs at the timeline's cursor, for the Diagram view and the editors to light up. It lives on the UI thread. */
final class ActiveHighlights {
    static final List<Runnable> LISTENERS = new ArrayList<>();

    private static final String ANNOTATION = "org.tactus.ui.active";
    private static final Map<Annotation, IAnnotationModel> SHOWN = new HashMap<>();
    private static Snapshot program;
    private static ActiveElements lights = ActiveElements.NONE;

    private ActiveHighlights() {}

    /** None for a program that is not the one that was simulated. */
    static ActiveElements of(Snapshot snapshot) {
        return program != null && program.hasTextsOf(snapshot) ? lights : ActiveElements.NONE;
    }

    /** The snapshot is null to put the lights out. The places are those to mark in the editors. */
    static void show(Snapshot snapshot, ActiveElements now, List<Place> places, IWorkbenchPage page) {
        program = snapshot;
        lights = now;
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
