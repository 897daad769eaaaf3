package org.tactus.ide;

import java.util.ArrayList;
import java.util.List;
import org.tactus.argos.syntax.ArgosTokens;
import org.tactus.psyc.syntax.Tokens;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;

/** How an editor colours a program. It needs no parse, so it holds while the text is half written. */
public final class Highlighting {
    /** The roles that have a colour of their own. */
    public enum Style {
        /** The words about time and communication. */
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

    public static List<Span> ofPsyc(String text) {
        return of(Tokens.of(text));
    }

    public static List<Span> ofArgos(String text) {
        return of(ArgosTokens.of(text));
    }

    /** In the order of the text. What has no span is plain. */
    private static List<Span> of(List<Lexeme> tokens) {
        List<Span> spans = new ArrayList<>();
        boolean afterAt = false;
        for (Lexeme token : tokens) {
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
            case TIME_KEYWORD -> Style.TEMPORAL;
            case KEYWORD -> Style.KEYWORD;
            case TYPE_NAME -> Style.TYPE;
            case NUMBER -> Style.NUMBER;
            case TEXT -> Style.STRING;
            case COMMENT -> Style.COMMENT;
            case DIRECTIVE -> Style.DIRECTIVE;
            case NAME, PUNCTUATION, SPACE, INVALID -> null;
        };
    }
}
