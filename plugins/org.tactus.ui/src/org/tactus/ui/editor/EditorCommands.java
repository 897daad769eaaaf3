package org.tactus.ui.editor;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.ide.LineComments;
import org.tactus.ide.Refusal;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Occurrence;

/** Handles the commands that format, toggle comments, rename and find references. */
public final class EditorCommands extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof TactusEditor editor) {
            try {
                switch (event.getCommand().getId()) {
                    case "org.tactus.ui.format" -> change(
                            editor,
                            OpenTexts.workspace(editor.document(), () -> false)
                                    .format(OpenTexts.pathOf(editor.document())));
                    case "org.tactus.ui.toggleComment" -> change(editor, LineComments.toggle(selection(editor)));
                    case "org.tactus.ui.rename" -> RenameWizard.open(editor, nameAtCaret(editor));
                    default -> NewSearchUI.runQueryInBackground(
                            new ReferenceQuery(editor.document(), nameAtCaret(editor)));
                }
            } catch (DiagnosticException e) {
                editor.refuse("line " + e.diagnostic().place().line() + " of "
                        + e.diagnostic().place().file().path().getFileName() + ": " + e.getMessage());
            } catch (Refusal e) {
                editor.refuse(e.getMessage());
            }
        }
        return null;
    }

    private static Place selection(TactusEditor editor) {
        return new SourceFile(Path.of(""), editor.document().get())
                .place(editor.caret(), editor.viewer().getSelectedRange().y);
    }

    private static Occurrence nameAtCaret(TactusEditor editor) {
        return LiveModel.current(editor.document()).requireName(editor.caret());
    }

    private static void change(TactusEditor editor, List<Edit> edits) {
        if (!edits.isEmpty() && editor.validateEditorInputState()) {
            OpenTexts.apply(edits, editor.document());
        }
    }
}
