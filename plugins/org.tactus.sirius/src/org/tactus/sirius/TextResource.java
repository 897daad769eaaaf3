package org.tactus.sirius;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.Encoding;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.Refusal;
import org.tactus.ide.Workspace;
import org.tactus.sirius.diagrams.Document;
import org.tactus.sirius.diagrams.EditedText;
import org.tactus.xtext.XtextIssues;

/**
 * A program's file as Sirius sees it. The model is only a view of the text: tools edit the text, and the model follows.
 * Saving writes the text and never prints the model, so saving cannot lose a comment, or the text after a syntax error.
 */
public final class TextResource extends ResourceImpl {
    private static final int REMEMBERED = 64;

    /**
     * The last document without a syntax error, for each file. Sirius forgets the positions of boxes whose elements are
     * gone, so this document's elements are shown while the text has a syntax error.
     */
    private static final Map<Path, Document> LAST_GOOD = Collections.synchronizedMap(new LinkedHashMap<>() {
        private static final long serialVersionUID = 1L;

        @Override
        protected boolean removeEldestEntry(Map.Entry<Path, Document> eldest) {
            return size() > REMEMBERED;
        }
    });

    /**
     * The baseline of each loaded document. Undoing a reload brings back an earlier document, which must not use what a
     * later document knows about the disk.
     */
    private final Map<Document, Baseline> baselines = Collections.synchronizedMap(new WeakHashMap<>());

    private volatile Baseline latest;

    /** The other files that the model shows, with their texts. */
    private volatile Map<Path, String> shown = Map.of();

    public TextResource(URI uri) {
        super(uri);
    }

    Path path() {
        return FileIdentity.absolute(XtextIssues.pathOf(this));
    }

    public Document document() {
        return (Document) getContents().get(0);
    }

    @Override
    protected void doLoad(InputStream unused, Map<?, ?> options) throws IOException {
        try {
            Projection projection = project(Map.of());
            Document document = projection.document;
            if (projection.snapshot.syntaxError().isEmpty()) {
                LAST_GOOD.put(path(), EcoreUtil.copy(document));
            } else if (LAST_GOOD.containsKey(path())) {
                document = projection.withElementsOf(EcoreUtil.copy(LAST_GOOD.get(path())));
            }
            latest = new Baseline(projection.snapshot.file());
            baselines.put(document, latest);
            getContents().add(document);
            show(projection);
            ReloadTrigger.watch(this);
        } catch (DiagnosticException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    Projection project(Map<Path, String> texts) {
        Path root = getURI().isPlatformResource()
                ? ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject(URI.decode(getURI().segment(1)))
                        .getLocation()
                        .toPath()
                : path().getParent();
        Workspace workspace = new Workspace(texts, List.of(root, path().getParent()), Settings.DEFAULT, () -> false);
        return Projection.of(workspace, workspace.check(path()));
    }

    private void show(Projection projection) {
        shown = projection.workspace.filesRead().stream().collect(Collectors.toMap(SourceFile::path, SourceFile::text));
    }

    /** Returns whether a change to another file makes the model out of date. */
    boolean isOutdatedBy(Path changed) {
        if (!ApplicationFiles.isHostFile(changed.toString())
                && !Units.isSource(changed.toString())
                && !shown.containsKey(changed)) {
            return false;
        }
        FileIdentity identity = FileIdentity.of(changed);
        Optional<String> text = shown.entrySet().stream()
                .filter(each -> FileIdentity.of(each.getKey()).equals(identity))
                .map(Map.Entry::getValue)
                .findFirst();
        if (text.isEmpty()) {
            return ApplicationFiles.isProgram(path().toString())
                    && ApplicationFiles.isProgram(changed.toString())
                    && FileIdentity.same(changed.resolveSibling(""), path().getParent());
        }
        return !changed.equals(path()) && !textOnDisk(changed).equals(text);
    }

    private static Optional<String> textOnDisk(Path file) {
        return Files.isReadable(file)
                ? TextFiles.ifPresent(file, TextFiles::read).map(SourceFile::text)
                : Optional.empty();
    }

    /**
     * Returns the current document's baseline. Throws a {@link Refusal} if this resource did not load the document, or
     * if the document is an earlier version that is out of date.
     */
    private Baseline baseline() {
        Baseline baseline =
                getContents().size() == 1 ? baselines.get(getContents().get(0)) : null;
        if (baseline == null || !baseline.hasMade(document().getEdits()) || baseline != latest && !isOnDisk(baseline)) {
            throw new Refusal("the diagram has gone back to a text from before " + path().getFileName()
                    + " was last saved; choose Redo, or close the project and open it again");
        }
        return baseline;
    }

    private boolean isOnDisk(Baseline baseline) {
        return textOnDisk(path()).equals(Optional.of(baseline.savedText(path())));
    }

    /** Returns the current text of this file and of each edited file. Throws a {@link Refusal} if they are stale. */
    Map<Path, String> texts() {
        return baseline().textsWith(document().getEdits());
    }

    /** Records the changed texts and updates the model. The texts are part of the model, so an undo restores them. */
    void revise(Map<SourceFile, String> changed, Projection result, boolean sameShape) {
        Baseline baseline = baseline();
        changed.forEach((file, text) -> {
            EditedText edit = baseline.edit(file, text);
            document().getEdits().removeIf(earlier -> earlier.getPath().equals(edit.getPath()));
            document().getEdits().add(edit);
        });
        LAST_GOOD.put(path(), EcoreUtil.copy(result.document));
        Merge.into(document(), result.document, sameShape);
        show(result);
        setModified(true);
    }

    /** Saves the edited files. Writes nothing unless each file still holds what this document last read or wrote. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        try {
            Baseline baseline = baseline();
            Map<SourceFile, String> due = baseline.unsaved(document().getEdits());
            Map<SourceFile, byte[]> encoded = new HashMap<>();
            due.forEach((file, text) -> encoded.put(file, TextFiles.replacement(file, text)));
            // After an undo, the last projection has other texts. Update them, or this save would look like an outside
            // change.
            Map<Path, String> texts = new HashMap<>(shown);
            due.forEach((file, text) -> texts.replace(file.path(), text));
            shown = texts;
            for (Map.Entry<SourceFile, String> each : due.entrySet()) {
                write(each.getKey(), each.getValue(), encoded.get(each.getKey()));
                baseline.wrote(each.getKey().path(), each.getValue());
            }
        } catch (DiagnosticException e) {
            throw refused(e.diagnostic().place().file().path(), e);
        } catch (Refusal | CoreException e) {
            throw refused(path(), e);
        }
        setModified(false);
    }

    /** Tells the user why a file was not saved, and returns the exception, which Sirius would only log. */
    private static IOException refused(Path file, Exception cause) {
        String message = file.getFileName() + " is not saved: " + cause.getMessage();
        Tools.tellUser("the file " + message);
        return new IOException(message, cause);
    }

    /** Writes a file, through the workspace if possible so that editors, the builder and Sirius learn of it at once. */
    private void write(SourceFile file, String text, byte[] bytes) throws CoreException {
        IFile[] known = getURI().isPlatformResource()
                ? ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .findFilesForLocationURI(file.path().toUri())
                : new IFile[0];
        if (known.length > 0 && known[0].exists()) {
            known[0].setContents(new ByteArrayInputStream(bytes), true, true, null);
        } else {
            TextFiles.rewrite(file, text);
        }
    }

    /** Writes this file's text to a stream. The stream may lead to the file itself, so the guard of a save applies. */
    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        try {
            if (!isOnDisk(baseline())) {
                throw new Refusal("the file has changed since it was read");
            }
            out.write(Encoding.of(Files.readAllBytes(path())).encode(texts().get(path())));
        } catch (Refusal | DiagnosticException e) {
            throw refused(path(), e);
        }
    }
}
