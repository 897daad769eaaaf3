package org.tactus.ide;

import java.util.List;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.tactus.compiler.Unit;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.ide.Caret;
import org.tactus.xtext.ide.Proposals;

/**
 * Computes completions. The unfinished text at the caret is first made to parse, so that the scope is known. Then the
 * language is asked what fits there.
 */
final class Completion {
    private Completion() {}

    static List<ContentAssistEntry> at(Workspace workspace, Unit unit, Caret caret) {
        if (isInProse(caret) || caret.prefix().text().matches("\\d.*")) {
            return List.of();
        }
        return MarkedParse.at(workspace, unit, caret)
                .view()
                .map(view -> view.services().getInstance(Proposals.class).complete(caret, view))
                .orElse(List.of());
    }

    private static boolean isInProse(Caret caret) {
        int offset = caret.prefix().end();
        return Language.of(caret.file().path()).tokens(caret.file().text()).stream()
                .filter(token -> token.kind() == TokenKind.COMMENT || token.kind() == TokenKind.TEXT)
                .anyMatch(token -> token.offset() < offset
                        && (offset < token.end()
                                || offset == token.end() && token.text().startsWith("//")));
    }
}
