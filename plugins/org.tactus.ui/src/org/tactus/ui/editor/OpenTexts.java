package org.tactus.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Settings;
import org.tactus.ui.builder.Folders;

/**
 * The application that an editor's text belongs to, as it stands in the open editors.
 *
 * @param own the path of the editor's own text
 * @param unsaved the texts that may differ from their files
 */
record OpenTexts(ApplicationFiles files, Path own, Map<Path, String> unsaved) {
    /** The workspace file behind a document, or null. */
    static IFile fileOf(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        return buffer == null || buffer.getLocation() == null
                ? null
                : FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation());
    }

    /** A header, or a file from outside the workspace, is checked alone. */
    static OpenTexts around(IDocument document) throws CoreException {
        IFile file = fileOf(document);
        Map<Path, IFile> programs = file == null ? Map.of() : Folders.programsIn(file.getParent());
        if (file == null || !programs.containsValue(file)) {
            Path own = Path.of("editor.psy");
            return new OpenTexts(new ApplicationFiles(List.of(own)), own, Map.of(own, document.get()));
        }
        Map<Path, String> unsaved = new HashMap<>();
        programs.forEach((path, program) -> {
            ITextFileBuffer buffer =
                    FileBuffers.getTextFileBufferManager().getTextFileBuffer(program.getFullPath(), LocationKind.IFILE);
            if (buffer != null) {
                unsaved.put(path, buffer.getDocument().get());
            }
        });
        return new OpenTexts(
                new ApplicationFiles(List.copyOf(programs.keySet())),
                file.getLocation().toPath(),
                unsaved);
    }

    /** The diagnostics in the editor's own text. */
    List<Diagnostic> check(BooleanSupplier cancelled) {
        Function<Path, SourceFile> reader =
                path -> unsaved.containsKey(path) ? new SourceFile(path, unsaved.get(path)) : TextFiles.read(path);
        return new Pipeline(Settings.DEFAULT, reader, cancelled)
                .check(files).diagnostics().stream()
                        .filter(diagnostic -> diagnostic.place().file().path().equals(own))
                        .toList();
    }
}
