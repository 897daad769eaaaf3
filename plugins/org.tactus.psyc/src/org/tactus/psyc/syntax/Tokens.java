package org.tactus.psyc.syntax;

import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.tactus.psyc.parser.antlr.lexer.InternalPsycLexer;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.Parsing;
import org.tactus.xtext.TokenKind;

/** Lexes PsyC, and tells what its tokens are. */
public final class Tokens {
    /** Keywords only where PsyC expects them. Anywhere else they are names, as in {@code node->next}. */
    static final Set<String> CONTEXTUAL = Set.of(
            "source",
            "tick",
            "clock",
            "temporal",
            "stream",
            "capacity",
            "agent",
            "display",
            "all",
            "consult",
            "global",
            "body",
            "advance",
            "next",
            "jump");

    private static final Set<String> RESERVED = Set.of("with", "starttime", "endbody", "pushto", "popfrom", "$", "@");

    private Tokens() {}

    /** Every token of a text, even of one that does not parse. */
    public static List<Lexeme> of(String text) {
        List<Token> tokens = lex(text);
        TokenClassifier.classify(tokens, Set.of());
        return lexemes(tokens);
    }

    static List<Lexeme> lexemes(List<Token> tokens) {
        return tokens.stream()
                .map(token -> new Lexeme(kind(token), offset(token), token.getText()))
                .toList();
    }

    static List<Token> lex(String text) {
        return Parsing.drain(new InternalPsycLexer(new ANTLRStringStream(text)));
    }

    static int offset(Token token) {
        return ((CommonToken) token).getStartIndex();
    }

    static boolean isHidden(Token token) {
        TokenKind kind = kind(token);
        return kind == TokenKind.SPACE || kind == TokenKind.COMMENT || kind == TokenKind.DIRECTIVE;
    }

    static TokenKind kind(Token token) {
        return switch (token.getType()) {
            case InternalPsycLexer.RULE_WS -> TokenKind.SPACE;
            case InternalPsycLexer.RULE_ML_COMMENT, InternalPsycLexer.RULE_SL_COMMENT -> TokenKind.COMMENT;
            case InternalPsycLexer.RULE_DIRECTIVE -> TokenKind.DIRECTIVE;
            case InternalPsycLexer.RULE_ID -> TokenKind.NAME;
            case InternalPsycLexer.RULE_TYPE_NAME -> TokenKind.TYPE_NAME;
            case InternalPsycLexer.RULE_NUMBER -> TokenKind.NUMBER;
            case InternalPsycLexer.RULE_TEXT, InternalPsycLexer.RULE_CHARACTER -> TokenKind.TEXT;
            case InternalPsycLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> TokenKind.INVALID;
            default -> keywordKind(token.getText());
        };
    }

    private static TokenKind keywordKind(String text) {
        if (CONTEXTUAL.contains(text) || RESERVED.contains(text)) {
            return TokenKind.TIME_KEYWORD;
        }
        return Character.isJavaIdentifierStart(text.charAt(0)) ? TokenKind.KEYWORD : TokenKind.PUNCTUATION;
    }
}
