package org.tactus.ui.views;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.tactus.compiler.CheckResult;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.diagram.Graphs;
import org.tactus.diagram.Kind;
import org.tactus.diagram.draw.ActiveElements;
import org.tactus.diagram.draw.SceneDrawing;
import org.tactus.diagram.graph.Vertex;
import org.tactus.diagram.scene.Arrangement;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Scene;
import org.tactus.ide.Language;

/** The Diagram view. Clicking an element selects its text, and moving the caret selects the element. */
public final class DiagramView extends PictureView {
    public static final String ID = "org.tactus.ui.diagram";

    private record Laid(Vertex root, Scene scene) {}

    private final Map<Language, Kind> kinds = new EnumMap<>(Language.class);
    private final Set<String> toggled = new HashSet<>();
    private final Runnable onHighlights = this::present;
    private final ISelectionListener onCaret = this::caretMoved;
    private Combo choice;
    private DiagramCanvas canvas;
    private Laid laid;
    private Place selected;

    @Override
    void createControls(Composite bar) {
        choice = new Combo(bar, SWT.READ_ONLY);
        choice.addListener(SWT.Selection, event -> {
            kinds.put(language(), offered().get(choice.getSelectionIndex()));
            toggled.clear();
            canvas.fit();
            refresh();
        });
    }

    @Override
    Picture createPicture(Composite parent) {
        canvas = new DiagramCanvas(parent, this::clicked);
        ActiveHighlights.LISTENERS.add(onHighlights);
        getSite().getPage().addPostSelectionListener(onCaret);
        return canvas;
    }

    private Language language() {
        return Language.of(editor == null ? null : editor.path());
    }

    private List<Kind> offered() {
        return Kind.of(language()).stream()
                .filter(kind -> kind != Kind.TIMELINE)
                .toList();
    }

    private Kind kind() {
        return kinds.getOrDefault(language(), offered().get(0));
    }

    @Override
    String title() {
        return kind().title + " of " + editor.getTitle();
    }

    @Override
    void editorChanged() {
        choice.setItems(offered().stream().map(kind -> kind.title).toArray(String[]::new));
        choice.select(offered().indexOf(kind()));
        choice.setEnabled(editor != null);
        choice.requestLayout();
        toggled.clear();
        laid = null;
        canvas.fit();
        present();
    }

    @Override
    void update() {
        CheckResult checked = good.checked();
        Kind kind = kind();
        Set<String> changed = Set.copyOf(toggled);
        inBackground(
                cancelled -> {
                    Vertex root = Graphs.of(kind, checked, null);
                    return new Laid(root, Arrangement.of(root, changed, checked.subject(), cancelled));
                },
                result -> {
                    laid = result.orElse(null);
                    select(editor.viewer().getSelectedRange().x);
                });
    }

    /** Returns the drawing on show, or null. */
    public SceneDrawing drawing() {
        ActiveElements active = good == null ? ActiveElements.NONE : ActiveHighlights.of(good);
        return laid == null ? null : new SceneDrawing(laid.scene, active.activeIn(laid.root), active, selected);
    }

    /** Converts a point of the scene to a point on the canvas. */
    public Point onCanvas(Point point) {
        return canvas.onCanvas(point);
    }

    private void present() {
        canvas.show(drawing());
    }

    private void select(int caret) {
        SourceFile text =
                new SourceFile(editor.path(), editor.viewer().getDocument().get());
        selected =
                laid == null ? null : laid.scene.placeNear(text.place(caret, 0)).orElse(null);
        present();
    }

    private void caretMoved(IWorkbenchPart part, ISelection selection) {
        if (part == editor && laid != null && selection instanceof ITextSelection text) {
            select(text.getOffset());
            Optional.ofNullable(selected).flatMap(laid.scene::boundsOf).ifPresent(canvas::scrollIntoView);
        }
    }

    private void clicked(Point point, int clicks) {
        Scene.Box box =
                laid.scene.boxAt(point).filter(found -> found.toggle() != null).orElse(null);
        if (box != null && (box.toggle().contains(point) ? clicks < 2 : clicks == 2)) {
            if (!toggled.remove(box.vertex().id)) {
                toggled.add(box.vertex().id);
            }
            refresh();
            return;
        }
        selected = laid.scene.placeAt(point).orElse(null);
        present();
        // A single click does not open an imported file, because the view would then switch to that file.
        if (selected != null
                && (clicks == 2
                        || language() == Language.PSYC
                        || selected.file().path().equals(editor.path()))) {
            reveal(selected);
        }
    }

    @Override
    public void dispose() {
        ActiveHighlights.LISTENERS.remove(onHighlights);
        getSite().getPage().removePostSelectionListener(onCaret);
        super.dispose();
    }
}
