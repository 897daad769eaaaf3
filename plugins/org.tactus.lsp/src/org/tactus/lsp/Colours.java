package org.tactus.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.ide.Highlighting;
import org.tactus.ide.Language;
import org.tactus.ide.Snapshot;

/** Encodes highlighting as semantic tokens. The token types are standard, so that any theme has a colour for them. */
final class Colours {
    static final List<String> TYPES = Arrays.stream(Highlighting.Style.values())
            .map(Colours::typeOf)
            .distinct()
            .toList();

    private Colours() {}

    private static String typeOf(Highlighting.Style style) {
        return switch (style) {
            case TEMPORAL, KEYWORD -> SemanticTokenTypes.Keyword;
            case TYPE -> SemanticTokenTypes.Type;
            case NUMBER -> SemanticTokenTypes.Number;
            case STRING -> SemanticTokenTypes.String;
            case COMMENT, SKIPPED -> SemanticTokenTypes.Comment;
            case DIRECTIVE, MACRO -> SemanticTokenTypes.Macro;
            case CLOCK -> SemanticTokenTypes.Event;
            case CHANNEL -> SemanticTokenTypes.Property;
            case UNIT -> SemanticTokenTypes.Class;
            case MODE -> SemanticTokenTypes.Method;
            case CONSTANT -> SemanticTokenTypes.EnumMember;
        };
    }

    /** Returns five numbers for each token, with positions relative to the previous token. No token spans lines. */
    static List<Integer> encode(Snapshot snapshot) {
        SourceFile file = snapshot.file();
        List<Integer> data = new ArrayList<>();
        int lastLine = 1;
        int lastStart = 0;
        for (Highlighting.Span span :
                Highlighting.merge(Highlighting.of(Language.of(file.path()), file.text()), snapshot.highlights())) {
            int end = span.offset() + span.length();
            for (int line = file.lineOf(span.offset()); line <= file.lineOf(end); line++) {
                int start = Math.max(span.offset(), file.lineStart(line));
                int length =
                        Math.min(end, file.lineStart(line) + file.lineText(line).length()) - start;
                if (length > 0) {
                    int column = start - (line == lastLine ? lastStart : file.lineStart(line));
                    data.addAll(List.of(line - lastLine, column, length, TYPES.indexOf(typeOf(span.style())), 0));
                    lastLine = line;
                    lastStart = start;
                }
            }
        }
        return data;
    }
}
