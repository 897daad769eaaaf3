package org.tactus.system.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.tactus.system.parser.antlr.internal.InternalTsysLexer;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.Parsing;
import org.tactus.xtext.TokenKind;

/** Lexes the system language, and tells what its tokens are. */
public final class TsysTokens {
    private static final Set<String> ABOUT_TIME = Set.of("budget", "require", "max_reaction", "max_age", "exclusive");

    /** A word after one of these keywords or marks is a name, whatever it is. */
    static final Set<String> BEFORE_NAME =
            Set.of("system", "node", "core", "policy", "agent", "on", "budget", ",", "(", ".");

    private TsysTokens() {}

    /** Every token of a text, even of one that does not parse. */
    public static List<Lexeme> of(String text) {
        List<Lexeme> lexemes = new ArrayList<>();
        boolean wantsName = false;
        for (Token token : Parsing.drain(new InternalTsysLexer(new ANTLRStringStream(text)))) {
            TokenKind kind =
                    wantsName && Character.isLetter(token.getText().charAt(0)) && kind(token) != TokenKind.INVALID
                            ? TokenKind.NAME
                            : kind(token);
            lexemes.add(new Lexeme(kind, ((CommonToken) token).getStartIndex(), token.getText()));
            wantsName = isHidden(token) ? wantsName : kind != TokenKind.NAME && BEFORE_NAME.contains(token.getText());
        }
        return lexemes;
    }

    static boolean isHidden(Token token) {
        return kind(token) == TokenKind.SPACE || kind(token) == TokenKind.COMMENT;
    }

    private static TokenKind kind(Token token) {
        return switch (token.getType()) {
            case InternalTsysLexer.RULE_WS -> TokenKind.SPACE;
            case InternalTsysLexer.RULE_ML_COMMENT, InternalTsysLexer.RULE_SL_COMMENT -> TokenKind.COMMENT;
            case InternalTsysLexer.RULE_ID, InternalTsysLexer.RULE_MICROSECONDS -> TokenKind.NAME;
            case InternalTsysLexer.RULE_NUMBER -> TokenKind.NUMBER;
            case InternalTsysLexer.RULE_STRING -> TokenKind.TEXT;
            case InternalTsysLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> TokenKind.INVALID;
            default -> TokenKind.ofLiteral(token.getText(), ABOUT_TIME);
        };
    }
}
