package org.tactus.ui.views;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.io.PendingFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.DeepStack;
import org.tactus.ide.Language;
import org.tactus.ide.Snapshot;
import org.tactus.ui.Icons;
import org.tactus.ui.Resources;
import org.tactus.ui.editor.TactusEditor;

/** A view that shows a picture of the program in the active editor. The picture is computed off the UI thread. */
abstract class PictureView extends ViewPart implements IPartListener2 {
    private static final double ZOOM_STEP = 1.25;

    /** The editor that the view follows, or null while no program is open. */
    TactusEditor editor;

    /** The latest snapshot without errors, or null. */
    Snapshot good;

    private Picture picture;
    private Label status;
    private Runnable unfollow = () -> {};
    private Job job;
    private boolean isStale;
    private String note = "";
    private Place noted;

    /** Makes the widgets above the picture. */
    abstract void createControls(Composite bar);

    abstract Picture createPicture(Composite parent);

    /** Is called when the view starts to follow another editor, or no editor. */
    abstract void editorChanged();

    /** Recomputes the picture from the latest snapshot without errors. */
    abstract void update();

    abstract String title();

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        createControls(bar);
        GridLayoutFactory.fillDefaults()
                .margins(4, 2)
                .numColumns(bar.getChildren().length)
                .applyTo(bar);
        GridDataFactory.fillDefaults().applyTo(bar);
        status = new Label(parent, SWT.WRAP);
        status.addListener(SWT.MouseUp, event -> Optional.ofNullable(noted).ifPresent(this::reveal));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .indent(4, 0)
                .applyTo(status);
        picture = createPicture(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(picture);
        picture.addListener(SWT.MouseWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                picture.zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, event.x, event.y);
            }
        });
        action("Zoom In", "zoom_in", () -> picture.zoom(ZOOM_STEP, picture.getSize().x / 2, picture.getSize().y / 2));
        action(
                "Zoom Out",
                "zoom_out",
                () -> picture.zoom(1 / ZOOM_STEP, picture.getSize().x / 2, picture.getSize().y / 2));
        action("Fit", "fit", picture::fit);
        action("Export as SVG...", "export", this::export);
        getSite().getPage().addPartListener(this);
        follow(getSite().getPage().getActiveEditor() instanceof TactusEditor active ? active : null);
    }

    final void action(String label, String icon, Runnable work) {
        Action action = new Action(label, Icons.descriptor(icon)) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setId(icon);
        getViewSite().getActionBars().getToolBarManager().add(action);
    }

    private void follow(TactusEditor next) {
        unfollow.run();
        unfollow = () -> {};
        cancel();
        editor = next;
        good = null;
        isStale = false;
        tell(next == null ? "Open a PsyC, Argos or system file." : "");
        editorChanged();
        if (next != null) {
            unfollow = next.onChecked(this::checked);
        }
    }

    private void checked(Snapshot snapshot) {
        isStale = snapshot.checked().program().isEmpty();
        if (!isStale && (good == null || !good.hasTextsOf(snapshot))) {
            good = snapshot;
            refresh();
        }
        tell(note, noted);
    }

    /** Updates the picture if the view is visible. A hidden view is updated when it is next shown. */
    final void refresh() {
        if (good != null && getSite().getPage().isPartVisible(this)) {
            update();
        }
    }

    final void tell(String text) {
        tell(text, null);
    }

    /** Shows a message. A click on it leads to the place, unless that is null. */
    final void tell(String text, Place place) {
        note = text;
        noted = place;
        status.setCursor(place == null ? null : status.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        String stale = good == null
                ? "The program has errors, so there is no picture yet. "
                : "The program has errors. This is its last good picture. ";
        status.setText(((isStale ? stale : "") + text).replace("&", "&&"));
        ((GridData) status.getLayoutData()).exclude = status.getText().isEmpty();
        status.setVisible(!status.getText().isEmpty());
        status.requestLayout();
    }

    private void cancel() {
        if (job != null) {
            job.cancel();
        }
        job = null;
    }

    /**
     * Cancels any work under way, and runs this work in the background. If the work fails with a diagnostic, a wrong
     * argument or an I/O error, the view shows the message and {@code show} gets nothing.
     */
    final <T> void inBackground(Function<BooleanSupplier, T> work, Consumer<Optional<T>> show) {
        cancel();
        Display display = picture.getDisplay();
        job = Job.create("Drawing", (ICoreRunnable) monitor -> {
            Job own = Job.getJobManager().currentJob();
            Runnable result = attempt(() -> DeepStack.call(() -> work.apply(monitor::isCanceled)), show);
            display.asyncExec(() -> {
                if (job == own && !picture.isDisposed()) {
                    result.run();
                }
            });
        });
        job.schedule();
    }

    private <T> Runnable attempt(Supplier<T> work, Consumer<Optional<T>> show) {
        try {
            T result = work.get();
            return () -> {
                tell("");
                show.accept(Optional.of(result));
            };
        } catch (DiagnosticException | IllegalArgumentException | UncheckedIOException e) {
            return () -> {
                show.accept(Optional.empty());
                tell(e instanceof DiagnosticException known ? describe(known.diagnostic()) : e.getMessage());
            };
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
    }

    static String describe(Diagnostic diagnostic) {
        return diagnostic.place().file().path().getFileName() + ":"
                + diagnostic.place().line() + ": " + diagnostic.message();
    }

    /** Selects a place in its editor, and leaves the focus in this view. */
    final void reveal(Place place) {
        if (place.file().path().isAbsolute()) {
            try {
                Resources.reveal(place.file().path(), place.offset(), place.length(), false);
            } catch (CoreException e) {
                Resources.complain(e);
            }
        }
    }

    private void export() {
        picture.toSvg(title()).ifPresent(svg -> {
            FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
            dialog.setFilterPath(good.file().path().getParent().toString());
            dialog.setFileName(title().replaceAll("\\W+", "-").toLowerCase(Locale.ROOT) + ".svg");
            dialog.setOverwrite(true);
            String chosen = dialog.open();
            try {
                if (chosen != null) {
                    PendingFile.write(Path.of(chosen), svg);
                }
            } catch (IOException e) {
                tell("Cannot write " + chosen + ": " + TextFiles.reason(e));
            }
        });
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference reference) {
        partActivated(reference);
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof TactusEditor next && next != editor) {
            // Switching to another file of the same application leaves the picture as it is.
            if (good != null
                    && good.reads(next.path())
                    && Language.of(next.path()) == Language.PSYC
                    && good.unit() instanceof ApplicationFiles) {
                unfollow.run();
                editor = next;
                unfollow = next.onChecked(this::checked);
            } else {
                follow(next);
            }
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        if (editor != null && reference.getPart(false) == editor) {
            follow(null);
        }
    }

    @Override
    public void partVisible(IWorkbenchPartReference reference) {
        if (reference.getPart(false) == this && good != null) {
            update();
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Composite.class ? type.cast(picture.getParent()) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        picture.setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        unfollow.run();
        cancel();
        super.dispose();
    }
}
