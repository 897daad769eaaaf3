package org.tactus.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.ArgosUnit;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Settings;
import org.tactus.ide.Unit;
import org.tactus.ui.builder.Folders;

/**
 * The program that an editor's text belongs to, as it stands in the open editors.
 *
 * @param own the path of the editor's own text
 * @param unsaved the texts that may differ from their files
 */
record OpenTexts(Unit unit, Path own, Map<Path, String> unsaved) {
    /** Where the file behind a document lies, or null. */
    static Path pathOf(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        return buffer == null ? null : pathOf(buffer);
    }

    private static Path pathOf(IFileBuffer buffer) {
        boolean isLocal = buffer.getFileStore() != null
                && "file".equals(buffer.getFileStore().toURI().getScheme());
        return isLocal ? Path.of(buffer.getFileStore().toURI()) : null;
    }

    static boolean isArgos(IDocument document) {
        Path path = pathOf(document);
        return path != null && ArgosUnit.isProgram(path.toString());
    }

    /** A PsyC header, or a PsyC file from outside the workspace, is checked alone. */
    static OpenTexts around(IDocument document) throws CoreException {
        Path own = Objects.requireNonNullElse(pathOf(document), Path.of("editor.psy"));
        Map<Path, String> unsaved = new HashMap<>();
        for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
            if (buffer instanceof ITextFileBuffer text && text.isDirty() && pathOf(text) != null) {
                unsaved.put(pathOf(text), text.getDocument().get());
            }
        }
        unsaved.put(own, document.get());
        if (isArgos(document)) {
            return new OpenTexts(new ArgosUnit(own), own, unsaved);
        }
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(own));
        Set<Path> programs = file == null || !file.exists()
                ? Set.of()
                : Folders.programsIn(file.getParent()).keySet();
        return new OpenTexts(
                new ApplicationFiles(programs.contains(own) ? List.copyOf(programs) : List.of(own)), own, unsaved);
    }

    /** The diagnostics in the editor's own text. */
    List<Diagnostic> check(BooleanSupplier cancelled) {
        Function<Path, SourceFile> reader =
                path -> unsaved.containsKey(path) ? new SourceFile(path, unsaved.get(path)) : TextFiles.read(path);
        return new Pipeline(Settings.DEFAULT, reader, cancelled)
                .check(unit).diagnostics().stream()
                        .filter(diagnostic -> diagnostic.place().file().path().equals(own))
                        .toList();
    }
}
