package org.tactus.ide;

import java.util.ArrayList;
import java.util.List;
import org.tactus.psyc.syntax.Lexeme;
import org.tactus.psyc.syntax.TokenKind;
import org.tactus.psyc.syntax.Tokens;

/** How an editor colours PsyC. It needs no parse, so it holds while the text is half written. */
public final class Highlighting {
    /** The roles that have a colour of their own. */
    public enum Style {
        /** PsyC's own words, which are about time and communication. */
        TEMPORAL,
        KEYWORD,
        TYPE,
        NUMBER,
        STRING,
        COMMENT,
        DIRECTIVE
    }

    /** A range of the text in one style. */
    public record Span(int offset, int length, Style style) {}

    private Highlighting() {}

    /** In the order of the text. What has no span is plain. */
    public static List<Span> of(String text) {
        List<Span> spans = new ArrayList<>();
        boolean afterAt = false;
        for (Lexeme token : Tokens.of(text)) {
            Style style = afterAt && token.kind() == TokenKind.NAME ? Style.TEMPORAL : styleOf(token);
            if (style != null) {
                spans.add(new Span(token.offset(), token.text().length(), style));
            }
            afterAt = token.text().equals("@");
        }
        return spans;
    }

    private static Style styleOf(Lexeme token) {
        return switch (token.kind()) {
            case PSYC_KEYWORD -> Style.TEMPORAL;
            case C_KEYWORD -> Style.KEYWORD;
            case TYPE_NAME -> Style.TYPE;
            case NUMBER -> Style.NUMBER;
            case TEXT -> Style.STRING;
            case COMMENT -> Style.COMMENT;
            case DIRECTIVE -> Style.DIRECTIVE;
            case NAME, PUNCTUATION, SPACE, INVALID -> null;
        };
    }
}
