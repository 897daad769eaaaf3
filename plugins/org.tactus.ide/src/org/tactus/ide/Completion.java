package org.tactus.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.tactus.compiler.CheckResult;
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
        Function<String, CheckResult> parse = text -> workspace
                .with(Map.of(caret.file().path(), caret.replacedBy(text)))
                .pipeline()
                .parse(unit);
        CheckResult best = parse.apply(Caret.MARKER);
        if (best.view().isEmpty()) {
            return List.of();
        }
        Proposals proposals = best.view().get().services().getInstance(Proposals.class);
        List<String> attempts = new ArrayList<>(proposals.endings().stream()
                .map(ending -> Caret.MARKER + ending)
                .toList());
        // Where only a keyword can stand, the text parses best without any word.
        attempts.add(1, "/*" + Caret.MARKER + "*/");
        int farthest = reach(best, caret, Caret.MARKER);
        for (int i = 0;
                i < attempts.size()
                        && farthest < Integer.MAX_VALUE
                        && farthest >= caret.prefix().offset();
                i++) {
            CheckResult next = parse.apply(attempts.get(i));
            if (reach(next, caret, attempts.get(i)) > farthest) {
                farthest = reach(next, caret, attempts.get(i));
                best = next;
            }
        }
        return proposals.complete(caret, best.view().orElseThrow());
    }

    /** Returns how far the file parses, as an offset in the text without the attempted insertion. */
    private static int reach(CheckResult parsed, Caret caret, String attempt) {
        int start = caret.prefix().offset();
        return parsed.view().isEmpty()
                ? -1
                : parsed.diagnostics().stream()
                        .filter(each -> each.isError()
                                && each.place()
                                        .file()
                                        .path()
                                        .equals(caret.file().path()))
                        // An error at the end of the file hides no text from the parser.
                        .filter(each -> each.place().end()
                                < each.place().file().text().stripTrailing().length())
                        .mapToInt(each -> each.place().end() < start
                                ? each.place().end()
                                : Math.max(start, each.place().end() - attempt.length()))
                        .min()
                        .orElse(Integer.MAX_VALUE);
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
