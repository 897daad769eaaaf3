package org.tactus.argos.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.tactus.argos.parser.antlr.internal.InternalArgosLexer;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.Parsing;
import org.tactus.xtext.TokenKind;

/** Lexes Argos, and tells what its tokens are. */
public final class ArgosTokens {
    private static final Set<String> ABOUT_TIME =
            Set.of("timing", "sample", "event", "period", "lag", "unit", "timeout");
    /** A word after one of these keywords or marks is a name, even if it is spelt like a keyword. */
    static final Set<String> BEFORE_NAME = Set.of(
            "program",
            "input",
            "output",
            "exclusive",
            "automaton",
            "local",
            "unless",
            "run",
            "state",
            "on",
            "->",
            "/",
            ",",
            "(",
            "!",
            "&",
            "|");

    private ArgosTokens() {}

    /** Returns every token of a text, even if the text does not parse. */
    public static List<Lexeme> of(String text) {
        List<Lexeme> lexemes = new ArrayList<>();
        int previous = -1;
        boolean mayBeLevel = false;
        for (Token token : Parsing.drain(new InternalArgosLexer(new ANTLRStringStream(text)))) {
            Lexeme lexeme = new Lexeme(kind(token), ((CommonToken) token).getStartIndex(), token.getText());
            if (!isHidden(token)) {
                Lexeme before = previous < 0 ? null : lexemes.get(previous);
                if (mayBeLevel && asName(lexeme).kind() == TokenKind.NAME) {
                    lexemes.set(previous, new Lexeme(TokenKind.KEYWORD, before.offset(), before.text()));
                    lexeme = asName(lexeme);
                } else if (lexeme.text().equals("level")
                        || before != null && before.kind() != TokenKind.NAME && BEFORE_NAME.contains(before.text())) {
                    lexeme = asName(lexeme);
                } else if (before != null && lexeme.text().matches("->|]")) {
                    lexemes.set(previous, asName(before));
                }
                // `level` is a keyword only between `input` and a name.
                mayBeLevel = lexeme.text().equals("level")
                        && before != null
                        && before.kind() == TokenKind.KEYWORD
                        && before.text().equals("input");
                previous = lexemes.size();
            }
            lexemes.add(lexeme);
        }
        return lexemes;
    }

    private static Lexeme asName(Lexeme word) {
        boolean isKeyword = word.kind() == TokenKind.KEYWORD || word.kind() == TokenKind.TIME_KEYWORD;
        return isKeyword && !word.text().matches("true|false")
                ? new Lexeme(TokenKind.NAME, word.offset(), word.text())
                : word;
    }

    static boolean isHidden(Token token) {
        return kind(token) == TokenKind.SPACE || kind(token) == TokenKind.COMMENT;
    }

    private static TokenKind kind(Token token) {
        return switch (token.getType()) {
            case InternalArgosLexer.RULE_WS -> TokenKind.SPACE;
            case InternalArgosLexer.RULE_ML_COMMENT, InternalArgosLexer.RULE_SL_COMMENT -> TokenKind.COMMENT;
            case InternalArgosLexer.RULE_ID -> TokenKind.NAME;
            case InternalArgosLexer.RULE_NUMBER -> TokenKind.NUMBER;
            case InternalArgosLexer.RULE_STRING -> TokenKind.TEXT;
            case InternalArgosLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> TokenKind.INVALID;
            default -> TokenKind.ofLiteral(token.getText(), ABOUT_TIME);
        };
    }
}
