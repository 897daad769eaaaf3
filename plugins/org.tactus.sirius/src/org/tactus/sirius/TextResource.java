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
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.Encoding;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.Settings;
import org.tactus.ide.editing.Workspace;
import org.tactus.sirius.diagrams.DiagramsFactory;
import org.tactus.sirius.diagrams.Document;
import org.tactus.sirius.diagrams.EditedText;
import org.tactus.xtext.XtextIssues;

/**
 * A program's file as Sirius sees it. Its model is only a view of the text: tools edit the text, and the model follows.
 * Saving writes that text and never prints the model, so it cannot lose a comment, or what follows a syntax error.
 */
public final class TextResource extends ResourceImpl {
    private static final int REMEMBERED = 64;

    /** Sirius forgets where the boxes were once their elements are gone, so a syntax error does not take them away. */
    private static final Map<Path, Document> LAST_GOOD = Collections.synchronizedMap(new LinkedHashMap<>() {
        private static final long serialVersionUID = 1L;

        @Override
        protected boolean removeEldestEntry(Map.Entry<Path, Document> eldest) {
            return size() > REMEMBERED;
        }
    });

    /** For each edited file, its text before the first edit, which an undo may come back to. */
    private final Map<Path, String> original = new HashMap<>();

    /** For each edited file, what it holds on disk as far as this resource knows. */
    private final Map<Path, String> saved = new HashMap<>();

    /** The other files that the model shows, with their texts. */
    private volatile Map<Path, String> shown = Map.of();

    public TextResource(URI uri) {
        super(uri);
    }

    Path path() {
        return XtextIssues.pathOf(this).toAbsolutePath().normalize();
    }

    public Document document() {
        return (Document) getContents().get(0);
    }

    @Override
    protected void doLoad(InputStream unused, Map<?, ?> options) throws IOException {
        original.clear();
        saved.clear();
        try {
            Projection projection = project(Map.of());
            remember(projection.snapshot.file());
            Document document = projection.document;
            if (projection.snapshot.syntaxError().isEmpty()) {
                LAST_GOOD.put(path(), EcoreUtil.copy(document));
            } else if (LAST_GOOD.containsKey(path())) {
                document = projection.withElementsOf(EcoreUtil.copy(LAST_GOOD.get(path())));
            }
            getContents().add(document);
            show(projection);
            Reloading.watch(this);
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

    /** Whether a change to another file makes the model out of date. */
    boolean isOutdatedBy(Path changed) {
        if (!shown.containsKey(changed)) {
            return ApplicationFiles.isProgram(path().toString())
                    && ApplicationFiles.isProgram(changed.toString())
                    && changed.resolveSibling("").equals(path().getParent());
        }
        return !changed.equals(path()) && !textOnDisk(changed).equals(Optional.of(shown.get(changed)));
    }

    private static Optional<String> textOnDisk(Path file) {
        return Files.isReadable(file)
                ? TextFiles.ifPresent(file, TextFiles::read).map(SourceFile::text)
                : Optional.empty();
    }

    private void remember(SourceFile file) {
        original.putIfAbsent(file.path(), file.text());
        saved.putIfAbsent(file.path(), file.text());
    }

    /** Its own text and the others that were edited, as they now stand. */
    Map<Path, String> texts() {
        Map<Path, String> texts = new HashMap<>(original);
        document().getEdits().forEach(edit -> texts.put(Path.of(edit.getPath()), edit.getText()));
        return texts;
    }

    /** The texts are part of the model, so that Sirius undoes them with it. */
    void revise(Map<SourceFile, String> changed, Projection result, boolean sameShape) {
        changed.forEach((file, text) -> {
            remember(file);
            EditedText edit = DiagramsFactory.eINSTANCE.createEditedText();
            edit.setPath(file.path().toString());
            edit.setText(text);
            document().getEdits().removeIf(earlier -> earlier.getPath().equals(edit.getPath()));
            document().getEdits().add(edit);
        });
        LAST_GOOD.put(path(), EcoreUtil.copy(result.document));
        Merge.into(document(), result.document, sameShape);
        show(result);
        setModified(true);
    }

    /** It writes nothing if any of the files has been changed by someone else. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        Map<SourceFile, String> due = new LinkedHashMap<>();
        new TreeMap<>(texts()).forEach((path, text) -> {
            if (!text.equals(saved.get(path))) {
                due.put(new SourceFile(path, saved.get(path)), text);
            }
        });
        try {
            Map<SourceFile, byte[]> encoded = new HashMap<>();
            due.forEach((file, text) -> encoded.put(file, TextFiles.replacement(file, text)));
            for (Map.Entry<SourceFile, String> each : due.entrySet()) {
                write(each.getKey(), each.getValue(), encoded.get(each.getKey()));
                saved.put(each.getKey().path(), each.getValue());
            }
        } catch (DiagnosticException e) {
            String message = e.diagnostic().place().file().path().getFileName() + " is not saved: " + e.getMessage();
            // Sirius only logs the exception.
            Tools.tellUser("the file " + message);
            throw new IOException(message, e);
        } catch (CoreException e) {
            throw new IOException(e.getMessage(), e);
        }
        setModified(false);
    }

    /** Through the workspace where there is one, so that editors, the builder and Sirius learn of it at once. */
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

    /** A copy of its own file. */
    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(Encoding.of(Files.readAllBytes(path())).encode(texts().get(path())));
    }
}
