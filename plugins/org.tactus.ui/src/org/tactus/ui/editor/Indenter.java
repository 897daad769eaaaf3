package org.tactus.ui.editor;

import java.nio.file.Path;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.ide.Brackets;
import org.tactus.xtext.ide.Formatter;

/**
 * Indents a new line like the previous line, or deeper after an opening brace. A closing brace gets the indentation of
 * its opening brace.
 */
public final class Indenter extends DefaultIndentLineAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        try {
            int lineStart = document.getLineInformationOfOffset(command.offset).getOffset();
            String before = document.get(lineStart, command.offset - lineStart);
            boolean breaksLine = command.length == 0 && command.text != null && command.text.matches("\r?\n|\r");
            super.customizeDocumentCommand(document, command);
            if (breaksLine && before.stripTrailing().endsWith("{")) {
                command.text += Formatter.INDENT;
            } else if ("}".equals(command.text) && before.isBlank()) {
                SourceFile typed = new SourceFile(Path.of(""), document.get(0, command.offset) + "}");
                new Brackets(OpenTexts.languageOf(document), typed.text())
                        .at(command.offset + 1)
                        .ifPresent(pair -> {
                            command.text = typed.indentAt(pair.open()) + "}";
                            command.length += before.length();
                            command.offset = lineStart;
                        });
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("a command is inside its document", e);
        }
    }
}
